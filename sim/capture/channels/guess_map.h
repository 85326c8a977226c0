/* guess_map.h: which channel is which pin, by what the channels do. */
#ifndef CAPTURE_CHANNELS_GUESS_MAP_H
#define CAPTURE_CHANNELS_GUESS_MAP_H
#include "capture/channels/find_pins.h"
#include "capture/channels/trial.h"

/* Some bits of some channels, in the file's order, and what they do. */
struct activity {
    struct pin_map probes;
    bool covers_all; /* no channel was left out */
    struct traffic traffic;
    uint64_t edges[PIN_COUNT];
};

/* Chooses the probes: first the pins that were found, then their neighbours. */
void activity_begin(struct activity *activity, const struct channels *channels, const struct pin_map *found);

/* Completes the map of what was found, or replaces it with one of I2C. False if none decodes. */
bool guess_map(const struct activity *activity, const struct found_pins *found, enum wanted_bus bus,
               struct pin_map *map);
#endif
