/* pace.h: with reads wired, how fast an HD44780 or a copy of it is written to. The busy flag suggests a pace,
 * and the address counter shows whether the chip keeps up with it. */
#ifndef LCD_CHIPS_PACE_H
#define LCD_CHIPS_PACE_H
#include "lcd/lcd.h"

/* Sends Clear or Home, and sets the pace once it has been seen to end. Nothing may be queued behind it. */
void lcd_time_instruction(struct lcd *lcd, uint8_t instruction);

/* The step that follows an update which has set learnt.expected. */
void lcd_judge_address(struct lcd *lcd);
#endif
