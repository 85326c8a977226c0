/* box.h: what the widgets have in common. Private to the text layer.
 *
 * A widget that had to use a stand-in paints itself a second time: the first pass has overwritten its old
 * contents, and so freed the slots that only those held. Blanking the box first would flicker. */
#ifndef LCD_TEXT_BOX_H
#define LCD_TEXT_BOX_H
#include "lcd/lcd.h"

enum { LCD_FULL_BLOCK = 0x2588 };

static inline bool lcd_box_fits(const struct lcd *lcd, int column, int row, int width, int height)
{
    return (column | row | width | height) >= 0 && width <= lcd_columns(lcd) - column &&
           height <= lcd_rows(lcd) - row;
}
#endif
