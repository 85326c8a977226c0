/* start.h: starting a panel, at first and after each fault that shows. Each step queues its commands, and
 * names in `then` the step that follows once they have run. */
#ifndef LCD_CORE_START_H
#define LCD_CORE_START_H
#include "lcd/lcd.h"

void lcd_start(struct lcd *lcd);      /* has the port reset and find the panel */
void lcd_initialise(struct lcd *lcd); /* has the chip send all that it needs */
void lcd_come_up(struct lcd *lcd);    /* once that has been sent */

void lcd_fail(struct lcd *lcd, uint32_t errors); /* drops the work under way */
void lcd_retry(struct lcd *lcd);                 /* pauses, and starts again */
#endif
