#include "lcd/graphics/ink.h"

#include "lcd/core/dots.h"
#include "lcd/core/frames.h"

enum { ALL_DOTS = 0xff };

static int clamp(int64_t position, int limit)
{
    return position < 0 ? 0 : position > limit ? limit : (int)position;
}

struct lcd_span lcd_clip(int64_t start, int64_t size, int limit)
{
    return (struct lcd_span){clamp(start, limit), clamp(start + size, limit)};
}

void lcd_ink_box(const struct lcd_pen *pen, int64_t x, int64_t y, int64_t width, int64_t height)
{
    struct lcd_span across = lcd_clip(x, width, pen->width), down = lcd_clip(y, height, pen->height);
    struct lcd_brush brush = pen->brush;
    if (across.first == across.end || down.first == down.end)
        return;
    if (brush.sets && across.end - across.first == pen->width && down.end - down.first == pen->height)
        lcd_note_erasing(pen->lcd);

    for (unsigned top = down.first, next; top < (unsigned)down.end; top = next) {
        unsigned page = top / LCD_PAGE_HEIGHT, dots = ALL_DOTS << top % LCD_PAGE_HEIGHT & ALL_DOTS;
        next = (top | (LCD_PAGE_HEIGHT - 1)) + 1;
        if (next > (unsigned)down.end)
            dots &= ALL_DOTS >> (next - down.end);
        for (uint8_t *at = pen->pages[page] + across.first, *end = pen->pages[page] + across.end; at != end;
             at++)
            lcd_ink_byte(brush, at, dots);
        if (pen->lcd->frame->has_glyph_cells && brush.sets && dots == ALL_DOTS)
            lcd_forget_glyph_cells(pen->lcd, across.first, across.end, (int)page);
    }
    lcd_mark_rows(pen, down.first, down.end - 1);
}

void lcd_ink_strip(const struct lcd_pen *pen, int x, int y, const uint8_t *bytes, int count)
{
    if (y <= -LCD_PAGE_HEIGHT || y >= pen->height || x >= pen->width || x <= -count)
        return;
    if (x < 0) {
        bytes -= x;
        count += x;
        x = 0;
    }
    const uint8_t *end = bytes + (count < pen->width - x ? count : pen->width - x);
    struct lcd_brush brush = pen->brush;
    unsigned down = (unsigned)y % LCD_PAGE_HEIGHT, up = LCD_PAGE_HEIGHT - down;

    if (y >= 0) {
        uint8_t *at = pen->pages[(unsigned)y / LCD_PAGE_HEIGHT] + x;
        for (const uint8_t *from = bytes; from != end;)
            lcd_ink_byte(brush, at++, (unsigned)*from++ << down);
    }
    int bottom = y + LCD_PAGE_HEIGHT - 1;
    if (down && bottom < pen->height) {
        uint8_t *at = pen->pages[(unsigned)bottom / LCD_PAGE_HEIGHT] + x;
        for (const uint8_t *from = bytes; from != end;)
            lcd_ink_byte(brush, at++, *from++ >> up);
    }
    lcd_mark_rows(pen, y < 0 ? 0 : y, bottom < pen->height ? bottom : y);
}
