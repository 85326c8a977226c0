/* voltage.h: LCD voltages, and the settings that give them. Touches no hardware. */
#ifndef LCD_VOLTAGE_H
#define LCD_VOLTAGE_H
#include "lcd/panel.h"

struct lcd_drive {
    int contrast, ratio;
};

struct lcd_voltage {
    int (*millivolts)(const struct lcd_panel *panel, struct lcd_drive drive);
    bool (*choose)(const struct lcd_panel *panel, int millivolts,
                   struct lcd_drive *drive); /* false if out of reach */
};

extern const struct lcd_voltage lcd_follower_voltage; /* ST7032i and ST7036i */
extern const struct lcd_voltage lcd_pump_voltage;     /* ST7548i */

/* Whether the ST7032i's and ST7036i's booster may run from the panel's supply. */
bool lcd_booster_suits(const struct lcd_panel *panel);
#endif
