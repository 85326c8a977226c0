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
    MEASURE("circle of radius 2,000,000,040",
            lcd_circle(lcd, -1200000000, -1600000000, 2000000040, LCD_FLIP));
    static uint8_t bits[13 * 64];
    for (size_t i = 0; i < sizeof bits; i++)
        bits[i] = 0xff;
    MEASURE("bitmap over the whole glass", lcd_bitmap(lcd, 0, 0, 98, 64, bits, LCD_FLIP));
}
