/* The cursor and the display shift, in the application's copy. */
#include <string.h>

#include "lcd/core/geometry.h"
#include "lcd/core/jobs.h"
#include "lcd/core/turn.h"

enum lcd_status lcd_move(struct lcd *lcd, int column, int row)
{
    int index = lcd_cell_index(lcd, column, row), old_row = lcd->cursor_row;
    if (index < 0)
        return LCD_OUT_OF_RANGE;
    lcd->row_is_full = false;
    lcd->text.decoder.missing = 0; /* half a character belongs to the old place */
    lcd->cursor_column = (uint8_t)column;
    lcd->cursor_row = (uint8_t)row;
    lcd->want.cursor = (uint8_t)index;
    if (!lcd->panel->graphic)
        lcd_mark(lcd, JOB_VIEW);
    else if (lcd->want.settings[LCD_CURSOR] || lcd->want.settings[LCD_BLINK])
        lcd_mark(lcd, 1u << old_row | 1u << row);
    return LCD_OK;
}

int lcd_cursor_column(const struct lcd *lcd)
{
    return lcd->cursor_column;
}

int lcd_cursor_row(const struct lcd *lcd)
{
    return lcd->cursor_row;
}

/* Into 0 to length - 1, dividing only when it must. */
static int wrap(int value, int length)
{
    if (value <= -length || value >= length)
        value %= length;
    return value < 0 ? value + length : value;
}

void lcd_step(struct lcd *lcd, int cells)
{
    bool past_glass = lcd->want.settings[LCD_AUTOSHIFT] || lcd->cursor_column >= lcd->columns;
    int width = past_glass ? lcd->line_length : lcd->columns;
    int column = lcd->cursor_column, row = lcd->cursor_row;

    column += cells == 1 || cells == -1 ? cells : wrap(cells, width * lcd->rows);
    for (; column >= width; column -= width)
        row++;
    if (column < 0) {
        column += width;
        row--;
    }
    lcd_move(lcd, column, wrap(row, lcd->rows));
}

void lcd_home(struct lcd *lcd)
{
    if (lcd->want.shift) {
        lcd->want.shift = 0;
        lcd_mark(lcd, JOB_CELLS);
    }
    lcd_move(lcd, 0, 0);
}

static void turn_cells(const struct lcd *lcd, uint8_t *turned)
{
    size_t length = lcd_turn_length(lcd), turn = lcd->have.turn;
    for (size_t line = 0; line < LCD_DDRAM_CELLS; line += length) {
        memcpy(turned + line, lcd->want.cells + line + turn, length - turn);
        memcpy(turned + line + length - turn, lcd->want.cells + line, turn);
    }
}

enum lcd_status lcd_shift(struct lcd *lcd, int cells)
{
    if (lcd->panel->graphic)
        return LCD_UNSUPPORTED;
    int length = (int)lcd_turn_length(lcd);
    lcd->turn_cells = turn_cells;
    atomic_signal_fence(memory_order_release);
    lcd->want.shift = (uint8_t)wrap(lcd->want.shift - wrap(cells, length), length);
    lcd_mark(lcd, JOB_CELLS | JOB_VIEW);
    return LCD_OK;
}
