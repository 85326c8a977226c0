/* Cells, in the application's copy. */
#include <string.h>

#include "lcd/core/chip.h"
#include "lcd/core/frames.h"
#include "lcd/core/geometry.h"

enum lcd_status lcd_set_cell(struct lcd *lcd, int column, int row, uint8_t code)
{
    int index = lcd_cell_index(lcd, column, row);
    if (index < 0)
        return LCD_OUT_OF_RANGE;
    lcd->want.cells[index] = code;
    if (lcd->chip->draw_code)
        lcd->chip->draw_code(lcd, column, row, code);
    else
        lcd_mark(lcd, JOB_CELLS);
    return LCD_OK;
}

enum lcd_status lcd_set_cells(struct lcd *lcd, int column, int row, const void *codes, size_t count)
{
    if (lcd_cell_index(lcd, column, row) < 0 || count > (size_t)(lcd->line_length - column))
        return LCD_OUT_OF_RANGE;
    for (const uint8_t *code = codes; count--; code++)
        lcd_set_cell(lcd, column++, row, *code);
    return LCD_OK;
}

int lcd_cell(const struct lcd *lcd, int column, int row)
{
    int index = lcd_cell_index(lcd, column, row);
    return index < 0 ? -1 : lcd->want.cells[index];
}

void lcd_fill(struct lcd *lcd, uint8_t code)
{
    lcd_note_erasing(lcd);
    for (int row = 0; row < lcd->rows; row++) {
        if (lcd->chip->draw_code || lcd->panel->split_row) {
            for (int column = 0; column < lcd->columns; column++)
                lcd_set_cell(lcd, column, row, code);
        } else {
            memset(lcd->want.cells + lcd->row_start[row], code, lcd->columns);
            lcd_mark(lcd, JOB_CELLS);
        }
    }
}

void lcd_scroll(struct lcd *lcd)
{
    uint8_t *cells = lcd->want.cells;
    int last = lcd->rows - 1;
    for (int row = 0; row < last; row++)
        memcpy(cells + lcd->row_start[row], cells + lcd->row_start[row + 1], lcd->line_length);
    memset(cells + lcd->row_start[last], LCD_BLANK,
           lcd->panel->split_row ? LCD_DDRAM_CELLS : lcd->line_length);
    if (lcd->chip->scroll)
        lcd->chip->scroll(lcd, 1);
    else
        lcd_mark(lcd, JOB_CELLS);
}

void lcd_clear(struct lcd *lcd)
{
    lcd_note_erasing(lcd);
    memset(lcd->want.cells, LCD_BLANK, sizeof lcd->want.cells);
    lcd->want.settings[LCD_LEFTWARD] = false;
    lcd_home(lcd);
    if (lcd->chip->scroll)
        lcd->chip->scroll(lcd, lcd->rows);
    else
        lcd_mark(lcd, JOB_CLEAR | JOB_CELLS);
}

void lcd_put(struct lcd *lcd, uint8_t code)
{
    int step = lcd->want.settings[LCD_LEFTWARD] ? -1 : 1;
    lcd_set_cell(lcd, lcd->cursor_column, lcd->cursor_row, code);
    if (lcd->want.settings[LCD_AUTOSHIFT])
        lcd_shift(lcd, -step);
    lcd_step(lcd, step);
}
