/* suggest_map.h: what to tell someone whose channels could not be told by their names. */
#ifndef CAPTURE_CHANNELS_SUGGEST_MAP_H
#define CAPTURE_CHANNELS_SUGGEST_MAP_H
#include "capture/channels/guess_map.h"

/* Adds the list of channels to the message. If `found` says which pins are needed, it also adds a --map that
 * decodes, or why there is none. */
void suggest_map(const struct channels *channels, const struct activity *activity,
                 const struct found_pins *found, enum wanted_bus bus, struct error *error);
#endif
