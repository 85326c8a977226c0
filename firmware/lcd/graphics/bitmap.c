/* Images, which are in the panel's byte order, and bitmaps, which are not. */
#include <string.h>

#include "lcd/graphics/ink.h"

enum lcd_status lcd_draw_image(struct lcd *lcd, int x, int y, const struct lcd_image *image, enum lcd_ink ink)
{
    struct lcd_pen pen;
    enum lcd_status status = lcd_pen_down(&pen, lcd, 0, ink);
    if (status != LCD_OK)
        return status;
    const uint8_t *bytes = image->bytes;
    for (int left = image->height; left > 0 && y < pen.height; left -= LCD_PAGE_HEIGHT) {
        lcd_ink_strip(&pen, x, y, bytes, image->width);
        bytes += image->width;
        y += LCD_PAGE_HEIGHT;
    }
    return LCD_OK;
}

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
    struct lcd_pen pen;
    enum lcd_status status = lcd_pen_down(&pen, lcd, width | height, ink);
    if (status != LCD_OK)
        return status;
    struct lcd_span across = lcd_clip(x, width, pen.width), down = lcd_clip(y, height, pen.height);
    int count = across.end - across.first;
    size_t stride = ((size_t)width + 7) / 8;
    for (int row = down.first; count > 0 && row < down.end;) {
        int top = row & -LCD_PAGE_HEIGHT;
        uint8_t bytes[LCD_RAM_COLUMNS];
        memset(bytes, 0, count);
        for (; row < down.end && row < top + LCD_PAGE_HEIGHT; row++)
            add_line(bytes, count, bits + stride * (size_t)(row - y), across.first - x, 1 << (row - top));
        lcd_ink_strip(&pen, across.first, top, bytes, count);
    }
    return LCD_OK;
}
