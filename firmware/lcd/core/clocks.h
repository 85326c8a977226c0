/* clocks.h: times as counts of the controller's clock. Touches no hardware. */
#ifndef LCD_CORE_CLOCKS_H
#define LCD_CORE_CLOCKS_H
#include "lcd/panel.h"

enum { LCD_NS_PER_MS = 1000000 };

static inline uint32_t lcd_larger(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

/* value * numerator / denominator, rounded up, with no overflow on the way. */
uint32_t lcd_scale(uint32_t value, uint32_t numerator, uint32_t denominator);

/* The clock on a fast crystal: 122 ppm over. */
static inline uint32_t lcd_fastest(uint32_t clock_hz)
{
    return clock_hz + clock_hz / 8192;
}

uint32_t lcd_clocks(uint32_t clock_hz, uint32_t ns); /* the fewest that last that long on a fast crystal */
uint32_t lcd_ticks(uint32_t clock_hz, uint32_t ns);  /* the same in periods of EVENT_TICK */

/* An execution time, with the panel's margin. */
uint32_t lcd_with_margin(const struct lcd_panel *panel, uint32_t clocks);
#endif
