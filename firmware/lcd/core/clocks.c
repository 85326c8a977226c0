#include "lcd/core/clocks.h"

#include "lcd_regs.h"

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

enum { CLOCK_TOLERANCE = 8192 }; /* one part in this many: 122 ppm */

static uint32_t larger(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

/* Long division where it must be, as a small CPU has no divider and the compiler's 64-bit one is 1.5 KB. */
uint32_t lcd_scale(uint32_t value, uint32_t numerator, uint32_t denominator)
{
    uint64_t product = (uint64_t)value * numerator + denominator - 1;
    uint64_t rest = product >> 32;
    uint32_t bits = (uint32_t)product; /* the quotient enters as the product's lower half leaves */
    if (!rest)
        return bits / denominator;
    if (rest >= denominator)
        return UINT32_MAX;
    for (int i = 0; i < 32; i++) {
        rest += rest + (bits > INT32_MAX);
        bits += bits;
        if (rest >= denominator) {
            rest -= denominator;
            bits++;
        }
    }
    return bits;
}

uint32_t lcd_clocks(uint32_t clock_hz, uint32_t ns)
{
    return lcd_scale(ns, clock_hz + clock_hz / CLOCK_TOLERANCE, 1000 * LCD_NS_PER_MS);
}

uint32_t lcd_ticks(uint32_t clock_hz, uint32_t ns)
{
    return lcd_scale(lcd_clocks(clock_hz, ns), 1, 1 << LCDC_TICK_SHIFT);
}

uint32_t lcd_with_margin(const struct lcd_panel *panel, uint32_t clocks)
{
    return lcd_scale(clocks, 100u + panel->margin_percent, 100);
}

/* What a period lacks for a rate. It is a clock longer than its counts, as SCL high starts at an edge. */
static uint32_t shortfall(const struct lcd_i2c_counts *counts, uint32_t clock_hz, uint32_t hz)
{
    uint32_t period = counts->low + counts->high + 1;
    return larger(lcd_scale(clock_hz, 1, hz), period) - period;
}

/* A rate below the chip's is for slow edges, so every phase that follows a rise gets a share. */
static void slow_down(struct lcd_i2c_counts *counts, uint32_t extra)
{
    uint32_t low = counts->low + extra / 2;
    if (low > LCD_MAX_COUNT)
        low = larger(counts->low, LCD_MAX_COUNT);
    uint32_t after_rise = extra - (low - counts->low);
    counts->low = low;
    counts->high += after_rise;
    counts->start_setup += after_rise;
    counts->stop_setup += after_rise;
    counts->bus_free += after_rise;
    if (after_rise && counts->bus_free > LCD_MAX_COUNT)
        counts->bus_free = LCD_MAX_COUNT;
}

bool lcd_i2c_counts(const struct lcd_i2c_limits *limits, uint32_t clock_hz, uint32_t max_hz,
                    struct lcd_i2c_counts *counts)
{
    uint32_t rise = lcd_scale(limits->max_rise, WHOLE_RISE_PERCENT, 100);
    uint32_t unseen = lcd_scale(limits->max_rise, UNSEEN_RISE_PERCENT, 100);

    counts->hold = lcd_clocks(clock_hz, DATA_HOLD) - 1;
    counts->low = larger(lcd_clocks(clock_hz, FALL + limits->low),
                         counts->hold + lcd_clocks(clock_hz, rise + limits->data_setup));
    counts->high = lcd_clocks(clock_hz, unseen + limits->high);
    counts->start_hold = lcd_clocks(clock_hz, FALL + limits->start_hold);
    counts->start_setup = lcd_clocks(clock_hz, unseen + limits->start_setup);
    counts->stop_setup = lcd_clocks(clock_hz, unseen + limits->stop_setup);
    /* The controller checks that SDA is high as bus free ends. */
    counts->bus_free = larger(lcd_clocks(clock_hz, rise + limits->bus_free),
                              lcd_clocks(clock_hz, rise) + LCDC_SYNC_CLOCKS + 1);
    counts->low += shortfall(counts, clock_hz, limits->max_hz);
    if (counts->bus_free > LCD_MAX_COUNT)
        return false;

    slow_down(counts, shortfall(counts, clock_hz, max_hz));
    return (counts->low | counts->high | counts->start_hold | counts->start_setup | counts->stop_setup) <=
           LCD_MAX_COUNT;
}

bool lcd_parallel_counts(const struct lcd_parallel_limits *limits, bool reads, uint32_t clock_hz,
                         struct lcd_parallel_counts *counts)
{
    uint32_t blur = SHIFTER_SKEW + E_EDGE;
    counts->setup = lcd_clocks(clock_hz, limits->address_setup + blur);
    counts->pulse = lcd_clocks(clock_hz, larger(limits->pulse, limits->data_setup) + blur);
    counts->hold = lcd_clocks(clock_hz, larger(limits->address_hold, limits->data_hold) + blur);
    counts->cycle = lcd_clocks(clock_hz, limits->cycle);
    if (reads) {
        uint32_t round_trip = SHIFTER_DELAY + E_EDGE + limits->max_read_delay + SHIFTER_DELAY;
        counts->pulse = larger(counts->pulse, lcd_clocks(clock_hz, round_trip) + LCDC_SYNC_CLOCKS);
    }
    return (counts->setup | counts->pulse | counts->hold | counts->cycle) <= LCD_MAX_COUNT;
}
