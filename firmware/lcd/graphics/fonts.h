/* fonts.h: the glyphs of text at any dot. Private to the graphics layer. */
#ifndef LCD_GRAPHICS_FONTS_H
#define LCD_GRAPHICS_FONTS_H
#include "lcd/graphics/graphics.h"

enum { LCD_SMALL_GLYPH_WIDTH = LCD_CELL_WIDTH - 1 };

struct lcd_large_glyph {
    uint16_t unicode;
    struct lcd_image image;
};

/* A character that is not among its own glyphs is the small font's, `size` times as large. So is the gap. */
struct lcd_font {
    uint8_t size;
    const struct lcd_large_glyph *glyphs; /* ends with character 0; may be NULL */
};

/* The small font's dots for a character, or a user glyph's, as a cell's bytes. */
void lcd_small_glyph(const struct lcd *lcd, uint32_t unicode, uint8_t bytes[LCD_CELL_WIDTH]);
#endif
