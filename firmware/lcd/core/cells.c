/* Cells, the cursor, user glyphs and icons, in the application's copy. */
#include <string.h>

#include "lcd/chips/character.h"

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
        lcd->line_length = lcd->rows == 2 || layout == LCD_DOUBLE_HEIGHT ? LINE_CELLS : LCD_DDRAM_CELLS;
    /* Rows 3 and 4 are the rest of lines 1 and 2. */
    lcd->row_start[1] = LINE_CELLS;
    lcd->row_start[2] = panel->columns;
    lcd->row_start[3] = LINE_CELLS + panel->columns;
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
    return column < lcd->fold ? lcd->row_start[row] + column : LINE_CELLS + column - lcd->fold;
}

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
    memset(lcd->want.cells, LCD_BLANK, sizeof lcd->want.cells);
    lcd->want.settings[LCD_LEFTWARD] = false;
    lcd_home(lcd);
    if (lcd->chip->scroll)
        lcd->chip->scroll(lcd, lcd->rows);
    else
        lcd_mark(lcd, JOB_CLEAR | JOB_CELLS);
}

void lcd_mark_cursor(struct lcd *lcd)
{
    lcd_mark(lcd, lcd->panel->graphic ? 1u << lcd->cursor_row : JOB_VIEW);
}

enum lcd_status lcd_move(struct lcd *lcd, int column, int row)
{
    int index = lcd_cell_index(lcd, column, row), old_row = lcd->cursor_row;
    if (index < 0)
        return LCD_OUT_OF_RANGE;
    lcd->text.row_is_full = false;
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

void lcd_put(struct lcd *lcd, uint8_t code)
{
    int step = lcd->want.settings[LCD_LEFTWARD] ? -1 : 1;
    lcd_set_cell(lcd, lcd->cursor_column, lcd->cursor_row, code);
    if (lcd->want.settings[LCD_AUTOSHIFT])
        lcd_shift(lcd, -step);
    lcd_step(lcd, step);
}

void lcd_home(struct lcd *lcd)
{
    lcd->want.shift = 0;
    lcd_move(lcd, 0, 0);
}

enum lcd_status lcd_shift(struct lcd *lcd, int cells)
{
    if (lcd->panel->graphic)
        return LCD_UNSUPPORTED;
    int length = lcd->line_length == LCD_DDRAM_CELLS ? LCD_DDRAM_CELLS : LINE_CELLS;
    lcd->want.shift = (uint8_t)wrap(lcd->want.shift - wrap(cells, length), length);
    lcd_mark(lcd, JOB_VIEW);
    return LCD_OK;
}

int lcd_glyph_slots(const struct lcd *lcd)
{
    return lcd->panel->glyph_slots;
}

static void redraw_code(struct lcd *lcd, int code)
{
    for (int row = 0; row < lcd->rows; row++)
        for (int column = 0; column < lcd->columns; column++)
            if (lcd->want.cells[lcd->row_start[row] + column] == code)
                lcd->chip->draw_code(lcd, column, row, (uint8_t)code);
}

enum lcd_status lcd_borrow_glyph(struct lcd *lcd, int slot, const uint8_t rows[LCD_GLYPH_ROWS])
{
    if (!lcd_glyph(lcd, slot))
        return LCD_OUT_OF_RANGE;
    uint8_t *glyph = lcd->want.glyphs[slot], differs = 0;
    for (int i = 0; i < LCD_GLYPH_ROWS; i++) {
        differs |= glyph[i] ^ (rows[i] & GLYPH_ROW_MASK);
        glyph[i] = rows[i] & GLYPH_ROW_MASK;
    }
    if (differs && lcd->chip->draw_code)
        redraw_code(lcd, slot);
    else if (differs)
        lcd_mark(lcd, 1u << slot);
    return LCD_OK;
}

enum lcd_status lcd_set_glyph(struct lcd *lcd, int slot, const uint8_t rows[LCD_GLYPH_ROWS])
{
    enum lcd_status status = lcd_borrow_glyph(lcd, slot, rows);
    if (status == LCD_OK)
        lcd->reserved |= (uint8_t)(1u << slot);
    return status;
}

const uint8_t *lcd_glyph(const struct lcd *lcd, int slot)
{
    return (unsigned)slot < lcd->panel->glyph_slots ? lcd->want.glyphs[slot] : NULL;
}

void lcd_reserve_glyphs(struct lcd *lcd, unsigned slots)
{
    lcd->reserved = (uint8_t)(slots & ((1u << lcd->panel->glyph_slots) - 1));
}

unsigned lcd_reserved_glyphs(const struct lcd *lcd)
{
    return lcd->reserved;
}

/* Where all eight slots exist, codes 8 to 15 may show them too. */
unsigned lcd_shown_glyphs(const struct lcd *lcd)
{
    unsigned slots = lcd->panel->glyph_slots, shown = 0;
    unsigned codes = slots == LCD_MAX_GLYPHS && !lcd->panel->graphic ? 2 * slots : slots;
    const uint8_t *cell = lcd->want.cells,
                  *end = cell + (lcd->panel->graphic ? LCD_MAX_CELLS : LCD_DDRAM_CELLS);
    for (; cell != end; cell++)
        if (*cell < codes)
            shown |= 1u << *cell % LCD_MAX_GLYPHS;
    return shown;
}

enum lcd_status lcd_set_icons(struct lcd *lcd, int address, uint8_t segments)
{
    if (lcd_max(lcd, LCD_ICONS) < 0)
        return LCD_UNSUPPORTED;
    if ((unsigned)address >= LCD_ICON_ADDRESSES || segments > GLYPH_ROW_MASK)
        return LCD_OUT_OF_RANGE;
    lcd->want.icons[address] = segments;
    lcd_mark(lcd, JOB_ICONS);
    return LCD_OK;
}
