/* widgets.h: labels, marquees, bars and big digits, on any of the panels. Each call paints every cell of its
 * box, keeps no state and leaves the cursor alone: to change a widget, call again. `column` and `row` are the
 * box's top left cell. A box that does not lie wholly on the glass is LCD_OUT_OF_RANGE. */
#ifndef LCD_TEXT_WIDGETS_H
#define LCD_TEXT_WIDGETS_H
#include "lcd/lcd.h"

#ifdef __cplusplus
extern "C" {
#endif

/* UTF-8 text, cut or padded to the width. Controls are skipped. */
enum lcd_status lcd_label(struct lcd *lcd, int column, int row, int width, const char *utf8);

/* A label that, if it is too long, has moved left by `step` cells, and comes round again after a gap. */
enum { LCD_MARQUEE_GAP = 3 };
enum lcd_status lcd_marquee(struct lcd *lcd, int column, int row, int width, const char *utf8, uint32_t step);

/* Bars show value / full to the nearest dot, from the left or from the bottom. `full` must be positive, and
 * a value beyond 0 or `full` counts as that end. With no slot free, they take the nearest length at hand. */
enum lcd_status lcd_hbar(struct lcd *lcd, int column, int row, int width, int value, int full);
enum lcd_status lcd_vbar(struct lcd *lcd, int column, int row, int height, int value, int full);

/* Digits, '-' and ' ' are three cells wide, with one between them, which ':' or '.' may take. The height is
 * two rows or more. Any other character is LCD_OUT_OF_RANGE. */
enum lcd_status lcd_big_digits(struct lcd *lcd, int column, int row, int height, const char *text);
int lcd_big_digits_width(const char *text); /* in cells; -1 for text that cannot be shown */

#ifdef __cplusplus
}
#endif
#endif
