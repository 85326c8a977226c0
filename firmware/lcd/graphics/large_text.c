/* Text at any dot, in any font and scale. */
#include <limits.h>

#include "lcd/graphics/fonts.h"
#include "lcd/graphics/ink.h"
#include "lcd/text/flow.h"

const struct lcd_font lcd_small_font = {.size = 1};

static const struct lcd_image *own_glyph(const struct lcd_font *font, uint32_t unicode)
{
    for (const struct lcd_large_glyph *glyph = font->glyphs; glyph && glyph->unicode; glyph++)
        if (glyph->unicode == unicode)
            return &glyph->image;
    return NULL;
}

/* With the gap after it. */
static int advance_of(const struct lcd_font *font, const struct lcd_image *own, int scale)
{
    return (own ? own->width + font->size : LCD_CELL_WIDTH * font->size) * scale;
}

/* Each upright run of dots is one box. */
static void ink_column(const struct lcd_pen *pen, int x, int y, unsigned dots, int scale)
{
    for (int top = y; dots; dots >>= 1) {
        y += scale;
        if (!(dots & 1))
            top = y;
        else if (!(dots & 2))
            lcd_ink_box(pen, x, top, scale, y - top);
    }
}

static void ink_glyph(const struct lcd_pen *pen, int x, int y, const struct lcd_image *glyph, int scale)
{
    const uint8_t *bytes = glyph->bytes;
    for (int row = 0; row < glyph->height; row += LCD_PAGE_HEIGHT, y += LCD_PAGE_HEIGHT * scale) {
        if (scale == 1)
            lcd_ink_strip(pen, x, y, bytes, glyph->width);
        for (int i = 0, left = x; scale > 1 && i < glyph->width; i++, left += scale)
            ink_column(pen, left, y, bytes[i], scale);
        bytes += glyph->width;
    }
}

static bool is_scale(int scale)
{
    return scale >= 1 && scale <= LCD_MAX_SCALE;
}

enum lcd_status lcd_draw_string(struct lcd *lcd, int x, int y, const char *utf8, const struct lcd_font *font,
                                int scale, enum lcd_ink ink)
{
    struct lcd_pen pen;
    enum lcd_status status = lcd_pen_down(&pen, lcd, is_scale(scale) ? 0 : -1, ink);
    if (status != LCD_OK || y <= -lcd_font_height(font, scale) || y >= pen.height)
        return status;
    for (uint32_t unicode; x < pen.width && (unicode = lcd_next_visible(&utf8));) {
        const struct lcd_image *own = own_glyph(font, unicode);
        int next = x + advance_of(font, own, scale);
        if (next > 0 && own) {
            ink_glyph(&pen, x, y, own, scale);
        } else if (next > 0) {
            uint8_t bytes[LCD_CELL_WIDTH];
            lcd_small_glyph(lcd, unicode, bytes);
            ink_glyph(&pen, x, y, &(struct lcd_image){LCD_SMALL_GLYPH_WIDTH, LCD_CELL_HEIGHT, bytes},
                      font->size * scale);
        }
        x = next;
    }
    return LCD_OK;
}

int lcd_string_width(const char *utf8, const struct lcd_font *font, int scale)
{
    if (!is_scale(scale))
        return 0;
    int64_t width = 0;
    for (uint32_t unicode; width < INT_MAX && (unicode = lcd_next_visible(&utf8));)
        width += advance_of(font, own_glyph(font, unicode), scale);
    return width >= INT_MAX ? INT_MAX : width ? (int)width - font->size * scale : 0;
}

int lcd_font_height(const struct lcd_font *font, int scale)
{
    return is_scale(scale) ? LCD_CELL_HEIGHT * font->size * scale : 0;
}
