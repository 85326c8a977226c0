/* turn.h: a display shift that the chip knows nothing of. Only Home finds a chip's own shift again, and that
 * shows the unshifted page for a millisecond or two. So while upkeep is on, each line of cells is turned to
 * the left instead. */
#ifndef LCD_CORE_TURN_H
#define LCD_CORE_TURN_H
#include "lcd/lcd.h"

static inline unsigned lcd_wanted_turn(const struct lcd *lcd)
{
    return lcd->want.settings[LCD_UPKEEP] ? lcd->want.shift : 0;
}

/* The cells that a shift takes round. */
static inline unsigned lcd_turn_length(const struct lcd *lcd)
{
    return lcd->line_length == LCD_DDRAM_CELLS ? LCD_DDRAM_CELLS : LCD_LINE_CELLS;
}

/* Where a cell goes. */
static inline unsigned lcd_turned_index(unsigned index, unsigned turn, unsigned length)
{
    return index - turn + ((index < length ? index : index - length) < turn ? length : 0);
}
#endif
