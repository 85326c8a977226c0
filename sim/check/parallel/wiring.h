/* wiring.h: what the rules on a parallel bus's wires share. */
#ifndef CHECK_PARALLEL_WIRING_H
#define CHECK_PARALLEL_WIRING_H
#include "check/rule.h"

/* The wires were wrong before anything else was. */
static inline ps_t wiring_time(const struct run *run)
{
    return run->inference->first_rise;
}

static inline const char *wiring_advice(const struct run *run)
{
    return run->options->backpack.present
               ? "Check the pins that the driver gives the backpack, and --backpack."
           : is_test_bench(run) ? "Check the design's assignments to the pins, and --map."
                                : "Check the wiring, the pins that the program drives, and --map.";
}
#endif
