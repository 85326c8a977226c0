/* part_speed.h: what the busy flag shows about the oscillator of the part at hand. */
#ifndef INFER_PART_SPEED_H
#define INFER_PART_SPEED_H
#include "model/device.h"

struct part_speed {
    double share;       /* of the slowest part's time, that this one needs at most; both start at 1 */
    double least_share; /* the same if its Home takes the table's time, which many parts stay well under */
    ps_t longest;       /* that the present instruction can take on the slowest part, or has taken */
};

/* The flag read 0 at `time`. That ends the instruction, and after Clear bounds the oscillator from then on.
 * False if it says nothing new. */
bool part_speed_ready(struct part_speed *speed, const struct device *device, ps_t time);

/* The longest that the present instruction can take on this part. */
static inline ps_t part_speed_worst(const struct part_speed *speed)
{
    return (ps_t)((double)speed->longest * speed->share);
}

/* With more time than this, it is not certain that the next byte is lost. */
static inline ps_t part_speed_benefit_of_doubt(const struct part_speed *speed)
{
    return (ps_t)((double)speed->longest * speed->least_share);
}
#endif
