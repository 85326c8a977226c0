/* inference.h: reads more into the events than they state. The rules may look at that in any run. Only in a
 * recording does it steer the bus and the device, towards what the recorded panel probably did. */
#ifndef INFER_INFERENCE_H
#define INFER_INFERENCE_H
#include "bus/i2c/i2c.h"
#include "bus/parallel/parallel.h"
#include "infer/established.h"
#include "infer/glass_wiring.h"
#include "infer/opening.h"
#include "infer/part_speed.h"
#include "infer/rhythm.h"
#include "infer/transcript.h"

struct inference {
    struct device *device;
    struct i2c_bus *i2c;           /* or NULL */
    struct parallel_bus *parallel; /* or NULL */
    struct listener listener;      /* hears the events that stand */

    struct established established;
    struct transcript transcript; /* of the strobes, or of the bytes on another bus */
    ps_t start, first_rise;       /* of the input, and of the transcript's first strobe */
    struct glass_wiring glass_wiring;
    struct rhythm rhythm;
    struct part_speed speed;
    int strays;          /* strobes still to pass over */
    size_t probe_writes; /* to a backpack, still to pass over */
    struct misfit misfit;
    bool recovering; /* this transfer's last byte was a master's recovery clocks */
};

/* Gives the listener for the buses and the device. A bus that is not in use is NULL. */
struct listener inference_init(struct inference *inference, struct device *device,
                               struct bus *const buses[BUS_COUNT], struct listener next);

/* Before the panel's first byte. Of an input that shows a reset, only the backpack is assumed. */
void inference_assume(struct inference *inference, const struct opening *opening);

/* If there is a misfit, none of the traffic is taken to be the panel's. */
void inference_give_up(struct inference *inference, struct misfit misfit);

/* The transcript as bytes. True if they came as pairs of nibbles. */
bool inference_meant_bytes(const struct inference *inference, struct transcript *bytes);
#endif
