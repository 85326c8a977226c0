/* The port through a PCF8574, which has no registers: each byte goes to its pins. */
#include "lcd/ports/backpack.h"

static bool open_port(struct lcd *lcd)
{
    static const struct lcd_expander pcf8574 = {.delay_ns = 4000};
    return lcd_backpack_open(lcd, &pcf8574);
}

const struct lcd_port lcd_pcf8574_port = {LCD_ON_BACKPACK, .open = open_port};
