/* rom.h: a character ROM, as fontgen writes it. The core takes the dots of a code from it, and
 * lcd/text/font.h the rest. A glyph is a character's place in the font. */
#ifndef LCD_CORE_ROM_H
#define LCD_CORE_ROM_H
#include "lcd/lcd.h"

enum { LCD_FONT_GLYPH_BYTES = 5 }; /* five bits to a row, the top row in the lowest */

struct lcd_font_accent {
    uint16_t glyph, unaccented;
};

struct lcd_rom {
    const uint8_t *codes; /* by glyph: the code that shows it, or else its stand-in's */
    const uint8_t *has;   /* a bit per glyph, set where that code is no stand-in */
    const uint8_t (*lacked)[LCD_FONT_GLYPH_BYTES]; /* the other glyphs, in order */
    const uint16_t *lacked_before;                 /* how many come before each 32nd glyph */
    const struct lcd_font_accent *accents;         /* where it lacks both; ends with glyph 0 */
    const uint8_t (*dots)[LCD_GLYPH_ROWS];         /* by code, for the graphic panel only */
};
#endif
