/* text.h: Unicode text on any of the panels. A character is shown by the panel's ROM, by a look-alike in the
 * ROM, or from our font in a glyph slot that is neither reserved nor on the screen. Failing those, a
 * stand-in is shown: the unaccented letter, or else '?'. The graphic panel needs no slots. */
#ifndef LCD_TEXT_TEXT_H
#define LCD_TEXT_TEXT_H
#include <stdio.h>

#include "lcd/lcd.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The character that shows the application's own glyph: "\uE000" is slot 0, "\uE001" slot 1, and so on. */
enum { LCD_USER_GLYPH = 0xe000 };

/* At the cursor. These act on \n, \r, \b, \t and \f, and skip other controls. A full row wraps when the next
 * character comes. After the last row, text goes on at the top, unless scrolling is on. */

FILE *lcd_file(struct lcd *lcd); /* takes UTF-8; fflush() is lcd_wait(); needs no fclose() */
void lcd_print(struct lcd *lcd, const char *utf8);
void lcd_print_byte(struct lcd *lcd, char byte); /* of a UTF-8 stream: what fputc() calls */
void lcd_print_char(struct lcd *lcd, uint32_t unicode);
void lcd_set_scrolling(struct lcd *lcd, bool on);

/* Raw ROM codes and slot numbers. They wrap and scroll as text does, but none is a control. */
void lcd_write(struct lcd *lcd, const void *codes, size_t count);

/* In one cell, leaving the cursor alone. False if there is no such cell, or if it shows a stand-in. */

bool lcd_set_char(struct lcd *lcd, int column, int row, uint32_t unicode);

/* Any 5x8 dots, in a borrowed slot. The stand-in is a ROM code. */
bool lcd_set_picture(struct lcd *lcd, int column, int row, const uint8_t rows[LCD_GLYPH_ROWS],
                     uint8_t stand_in);

#ifdef __cplusplus
}
#endif
#endif
