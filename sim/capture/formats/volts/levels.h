/* levels.h: the low and high levels of a trace, found from its samples. */
#ifndef CAPTURE_FORMATS_VOLTS_LEVELS_H
#define CAPTURE_FORMATS_VOLTS_LEVELS_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define LEAST_SWING 1.0 /* volts; less is noise */

enum { HISTOGRAM_BINS = 4096 };

struct histogram {
    uint32_t counts[HISTOGRAM_BINS];
};

void histogram_add(struct histogram *histogram, double volts);

struct swing {
    double low, high; /* equal for a trace that stays where it is */
    double noise;     /* how far samples stray from the high level */
};

struct swing histogram_swing(const struct histogram *histogram);

/* Takes a trace for steady if it moves far less than the widest, as with crosstalk. */
struct swing swing_beside(struct swing swing, double widest);
#endif
