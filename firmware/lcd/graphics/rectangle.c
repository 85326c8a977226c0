/* Rectangles. */
#include "lcd/graphics/ink.h"

enum lcd_status lcd_fill_rect(struct lcd *lcd, int x, int y, int width, int height, enum lcd_ink ink)
{
    struct lcd_pen pen;
    enum lcd_status status = lcd_pen_down(&pen, lcd, width | height, ink);
    if (status == LCD_OK)
        lcd_ink_box(&pen, x, y, width, height);
    return status;
}

enum lcd_status lcd_rect(struct lcd *lcd, int x, int y, int width, int height, enum lcd_ink ink)
{
    if (width <= 2 || height <= 2) /* it has no inside */
        return lcd_fill_rect(lcd, x, y, width, height, ink);
    struct lcd_pen pen;
    enum lcd_status status = lcd_pen_down(&pen, lcd, 0, ink);
    if (status != LCD_OK)
        return status;
    int64_t left = x, top = y;
    lcd_ink_box(&pen, left, top, width, 1);
    lcd_ink_box(&pen, left, top + 1, 1, height - 2);
    lcd_ink_box(&pen, left + width - 1, top + 1, 1, height - 2);
    lcd_ink_box(&pen, left, top + height - 1, width, 1);
    return LCD_OK;
}
