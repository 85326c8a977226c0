/* Text at any dot, in the cells' font. */
#include "lcd/core/dots.h"
#include "lcd/graphics/fonts.h"
#include "lcd/graphics/ink.h"
#include "lcd/text/flow.h"
#include "lcd/text/font.h"
#include "lcd/text/text.h"

void lcd_small_glyph(const struct lcd *lcd, uint32_t unicode, uint8_t bytes[LCD_CELL_WIDTH])
{
    const struct lcd_rom *rom = lcd->panel->rom;
    if (unicode - LCD_USER_GLYPH < lcd->panel->glyph_slots) {
        lcd_glyph_columns(lcd->want.glyphs[unicode - LCD_USER_GLYPH], bytes);
        return;
    }
    bool found;
    int glyph = lcd_font_find(unicode, &found);
    if (lcd_rom_has(rom, glyph)) {
        lcd_glyph_columns(lcd_rom_dots(rom, rom->codes[glyph]), bytes);
    } else {
        uint8_t rows[LCD_GLYPH_ROWS];
        lcd_font_dots(rom, glyph, rows);
        lcd_glyph_columns(rows, bytes);
    }
}

enum lcd_status lcd_draw_text(struct lcd *lcd, int x, int y, const char *utf8, enum lcd_ink ink)
{
    struct lcd_pen pen;
    enum lcd_status status = lcd_pen_down(&pen, lcd, 0, ink);
    if (status != LCD_OK || y <= -LCD_CELL_HEIGHT || y >= pen.height)
        return status;
    for (uint32_t unicode; x < pen.width && (unicode = lcd_next_visible(&utf8)); x += LCD_CELL_WIDTH) {
        if (x <= -LCD_SMALL_GLYPH_WIDTH)
            continue;
        uint8_t bytes[LCD_CELL_WIDTH];
        lcd_small_glyph(lcd, unicode, bytes);
        lcd_ink_strip(&pen, x, y, bytes, LCD_SMALL_GLYPH_WIDTH);
    }
    return LCD_OK;
}
