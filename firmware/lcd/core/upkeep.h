/* upkeep.h: sending everything again now and then, to repair the faults that nothing notices. */
#ifndef LCD_CORE_UPKEEP_H
#define LCD_CORE_UPKEEP_H
#include "lcd/lcd.h"

void lcd_upkeep_plan(struct lcd *lcd); /* works out the length of each step */
void lcd_upkeep_rest(struct lcd *lcd); /* puts off the next round */
void lcd_upkeep_tick(struct lcd *lcd);
uint32_t lcd_upkeep_jobs(const struct lcd *lcd); /* of a whole round */
#endif
