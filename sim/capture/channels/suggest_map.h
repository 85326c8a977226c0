/* suggest_map.h: what to tell someone whose channels could not be told by their names. */
#ifndef CAPTURE_CHANNELS_SUGGEST_MAP_H
#define CAPTURE_CHANNELS_SUGGEST_MAP_H
#include "capture/channels/find_pins.h"

enum { MOST_PROBES = 16 };

/* How often the first few one-bit channels change, in their order. */
struct activity {
    struct pin_map probes;
    uint64_t edges[PIN_COUNT];
};

/* Chooses the channels to watch. */
void activity_begin(struct activity *activity, const struct channels *channels);

/* Adds the list of channels to the message, and a --map if `found` says which pins are needed. */
void suggest_map(const struct channels *channels, const struct activity *activity,
                 const struct found_pins *found, enum wanted_bus bus, struct error *error);
#endif
