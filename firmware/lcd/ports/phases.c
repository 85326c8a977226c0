#include "lcd/ports/phases.h"

#include "lcd/core/clocks.h"
#include "lcd_regs.h"

enum { MAX_COUNT = 255 };

/* What we assume about the wires, in nanoseconds. */
enum {
    FALL = 50,       /* the FPGA pulls an I2C line below 30 % within this */
    DATA_HOLD = 370, /* at most: after a slow fall of SCL, yet in time for a maximum of 500 on a slow rise */
    SHIFTER_DELAY = 25, /* of any line, skew included */
    SHIFTER_SKEW = 10,
    E_EDGE = 25,
};

/* An RC edge that takes tr from 30 % to 70 % reaches 70 % after 1.421 tr. An input may switch as early as
 * 0.8 V, which on 3.3 V leaves 1.093 tr of that to come. */
enum { WHOLE_RISE_PERCENT = 143, UNSEEN_RISE_PERCENT = 110 };

/* What a period lacks for a rate. It is a clock longer than its counts, as SCL high starts at an edge. */
static uint32_t shortfall(const struct lcd_i2c_counts *counts, uint32_t clock_hz, uint32_t hz)
{
    uint32_t period = counts->low + counts->high + 1;
    return lcd_larger(lcd_scale(lcd_fastest(clock_hz), 1, hz), period) - period;
}

/* A rate below the chip's is for slow edges, so every phase that follows a rise gets a share. */
static void slow_down(struct lcd_i2c_counts *counts, uint32_t extra)
{
    uint32_t low = counts->low + extra / 2;
    if (low > MAX_COUNT)
        low = lcd_larger(counts->low, MAX_COUNT);
    uint32_t after_rise = extra - (low - counts->low);
    counts->low = low;
    counts->high += after_rise;
    counts->start_setup += after_rise;
    counts->stop_setup += after_rise;
    counts->bus_free += after_rise;
    if (after_rise && counts->bus_free > MAX_COUNT)
        counts->bus_free = MAX_COUNT;
}

bool lcd_i2c_counts(const struct lcd_i2c_limits *limits, uint32_t clock_hz, uint32_t max_hz,
                    struct lcd_i2c_counts *counts)
{
    uint32_t rise = lcd_scale(limits->max_rise, WHOLE_RISE_PERCENT, 100);
    uint32_t unseen = lcd_scale(limits->max_rise, UNSEEN_RISE_PERCENT, 100);

    counts->hold =
        lcd_larger(lcd_clocks(clock_hz, DATA_HOLD) - 1, lcd_clocks(clock_hz, FALL + limits->data_hold));
    counts->low = lcd_larger(lcd_clocks(clock_hz, FALL + limits->low),
                             counts->hold + lcd_clocks(clock_hz, rise + limits->data_setup));
    counts->high = lcd_clocks(clock_hz, unseen + limits->high);
    counts->start_hold = lcd_clocks(clock_hz, FALL + limits->start_hold);
    counts->start_setup = lcd_clocks(clock_hz, unseen + limits->start_setup);
    counts->stop_setup = lcd_clocks(clock_hz, unseen + limits->stop_setup);
    /* The controller checks that SDA is high as bus free ends. */
    counts->bus_free = lcd_larger(lcd_clocks(clock_hz, rise + limits->bus_free),
                                  lcd_clocks(clock_hz, rise) + LCDC_I2C_INPUT_CLOCKS + 1);
    counts->low += shortfall(counts, clock_hz, limits->max_hz);
    if (counts->bus_free > MAX_COUNT)
        return false;

    slow_down(counts, shortfall(counts, clock_hz, max_hz));
    return (counts->low | counts->high | counts->start_hold | counts->start_setup | counts->stop_setup) <=
           MAX_COUNT;
}

bool lcd_parallel_counts(const struct lcd_parallel_limits *limits, bool reads, uint32_t clock_hz,
                         struct lcd_parallel_counts *counts)
{
    uint32_t blur = SHIFTER_SKEW + E_EDGE;
    counts->setup = lcd_clocks(clock_hz, limits->address_setup + blur);
    counts->pulse = lcd_clocks(clock_hz, lcd_larger(limits->pulse, limits->data_setup) + blur);
    counts->hold = lcd_clocks(clock_hz, lcd_larger(limits->address_hold, limits->data_hold) + blur);
    counts->cycle = lcd_clocks(clock_hz, limits->cycle);
    if (reads) {
        uint32_t round_trip = SHIFTER_DELAY + E_EDGE + limits->max_read_delay + SHIFTER_DELAY;
        counts->pulse = lcd_larger(counts->pulse, lcd_clocks(clock_hz, round_trip) + LCDC_SYNC_CLOCKS);
    }
    return (counts->setup | counts->pulse | counts->hold | counts->cycle) <= MAX_COUNT;
}
