/* Text at the cursor. */
#include "lcd/text/flow.h"
#include "lcd/text/text.h"
#include "lcd/text/utf8.h"

/* Makes room for a character and moves the cursor past it. True if the character needs a cell, which is
 * then the one to the left of the flow's position. */
static bool advance(struct lcd *lcd, uint32_t unicode, struct lcd_flow *flow)
{
    /* Text that was begun past the glass stays there, for lcd_shift(), to the end of the chip's line. */
    flow->columns = lcd->cursor_column < lcd->columns ? lcd->columns : lcd->line_length;
    flow->rows = lcd->rows;
    flow->column = lcd->cursor_column + lcd->row_is_full;
    flow->row = lcd->cursor_row;
    flow->scrolls = lcd->text.scrolls;

    unsigned actions = lcd_flow_step(flow, unicode);
    if (actions & LCD_FLOW_CLEAR)
        lcd_clear(lcd);
    if (actions & LCD_FLOW_SCROLL)
        lcd_scroll(lcd);

    bool row_is_full = flow->column == flow->columns;
    lcd_move(lcd, flow->column - row_is_full, flow->row);
    lcd->row_is_full = row_is_full;
    return actions & LCD_FLOW_DRAW;
}

void lcd_print_char(struct lcd *lcd, uint32_t unicode)
{
    struct lcd_flow flow;
    if (advance(lcd, unicode, &flow))
        lcd_set_char(lcd, flow.column - 1, flow.row, unicode);
}

void lcd_print_byte(struct lcd *lcd, char byte)
{
    uint32_t characters[2];
    int count = lcd_utf8_feed(&lcd->text.decoder, byte, characters);
    uint8_t missing =
        lcd->text.decoder.missing; /* the byte that cuts one character short may begin the next */
    for (int i = 0; i < count; i++)
        lcd_print_char(lcd, characters[i]);
    lcd->text.decoder.missing = missing;
}

void lcd_print(struct lcd *lcd, const char *utf8)
{
    while (*utf8)
        lcd_print_char(lcd, lcd_utf8_next(&utf8));
}

void lcd_write(struct lcd *lcd, const void *codes, size_t count)
{
    for (const uint8_t *code = codes; count--; code++) {
        struct lcd_flow flow;
        advance(lcd, ' ', &flow);
        lcd_set_cell(lcd, flow.column - 1, flow.row, *code);
    }
}

void lcd_set_scrolling(struct lcd *lcd, bool on)
{
    lcd->text.scrolls = on;
}
