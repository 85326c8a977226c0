#include "capture/formats/volts/levels.h"

#include <math.h>

#define BINS_PER_VOLT 100.0
#define LOWEST_VOLTS  (-10.0)
#define HIGHEST_LOGIC 5.5 /* a wider swing is something else, such as an LCD voltage */

enum { REFINEMENTS = 4 };

static int bin_of(double volts)
{
    return (int)lround(fmin(fmax((volts - LOWEST_VOLTS) * BINS_PER_VOLT, 0), HISTOGRAM_BINS - 1));
}

static double volts_of(int bin)
{
    return LOWEST_VOLTS + bin / BINS_PER_VOLT;
}

void histogram_add(struct histogram *histogram, double volts)
{
    uint32_t *count = &histogram->counts[bin_of(volts)];
    *count += *count < UINT32_MAX;
}

/* The bin, from `first` to `last`, that has this share of their samples at or below it. */
static int quantile(const struct histogram *histogram, int first, int last, double share)
{
    uint64_t total = 0, seen = 0;
    for (int bin = first; bin <= last; bin++)
        total += histogram->counts[bin];
    for (; first < last; first++)
        if ((seen += histogram->counts[first]) && (double)seen >= share * (double)total)
            break;
    return first;
}

/* Medians, since overshoot and spikes must not count, and a pulse may be a millionth of the record. */
struct swing histogram_swing(const struct histogram *histogram)
{
    const int last = HISTOGRAM_BINS - 1;
    int low = quantile(histogram, 0, last, 0), high = quantile(histogram, 0, last, 1);
    int usual = quantile(histogram, 0, last, 0.5), middle = (low + high) / 2;
    for (int i = 0; i < REFINEMENTS && low < high; i++) {
        middle = (low + high) / 2;
        low = quantile(histogram, 0, middle, 0.5);
        high = quantile(histogram, middle + 1, last, 0.5);
    }
    /* Much of a slow line's time above the middle is spent on the way up. */
    int top = quantile(histogram, middle + 1, last, 0.9);
    int near_top = top - (top - low) / 6;
    high = quantile(histogram, near_top, last, 0.5);
    struct swing swing = {volts_of(low), volts_of(high),
                          (quantile(histogram, near_top, last, 0.9) - high) / BINS_PER_VOLT};
    bool moves = top < last && swing.high - swing.low >= LEAST_SWING && swing.low < swing.high / 2;
    return moves ? swing : (struct swing){volts_of(usual), volts_of(usual), 0};
}

struct swing swing_beside(struct swing swing, double widest)
{
    return swing.high - swing.low < fmin(widest, HIGHEST_LOGIC) / 4 ? (struct swing){swing.low, swing.low, 0}
                                                                    : swing;
}
