/* graphics.h: shapes on the graphic panel. Any coordinates will do: what is off the glass is clipped, and
 * costs no time. A negative size is LCD_OUT_OF_RANGE, and a character panel is LCD_UNSUPPORTED. */
#ifndef LCD_GRAPHICS_GRAPHICS_H
#define LCD_GRAPHICS_GRAPHICS_H
#include "lcd/lcd.h"

#ifdef __cplusplus
extern "C" {
#endif

/* No shape touches a dot twice, so drawing it again with LCD_FLIP undoes it. */
enum lcd_ink { LCD_LIGHT, LCD_DARK, LCD_FLIP };

/* Both ends are drawn, and their order makes no difference. */
enum lcd_status lcd_line(struct lcd *lcd, int x0, int y0, int x1, int y1, enum lcd_ink ink);

/* x and y are the top left dot. */
enum lcd_status lcd_rect(struct lcd *lcd, int x, int y, int width, int height, enum lcd_ink ink);
enum lcd_status lcd_fill_rect(struct lcd *lcd, int x, int y, int width, int height, enum lcd_ink ink);

/* x and y are the centre. A circle is 2 * radius + 1 dots across. */
enum lcd_status lcd_circle(struct lcd *lcd, int x, int y, int radius, enum lcd_ink ink);
enum lcd_status lcd_fill_circle(struct lcd *lcd, int x, int y, int radius, enum lcd_ink ink);

/* The bits are laid out as in a binary PBM file: rows from the top, each starting a new byte, with bit 7 on
 * the left. A 1 is inked, and a 0 leaves its dot alone. */
enum lcd_status lcd_bitmap(struct lcd *lcd, int x, int y, int width, int height, const uint8_t *bits,
                           enum lcd_ink ink);

/* One line of UTF-8 text at any dot, LCD_CELL_WIDTH dots to a character. Only its strokes are inked. */
enum lcd_status lcd_draw_text(struct lcd *lcd, int x, int y, const char *utf8, enum lcd_ink ink);

#ifdef __cplusplus
}
#endif
#endif
