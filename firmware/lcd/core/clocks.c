#include "lcd/core/clocks.h"

#include "lcd_regs.h"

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
    return lcd_scale(ns, lcd_fastest(clock_hz), 1000 * LCD_NS_PER_MS);
}

uint32_t lcd_ticks(uint32_t clock_hz, uint32_t ns)
{
    return lcd_scale(lcd_clocks(clock_hz, ns), 1, 1 << LCDC_TICK_SHIFT);
}

uint32_t lcd_with_margin(const struct lcd_panel *panel, uint32_t clocks)
{
    return lcd_scale(clocks, 100u + panel->margin_percent, 100);
}
