/* settings.h: the settings, in the application's copy. */
#ifndef LCD_CORE_SETTINGS_H
#define LCD_CORE_SETTINGS_H
#include "lcd/lcd.h"

bool lcd_default_settings(struct lcd *lcd);             /* false if the panel's voltage is out of reach */
void lcd_write_control_register(struct lcd_host *host); /* the pins that the displays share */
#endif
