/* parallel.h: strobes to the chip's bytes, with the nibble phase, and its answers to reads. */
#ifndef BUS_PARALLEL_PARALLEL_H
#define BUS_PARALLEL_PARALLEL_H
#include "bus/bus.h"
#include "bus/parallel/monitor.h"

enum { STATUS_BUSY = 0x80 };

struct status_read {
    uint8_t byte;
    bool known;      /* the input shows the flag */
    ps_t rise, fall; /* of the strobe that reads it */
};

struct parallel_bus {
    struct bus bus;
    struct parallel_monitor monitor;
    uint8_t answer; /* the byte being read */

    bool half_done; /* 4-bit mode: `half` is waiting for its partner */
    struct strobe half;

    /* Pulses of E2; or behind a backpack, where that takes the place of R/W, those of R/W while E rests. */
    uint64_t other_pulses;
    bool other_is_high, other_is_alone;

    bool sampled; /* behind a backpack, the host has read `sample` during this strobe */
    uint8_t sample;
};

/* Call when the chip's mode has changed other than by a byte from this bus. */
void parallel_follow_width(struct parallel_bus *parallel);

/* An expander's inputs, as the host read them. */
void parallel_sampled(struct parallel_bus *parallel, pins_t levels);
#endif
