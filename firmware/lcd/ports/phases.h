/* phases.h: a panel's bus timing as the controller's count for each phase. Touches no hardware. */
#ifndef LCD_PORTS_PHASES_H
#define LCD_PORTS_PHASES_H
#include "lcd/panel.h"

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
