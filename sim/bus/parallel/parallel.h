/* parallel_link.h: strobes to the controller's bytes, with the nibble phase, and its answers to reads. */
#ifndef CHECK_PARALLEL_LINK_H
#define CHECK_PARALLEL_LINK_H
#include "infer/opening.h"
#include "check/strobe_review.h"
#include "check/parallel/wiring.h"

struct parallel_link {
    struct device *device;
    struct parallel_monitor monitor;
    struct panel_drive drive;
    uint8_t answer; /* the byte being read */

    bool half_done; /* 4-bit mode: `half` is waiting for its partner */
    struct strobe half;
    int strays; /* strobes still to pass over */
    struct strobe_review review;
    struct wiring_review wiring;
    ps_t e_unknown_since; /* NEVER unless E is x or z now, and that may cost a strobe */

    bool sampled; /* behind a backpack, the host has read `sample` during this strobe */
    uint8_t sample;
};

void parallel_link_start(struct parallel_link *link, struct device *device, pins_t wired,
                         const struct pin_change *first);
void parallel_link_pins(struct parallel_link *link, const struct pin_change *change);

/* For a backpack: its outputs, first known with no edge; and its inputs, as the host read them under E. */
void parallel_link_set_levels(struct parallel_link *link, pins_t wired, const struct pin_change *levels);
void parallel_link_sampled(struct parallel_link *link, pins_t levels);

/* Before the first strobe. */
void parallel_link_assume(struct parallel_link *link, const struct opening *opening);

/* The controller has lost its state. */
void parallel_link_reset(struct parallel_link *link);

/* True if the input ends in mid-transfer. */
bool parallel_link_finish(struct parallel_link *link, ps_t end);
#endif
