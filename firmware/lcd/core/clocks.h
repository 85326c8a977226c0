/* clocks.h: a panel's limits as counts of the controller's clock. Touches no hardware. */
#ifndef LCD_CLOCKS_H
#define LCD_CLOCKS_H
#include "lcd/panel.h"

enum { LCD_NS_PER_MS = 1000000, LCD_MAX_COUNT = 255 };

/* value * numerator / denominator, rounded up, with no overflow on the way. */
uint32_t lcd_scale(uint32_t value, uint32_t numerator, uint32_t denominator);

uint32_t lcd_clocks(uint32_t clock_hz, uint32_t ns); /* the fewest that last that long on a fast crystal */
uint32_t lcd_ticks(uint32_t clock_hz, uint32_t ns);  /* the same in periods of EVENT_TICK */

/* An execution time, with the panel's margin. */
uint32_t lcd_with_margin(const struct lcd_panel *panel, uint32_t clocks);

struct lcd_i2c_counts {
    uint32_t low, high, hold, start_hold, start_setup, stop_setup, bus_free;
};

struct lcd_parallel_counts {
    uint32_t setup, pulse, hold, cycle;
};

/* These give the fastest counts that are legal on any wire that meets the rise time limit, and behind the
 * level shifter. They return false if a count is too large for its register. */
bool lcd_i2c_counts(const struct lcd_i2c_limits *limits, uint32_t clock_hz, uint32_t max_hz,
                    struct lcd_i2c_counts *counts);
bool lcd_parallel_counts(const struct lcd_parallel_limits *limits, bool reads, uint32_t clock_hz,
                         struct lcd_parallel_counts *counts);
#endif
