/* edges.h: samples in volts to pin changes, with what only volts can show. */
#ifndef CAPTURE_FORMATS_VOLTS_EDGES_H
#define CAPTURE_FORMATS_VOLTS_EDGES_H
#include "capture/formats/source.h"
#include "capture/formats/volts/levels.h"

struct edge_finder;

/* `swings` is by pin. The other pins of `wired` are logic channels, with samples of 0 and 1. For the caller
 * to free. */
struct edge_finder *edge_finder_new(struct source *source, pins_t wired, pins_t in_volts,
                                    const struct swing *swings);

/* `samples` is by pin. False means stop, without an error. */
bool edge_finder_add(struct edge_finder *finder, ps_t time, const double *samples);
void edge_finder_finish(struct edge_finder *finder);
#endif
