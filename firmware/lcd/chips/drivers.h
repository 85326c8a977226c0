/* drivers.h: the chips that the library has, and what each can do. Only lcdgen reads it. */
#ifndef LCD_CHIPS_DRIVERS_H
#define LCD_CHIPS_DRIVERS_H
#include "lcd/chips/voltages.h"

#define BACKPACK_CHIP "write_only_hd44780"

static const struct driver {
    const char *chip; /* as a panel file's `controller` */
    const struct lcd_voltage *voltage;
    const char *port; /* NULL for the one of its bus */
    int fewest_rows;
    unsigned biases; /* a bit for each n of 1/n; 0 for all that a panel file may give */
} drivers[] = {
    {.chip = "HD44780U"},
    {.chip = "ST7066U"},
    {.chip = "AiP31068"},
    {.chip = "ST7032i", .voltage = &lcd_follower_voltage},
    {.chip = "ST7036i", .voltage = &lcd_follower_voltage},
    {.chip = "ST7548i", .voltage = &lcd_pump_voltage},
    {.chip = "ST7567", .voltage = &lcd_regulator_voltage, .biases = 1u << 7 | 1u << 9},
    {.chip = "SSD1306", .port = "i2c_stream", .fewest_rows = 16},
    {.chip = "SH1106"},
};
#endif
