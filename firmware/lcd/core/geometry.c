#include "lcd/core/geometry.h"

void lcd_lay_out(struct lcd *lcd)
{
    const struct lcd_panel *panel = lcd->panel;
    unsigned layout = lcd->want.settings[LCD_LAYOUT];

    lcd->fold = UINT8_MAX;
    if (panel->graphic) {
        lcd->columns = lcd->line_length = (uint8_t)(panel->columns / (unsigned)LCD_CELL_WIDTH);
        lcd->rows = panel->rows / LCD_CELL_HEIGHT;
        for (int row = 1; row < lcd->rows; row++)
            lcd->row_start[row] = (uint8_t)(lcd->row_start[row - 1] + lcd->columns);
        return;
    }
    lcd->columns = panel->columns;
    lcd->rows = layout == LCD_NORMAL ? panel->rows : 1;
    if (panel->split_row)
        lcd->fold = panel->columns / 2;
    if (panel->split_row || lcd->rows > 2)
        lcd->line_length = panel->columns;
    else
        lcd->line_length = lcd->rows == 2 || layout == LCD_DOUBLE_HEIGHT ? LCD_LINE_CELLS : LCD_DDRAM_CELLS;
    /* Rows 3 and 4 are the rest of lines 1 and 2. */
    lcd->row_start[1] = LCD_LINE_CELLS;
    lcd->row_start[2] = panel->columns;
    lcd->row_start[3] = LCD_LINE_CELLS + panel->columns;
}

int lcd_columns(const struct lcd *lcd)
{
    return lcd->columns;
}

int lcd_rows(const struct lcd *lcd)
{
    return lcd->rows;
}

int lcd_line_length(const struct lcd *lcd)
{
    return lcd->line_length;
}

int lcd_cell_index(const struct lcd *lcd, int column, int row)
{
    if ((unsigned)column >= lcd->line_length || (unsigned)row >= lcd->rows)
        return -1;
    return column < lcd->fold ? lcd->row_start[row] + column : LCD_LINE_CELLS + column - lcd->fold;
}
