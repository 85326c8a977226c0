/* Bitmaps, and text at any dot. */
#include <string.h>

#include "lcd/graphics/ink.h"
#include "lcd/text/flow.h"
#include "lcd/text/font.h"
#include "lcd/text/text.h"

enum { GLYPH_WIDTH = 5 };

/* Adds `dot` to the bytes whose bit in the line is 1, from bit `first` on. */
static void add_line(uint8_t *bytes, int count, const uint8_t *line, unsigned first, uint8_t dot)
{
    line += first / 8;
    unsigned mask = 0x80 >> first % 8;
    for (const uint8_t *end = bytes + count; bytes != end; bytes++) {
        if (*line & mask)
            *bytes |= dot;
        mask >>= 1;
        if (!mask) {
            mask = 0x80;
            line++;
        }
    }
}

enum lcd_status lcd_bitmap(struct lcd *lcd, int x, int y, int width, int height, const uint8_t *bits,
                           enum lcd_ink ink)
{
    enum lcd_status status = lcd_check_shape(lcd, width, height, ink);
    if (status != LCD_OK)
        return status;
    struct lcd_span across = lcd_clip(x, width, lcd_width(lcd)), down = lcd_clip(y, height, lcd_height(lcd));
    int count = across.end - across.first;
    size_t stride = ((size_t)width + 7) / 8;
    for (int row = down.first; count > 0 && row < down.end;) {
        int page = row / LCD_PAGE_HEIGHT;
        uint8_t bytes[LCD_MAX_WIDTH];
        memset(bytes, 0, count);
        for (; row < down.end && row / LCD_PAGE_HEIGHT == page; row++)
            add_line(bytes, count, bits + stride * (size_t)(row - y), across.first - x,
                     1 << row % LCD_PAGE_HEIGHT);
        lcd_ink_bytes(lcd, across, page, bytes, ink);
    }
    return LCD_OK;
}

/* Returns the rows, which are in `room` or in a table. */
static const uint8_t *dots_of(const struct lcd *lcd, uint32_t unicode, uint8_t room[LCD_GLYPH_ROWS])
{
    const uint8_t *own = lcd_glyph(lcd, (int)unicode - LCD_USER_GLYPH);
    if (own)
        return own;
    const struct lcd_rom *rom = lcd_panel_of(lcd)->rom;
    bool found;
    int glyph = lcd_font_find(unicode, &found);
    if (lcd_rom_has(rom, glyph))
        return lcd_rom_dots(rom, rom->codes[glyph]);
    lcd_font_dots(rom, glyph, room);
    return room;
}

static void draw_char(struct lcd *lcd, int x, int y, uint32_t unicode, enum lcd_ink ink)
{
    uint8_t rows[LCD_GLYPH_ROWS];
    const uint8_t *dots = dots_of(lcd, unicode, rows);
    for (int i = 0; i < LCD_GLYPH_ROWS; i++)
        rows[i] = dots[i] << (8 - GLYPH_WIDTH);
    lcd_bitmap(lcd, x, y, GLYPH_WIDTH, LCD_GLYPH_ROWS, rows, ink);
}

enum lcd_status lcd_draw_text(struct lcd *lcd, int x, int y, const char *utf8, enum lcd_ink ink)
{
    enum lcd_status status = lcd_check_shape(lcd, 0, 0, ink);
    if (status != LCD_OK)
        return status;
    for (uint32_t unicode; x < lcd_width(lcd) && (unicode = lcd_next_visible(&utf8)); x += LCD_CELL_WIDTH)
        if (x > -GLYPH_WIDTH)
            draw_char(lcd, x, y, unicode, ink);
    return LCD_OK;
}
