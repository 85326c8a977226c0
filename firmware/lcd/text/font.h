/* font.h: our 5x8 font, and where each ROM keeps its characters. fontgen writes the tables from
 * constraints/fonts. A glyph is a character's place in the font. To save memory, each ROM's tables hold the
 * dots of only those glyphs that it lacks. */
#ifndef LCD_TEXT_FONT_H
#define LCD_TEXT_FONT_H
#include "lcd/core/rom.h"

#ifdef __cplusplus
extern "C" {
#endif

struct lcd_font_run { /* of consecutive characters; it ends where the next one's glyphs begin */
    uint32_t unicode : 21;
    uint32_t glyph : 11;
};

extern const struct lcd_font_run lcd_font_runs[]; /* ascending from ASCII; one more marks the end */
extern const uint16_t lcd_font_run_count;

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

#ifdef __cplusplus
}
#endif
#endif
