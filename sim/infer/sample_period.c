#include "infer/sample_period.h"

#include <math.h>

/* Analysers' rates whose periods are no whole number of nanoseconds, so that exports round them. */
static const int64_t odd_rates_khz[] = {750,   1500,  3000,  6000,  12000, 15000, 16000,  24000,  30000,
                                        32000, 48000, 60000, 64000, 80000, 96000, 120000, 150000, 160000};

static ps_t common_divisor(ps_t a, ps_t b)
{
    while (b) {
        ps_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static bool fits(const struct pin_change *edges, size_t count, double period, ps_t rounding)
{
    for (size_t i = 1; i < count; i++) {
        double interval = (double)(edges[i].time - edges[i - 1].time);
        if (interval < period / 2 || fabs(remainder(interval, period)) > (double)rounding)
            return false;
    }
    return true;
}

ps_t infer_sample_period(const struct pin_change *edges, size_t count)
{
    ps_t grid = 0;
    for (size_t i = 1; i < count; i++)
        grid = common_divisor(edges[i].time - edges[i - 1].time, grid);
    for (size_t i = 0; grid > 0 && grid <= NS(1) && i < COUNT_OF(odd_rates_khz); i++) {
        double period = (double)MS(1) / (double)odd_rates_khz[i];
        if (fits(edges, count, period, grid))
            return (ps_t)ceil(period);
    }
    return grid;
}
