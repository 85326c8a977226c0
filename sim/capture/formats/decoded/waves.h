/* waves.h: decoded I2C bytes, turned back into edges for the bus. Each byte takes next to no time, so only
 * the times from byte to byte mean anything. */
#ifndef CAPTURE_FORMATS_DECODED_WAVES_H
#define CAPTURE_FORMATS_DECODED_WAVES_H
#include "capture/formats/source.h"

struct waves {
    struct source *source;
    pins_t scl, sda; /* where the map has them */
    ps_t step;       /* from edge to edge */
    ps_t time;
    pins_t levels;
    bool open, stopped;
};

/* `shortest` is the least time from one byte of the table to the next, or 0. */
struct waves waves_new(struct source *source, const struct pin_map *map, ps_t shortest);

/* A START, or a repeated one, and an address with its R/W bit. Unless it has a time of its `own`, it ends at
 * `time`. */
void waves_open(struct waves *waves, ps_t time, bool own, uint8_t address, bool acknowledged);
void waves_byte(struct waves *waves, ps_t time, uint8_t byte, bool acknowledged);
void waves_stop(struct waves *waves);
#endif
