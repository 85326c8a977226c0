/* geometry.h: which cell lies at each column and row. */
#ifndef LCD_CORE_GEOMETRY_H
#define LCD_CORE_GEOMETRY_H
#include "lcd/lcd.h"

void lcd_lay_out(struct lcd *lcd);                              /* from the panel and LCD_LAYOUT */
int lcd_cell_index(const struct lcd *lcd, int column, int row); /* -1 if there is no such cell */
#endif
