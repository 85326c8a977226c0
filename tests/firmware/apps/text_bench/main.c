/* Reports on the UART how long the CPU takes over text, widgets and the costliest shapes. */
#include <limits.h>

#include "board/board_lcd.h"
#include "lcd/graphics/graphics.h"
#include "lcd/text/text.h"
#include "lcd/text/widgets.h"
#include "soc.h"

/* With interrupts off, so that the updates do not count. */
#define MEASURE(what, call)                                                                                  \
    do {                                                                                                     \
        bool were_on = irq_disable();                                                                        \
        uint32_t start = timer_clocks();                                                                     \
        call;                                                                                                \
        unsigned us = (timer_clocks() - start) / (SOC_CLOCK_HZ / 1000000);                                   \
        irq_restore(were_on);                                                                                \
        printf("%-10s %-36s %6u us\n", board_panel.name, what, us);                                          \
    } while (0)

/* As in a chart: each a dot to the right of the last, and up to 8 up or down. */
static void short_lines(struct lcd *lcd)
{
    static const uint8_t heights[16] = {32, 40, 46, 50, 51, 49, 44, 37, 29, 21, 15, 12, 12, 15, 20, 26};
    for (unsigned x = 0; x < 97; x++)
        lcd_line(lcd, (int)x, heights[x % 16], (int)x + 1, heights[(x + 1) % 16], LCD_DARK);
}

int main(void)
{
    struct lcd *lcd = board_lcd();
    MEASURE("print an ASCII character", lcd_print_char(lcd, 'a'));
    MEASURE("print one that is not in the ROM", lcd_print_char(lcd, 0x17c));
    MEASURE("label of 16 cells", lcd_label(lcd, 0, 0, 16, "Hello, iCE40!"));
    MEASURE("bar of 16 cells", lcd_hbar(lcd, 0, 1, 16, 99, 100));
    MEASURE("big digits 12:34", lcd_big_digits(lcd, 0, 0, 2, "12:34"));
    if (!board_panel.graphic)
        return 0;
    MEASURE("line from corner to corner", lcd_line(lcd, 0, 0, 97, 63, LCD_FLIP));
    MEASURE("line from INT_MIN to INT_MAX", lcd_line(lcd, INT_MIN, 10, INT_MAX, 41, LCD_FLIP));
    MEASURE("rectangle over the whole glass", lcd_fill_rect(lcd, 0, 0, INT_MAX, INT_MAX, LCD_FLIP));
    MEASURE("circle of radius 31", lcd_circle(lcd, 48, 31, 31, LCD_FLIP));
    MEASURE("filled circle of radius 31", lcd_fill_circle(lcd, 48, 31, 31, LCD_FLIP));
    MEASURE("circle off the glass", lcd_circle(lcd, 5000, 32, 40, LCD_FLIP));
    MEASURE("97 short lines", short_lines(lcd));
    MEASURE("16 characters at any dot", lcd_draw_text(lcd, 1, 13, "Hello, iCE40! 42", LCD_DARK));
    MEASURE("readout -21.5", lcd_draw_string(lcd, 1, 13, "-21.5", &lcd_readout_font, 1, LCD_DARK));
    MEASURE("the same at scale 2", lcd_draw_string(lcd, 1, 13, "-21.5", &lcd_readout_font, 2, LCD_DARK));
    MEASURE("clear", lcd_clear(lcd));
    MEASURE("circle of radius 2,000,000,040",
            lcd_circle(lcd, -1200000000, -1600000000, 2000000040, LCD_FLIP));
    static uint8_t bits[13 * 64];
    for (size_t i = 0; i < sizeof bits; i++)
        bits[i] = 0xff;
    MEASURE("bitmap over the whole glass", lcd_bitmap(lcd, 0, 0, 98, 64, bits, LCD_FLIP));
    MEASURE("image over the whole glass",
            lcd_draw_image(lcd, 0, 0, &(struct lcd_image){98, 64, bits}, LCD_FLIP));
}
