#include "lcd/graphics/ink.h"

#include <string.h>

static int clamp(int64_t position, int limit)
{
    return position < 0 ? 0 : position > limit ? limit : (int)position;
}

struct lcd_span lcd_clip(int64_t start, int64_t size, int limit)
{
    return (struct lcd_span){clamp(start, limit), clamp(start + size, limit)};
}

enum lcd_status lcd_check_shape(const struct lcd *lcd, int width, int height, enum lcd_ink ink)
{
    if (!lcd_width(lcd))
        return LCD_UNSUPPORTED;
    return width < 0 || height < 0 || (unsigned)ink > LCD_FLIP ? LCD_OUT_OF_RANGE : LCD_OK;
}

void lcd_ink_dot(struct lcd *lcd, int x, int y, enum lcd_ink ink)
{
    lcd_set_pixel(lcd, x, y, ink == LCD_FLIP ? !lcd_pixel(lcd, x, y) : ink == LCD_DARK);
}

void lcd_ink_bytes(struct lcd *lcd, struct lcd_span across, int page, uint8_t *bytes, enum lcd_ink ink)
{
    /* Dark is clearing and then flipping. */
    uint8_t clears = ink == LCD_FLIP ? 0 : 0xff, flips = ink == LCD_LIGHT ? 0 : 0xff;
    const uint8_t *old = lcd_page(lcd, page) + across.first;
    int count = across.end - across.first;
    for (int i = 0; i < count; i++)
        bytes[i] = (old[i] & ~(bytes[i] & clears)) ^ (bytes[i] & flips);
    if (count > 0)
        lcd_set_bytes(lcd, across.first, page, bytes, count);
}

void lcd_ink_box(struct lcd *lcd, int64_t x, int64_t y, int64_t width, int64_t height, enum lcd_ink ink)
{
    struct lcd_span across = lcd_clip(x, width, lcd_width(lcd)), down = lcd_clip(y, height, lcd_height(lcd));
    for (int top = down.first, next; top < down.end; top = next) {
        next = (top | (LCD_PAGE_HEIGHT - 1)) + 1;
        unsigned mask = 0xffu << (top & (LCD_PAGE_HEIGHT - 1));
        if (next > down.end)
            mask &= 0xffu >> (next - down.end);
        uint8_t bytes[LCD_MAX_WIDTH];
        memset(bytes, mask, across.end - across.first);
        lcd_ink_bytes(lcd, across, top / LCD_PAGE_HEIGHT, bytes, ink);
    }
}
