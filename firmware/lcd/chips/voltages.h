/* voltages.h: the chips' LCD voltages, and the settings that give them. Touches no hardware. */
#ifndef LCD_CHIPS_VOLTAGES_H
#define LCD_CHIPS_VOLTAGES_H
#include "lcd/core/voltage.h"

extern const struct lcd_voltage lcd_follower_voltage;  /* ST7032i and ST7036i */
extern const struct lcd_voltage lcd_pump_voltage;      /* ST7548i */
extern const struct lcd_voltage lcd_regulator_voltage; /* ST7567 */
#endif
