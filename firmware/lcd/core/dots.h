/* dots.h: cells on a graphic panel, for its chip's table and the graphics layer. */
#ifndef LCD_CORE_DOTS_H
#define LCD_CORE_DOTS_H
#include "lcd/lcd.h"

void lcd_draw_code(struct lcd *lcd, int column, int row, uint8_t code);
int lcd_cell_x(const struct lcd *lcd, int column);
void lcd_draw_rows(struct lcd *lcd, int column, int row, const uint8_t *rows);
void lcd_redraw_glyph(struct lcd *lcd, int slot, const uint8_t *old_rows);
void lcd_scroll_dots(struct lcd *lcd, int rows);

/* A glyph's rows, or NULL for a blank, as a cell's bytes. */
void lcd_glyph_columns(const uint8_t *rows, uint8_t bytes[LCD_CELL_WIDTH]);

/* These bytes of a page were overwritten, so a glyph that lay wholly in them is gone, even a blank one. */
void lcd_forget_glyph_cells(struct lcd *lcd, int first, int end, int page);
#endif
