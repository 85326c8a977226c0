/* ink.h: the one place where shapes reach the dots. Private to the graphics layer. */
#ifndef LCD_GRAPHICS_INK_H
#define LCD_GRAPHICS_INK_H
#include "lcd/core/jobs.h"
#include "lcd/graphics/graphics.h"

enum { LCD_PAGE_HEIGHT = 8 };

/* Any ink is to set some dots and then to flip some: light does both. */
struct lcd_brush {
    unsigned sets, flips; /* all ones, or 0 */
};

/* One call's drawing. */
struct lcd_pen {
    struct lcd *lcd;
    uint8_t (*pages)[LCD_PAGE_BYTES];
    int width, height;
    struct lcd_brush brush;
};

/* Refuses a character panel, an unknown ink, and a negative `size`: pass several sizes ORed together. */
__attribute__((always_inline)) static inline enum lcd_status
lcd_pen_down(struct lcd_pen *pen, struct lcd *lcd, int size, enum lcd_ink ink)
{
    const struct lcd_panel *panel = lcd->panel;
    if (!panel->graphic)
        return LCD_UNSUPPORTED;
    if (size < 0 || (unsigned)ink > LCD_FLIP)
        return LCD_OUT_OF_RANGE;
    *pen = (struct lcd_pen){
        lcd, lcd->frame->want, panel->columns, panel->rows, {-(ink != LCD_FLIP), -(ink != LCD_DARK)}};
    lcd_mark(lcd, JOB_BEGUN);
    return LCD_OK;
}

/* Has the rows from `top` to `bottom`, which are on the glass, sent. */
__attribute__((always_inline)) static inline void lcd_mark_rows(const struct lcd_pen *pen, unsigned top,
                                                                unsigned bottom)
{
    lcd_mark(pen->lcd, JOB_PLAN | ((2u << bottom / LCD_PAGE_HEIGHT) - (1u << top / LCD_PAGE_HEIGHT)));
}

__attribute__((always_inline)) static inline void lcd_ink_byte(struct lcd_brush brush, uint8_t *byte,
                                                               unsigned dots)
{
    *byte = (uint8_t)((*byte | (dots & brush.sets)) ^ (dots & brush.flips));
}

/* The positions from `first` to just before `end`. */
struct lcd_span {
    int first, end;
};

/* What part of `size` positions from `start` lies between 0 and `limit`. With 64 bits, no sum overflows. */
struct lcd_span lcd_clip(int64_t start, int64_t size, int limit);

/* These clip, and mark what they ink. */

void lcd_ink_box(const struct lcd_pen *pen, int64_t x, int64_t y, int64_t width, int64_t height);

/* The 1 bits of `count` bytes side by side, whose bit 0 is in row y. */
void lcd_ink_strip(const struct lcd_pen *pen, int x, int y, const uint8_t *bytes, int count);
#endif
