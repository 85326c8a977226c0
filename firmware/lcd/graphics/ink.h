/* ink.h: the one place where shapes are clipped and reach the dots. Private to the graphics layer.
 * Coordinates have 64 bits, so that no sum of a position and a size overflows. */
#ifndef LCD_GRAPHICS_INK_H
#define LCD_GRAPHICS_INK_H
#include "lcd/graphics/graphics.h"

/* The positions from `first` to just before `end`. */
struct lcd_span {
    int first, end;
};

/* What part of `size` positions from `start` lies between 0 and `limit`. */
struct lcd_span lcd_clip(int64_t start, int64_t size, int limit);

/* Whether a shape of this size can be drawn with this ink. */
enum lcd_status lcd_check_shape(const struct lcd *lcd, int width, int height, enum lcd_ink ink);

enum { LCD_PAGE_HEIGHT = 8, LCD_MAX_WIDTH = UINT8_MAX };

/* Inks the 1 bits of a byte for each position of the span. It overwrites the bytes. */
void lcd_ink_bytes(struct lcd *lcd, struct lcd_span across, int page, uint8_t *bytes, enum lcd_ink ink);

void lcd_ink_dot(struct lcd *lcd, int x, int y, enum lcd_ink ink);
void lcd_ink_box(struct lcd *lcd, int64_t x, int64_t y, int64_t width, int64_t height, enum lcd_ink ink);
#endif
