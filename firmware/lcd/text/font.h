/* font.h: our 5x8 font, and where each ROM keeps its characters. fontgen writes the tables from
 * constraints/fonts. A glyph is a character's place in the font. To save memory, each ROM's tables hold the
 * dots of only those glyphs that it lacks. */
#ifndef LCD_TEXT_FONT_H
#define LCD_TEXT_FONT_H
#include "lcd/lcd.h"

enum { LCD_FONT_GLYPH_BYTES = 5 }; /* five bits to a row, the top row in the lowest */

struct lcd_font_run { /* of consecutive characters; it ends where the next one's glyphs begin */
    uint32_t unicode : 21;
    uint32_t glyph : 11;
};

extern const struct lcd_font_run lcd_font_runs[]; /* ascending from ASCII; one more marks the end */
extern const uint16_t lcd_font_run_count;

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

/* The glyph of '?' if the font lacks the character; *found says which. */
int lcd_font_find(uint32_t unicode, bool *found);

static inline bool lcd_rom_has(const struct lcd_rom *rom, int glyph)
{
    return rom->has[glyph >> 3] >> (glyph & 7) & 1;
}

/* The dots of a glyph that the ROM lacks. */
void lcd_font_dots(const struct lcd_rom *rom, int glyph, uint8_t rows[LCD_GLYPH_ROWS]);

/* The glyph without its accent, if the ROM lacks that too; otherwise -1. */
int lcd_font_unaccented(const struct lcd_rom *rom, int glyph);
#endif
