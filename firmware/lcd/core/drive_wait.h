/* drive_wait.h: the display stays off while the LCD voltage comes up. */
#ifndef LCD_CORE_DRIVE_WAIT_H
#define LCD_CORE_DRIVE_WAIT_H
#include "lcd/lcd.h"

uint32_t lcd_drive_wait_ns(const struct lcd *lcd);

/* Before the LCD voltage is set: if it is about to come on, blanks the display with that instruction. */
void lcd_note_voltage(struct lcd *lcd, bool voltage_on, uint8_t blank);

/* Before the display is switched on: waits for the LCD voltage, if it is new. */
void lcd_await_voltage(struct lcd *lcd);
#endif
