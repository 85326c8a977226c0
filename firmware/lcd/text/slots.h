/* slots.h: lends glyph slots to pictures. Private to the text layer. */
#ifndef LCD_TEXT_SLOTS_H
#define LCD_TEXT_SLOTS_H
#include "lcd/lcd.h"

/* Shows the dots in a cell, which must exist. It will not take the last slot from `favoured`, another
 * picture, which may be NULL. After false, the cell may be blank, and is for the caller to fill. */
bool lcd_try_picture(struct lcd *lcd, int column, int row, const uint8_t rows[LCD_GLYPH_ROWS],
                     const uint8_t *favoured);
#endif
