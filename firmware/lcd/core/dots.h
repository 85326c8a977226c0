/* dots.h: cells on a graphic panel, for its chip's table. */
#ifndef LCD_CORE_DOTS_H
#define LCD_CORE_DOTS_H
#include "lcd/lcd.h"

void lcd_draw_code(struct lcd *lcd, int column, int row, uint8_t code);
int lcd_cell_x(const struct lcd *lcd, int column);
void lcd_draw_rows(struct lcd *lcd, int column, int row, const uint8_t *rows);
void lcd_scroll_dots(struct lcd *lcd, int rows);
#endif
