/* slots.h: lends glyph slots to pictures. Private to the text layer. */
#ifndef LCD_TEXT_SLOTS_H
#define LCD_TEXT_SLOTS_H
#include "lcd/lcd.h"

/* Shows the dots in a cell, which must exist, unless that would leave fewer than `spare` slots free. After
 * false, the cell may be blank, and is for the caller to fill. */
bool lcd_try_picture(struct lcd *lcd, int column, int row, const uint8_t rows[LCD_GLYPH_ROWS], int spare);

/* Whether a borrowed slot on the screen holds these dots. */
bool lcd_shows_picture(const struct lcd *lcd, const uint8_t rows[LCD_GLYPH_ROWS]);
#endif
