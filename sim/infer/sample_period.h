/* sample_period.h: the sample period of a capture that does not state it. */
#ifndef INFER_SAMPLE_PERIOD_H
#define INFER_SAMPLE_PERIOD_H
#include "bus/pins.h"

/* The longest period that fits every interval between these edges, or 0 if there is no interval. The
 * true one is no longer, so the verdict errs towards "unresolved". */
ps_t infer_sample_period(const struct pin_change *edges, size_t count);
#endif
