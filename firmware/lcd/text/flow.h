/* flow.h: where each character of a text goes. It touches no display, so it can lay out a page in RAM too. */
#ifndef LCD_TEXT_FLOW_H
#define LCD_TEXT_FLOW_H
#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { LCD_TAB_WIDTH = 8 };

struct lcd_flow {
    int columns, rows;
    int column, row; /* the column equals `columns` while a full row waits to wrap */
    bool scrolls;
};

/* What the caller must do, in this order. */
enum {
    LCD_FLOW_CLEAR = 1,
    LCD_FLOW_SCROLL = 2,
    LCD_FLOW_DRAW = 4, /* in the cell to the left of the new position */
};

/* Moves past one character, and returns LCD_FLOW_ flags. */
unsigned lcd_flow_step(struct lcd_flow *flow, uint32_t unicode);

/* False for controls, combining accents and characters of no width. */
bool lcd_takes_cell(uint32_t unicode);

/* Takes the first character that needs a cell off a UTF-8 string. 0 at the end. */
uint32_t lcd_next_visible(const char **text);

#ifdef __cplusplus
}
#endif
#endif
