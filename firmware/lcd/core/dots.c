/* The graphic panel's frame, in the application's copy, and its cells. */
#include "lcd/core/dots.h"

#include <string.h>

#include "lcd/core/chip.h"
#include "lcd/core/frames.h"
#include "lcd/core/geometry.h"

typedef uint32_t __attribute__((may_alias)) word;

enum { GLYPH_WIDTH = LCD_CELL_WIDTH - 1 };

int lcd_width(const struct lcd *lcd)
{
    return lcd->panel->graphic ? lcd->panel->columns : 0;
}

int lcd_height(const struct lcd *lcd)
{
    return lcd->panel->graphic ? lcd->panel->rows : 0;
}

static enum lcd_status check_byte(const struct lcd *lcd, int x, unsigned page)
{
    if (!lcd->panel->graphic)
        return LCD_UNSUPPORTED;
    return (unsigned)x < lcd->panel->columns && page < lcd->rows ? LCD_OK : LCD_OUT_OF_RANGE;
}

enum lcd_status lcd_set_pixel(struct lcd *lcd, int x, int y, bool dark)
{
    unsigned page = (unsigned)y / 8, bit = 1u << (unsigned)y % 8;
    enum lcd_status status = check_byte(lcd, x, page);
    if (status == LCD_OK) {
        uint8_t *byte = &lcd->frame->want[page][x];
        *byte = (uint8_t)(dark ? *byte | bit : *byte & ~bit);
        lcd_mark(lcd, JOB_PLAN | 1u << page);
    }
    return status;
}

bool lcd_pixel(const struct lcd *lcd, int x, int y)
{
    unsigned page = (unsigned)y / 8;
    return check_byte(lcd, x, page) == LCD_OK && lcd->frame->want[page][x] >> (unsigned)y % 8 & 1;
}

void lcd_forget_glyph_cells(struct lcd *lcd, int first, int end, int page)
{
    uint8_t *cell = lcd->want.cells + lcd->row_start[page];
    for (int column = 0, x = lcd_cell_x(lcd, 0); column < lcd->columns; column++, x += LCD_CELL_WIDTH)
        if (cell[column] < lcd->panel->glyph_slots && x >= first && x + GLYPH_WIDTH <= end)
            cell[column] = LCD_BLANK;
}

enum lcd_status lcd_set_bytes(struct lcd *lcd, int x, int page, const uint8_t *bytes, size_t count)
{
    enum lcd_status status = check_byte(lcd, x, (unsigned)page);
    if (status != LCD_OK)
        return status;
    if (count > (size_t)(lcd->panel->columns - x))
        return LCD_OUT_OF_RANGE;
    memmove(&lcd->frame->want[page][x], bytes, count);
    if (lcd->frame->has_glyph_cells)
        lcd_forget_glyph_cells(lcd, x, x + (int)count, page);
    lcd_mark(lcd, JOB_PLAN | 1u << page);
    return LCD_OK;
}

const uint8_t *lcd_page(const struct lcd *lcd, int page)
{
    return check_byte(lcd, 0, (unsigned)page) == LCD_OK ? lcd->frame->want[page] : NULL;
}

/* By words, as a small C library fills and moves by bytes. */
static void fill_pages(struct lcd *lcd, int first, uint8_t byte)
{
    uint32_t bytes = byte | (uint32_t)byte << 8;
    bytes |= bytes << 16;
    /* Volatile, or this becomes the byte-wise memset. */
    for (volatile word *at = (word *)(lcd->frame->want + first),
                       *end = (word *)(lcd->frame->want + lcd->rows);
         at != end; at++)
        *at = bytes;
    lcd_mark(lcd, JOB_PLAN | JOB_PAGES);
}

enum lcd_status lcd_fill_bytes(struct lcd *lcd, uint8_t byte)
{
    if (!lcd->panel->graphic)
        return LCD_UNSUPPORTED;
    lcd_note_erasing(lcd);
    fill_pages(lcd, 0, byte);
    for (int page = 0; lcd->frame->has_glyph_cells && page < lcd->rows; page++)
        lcd_forget_glyph_cells(lcd, 0, lcd->panel->columns, page);
    lcd->frame->has_glyph_cells = false;
    return LCD_OK;
}

void lcd_scroll_dots(struct lcd *lcd, int rows)
{
    int kept = lcd->rows - rows;
    const word *from = (word *)(lcd->frame->want + rows);
    for (word *at = (word *)lcd->frame->want, *end = (word *)(lcd->frame->want + kept); at != end; at++)
        *at = *from++;
    fill_pages(lcd, kept, 0);
}

/* The cells are centred. */
int lcd_cell_x(const struct lcd *lcd, int column)
{
    return (int)((lcd->panel->columns - (unsigned)lcd->columns * LCD_CELL_WIDTH) / 2) +
           column * LCD_CELL_WIDTH;
}

/* Turns rows into columns with a table, as the CPU shifts one place a clock and text must keep up with a
 * UART. */
void lcd_glyph_columns(const uint8_t *rows, uint8_t bytes[LCD_CELL_WIDTH])
{
#define SPREAD(n) (((n) >> 3 & 1) | ((n) >> 2 & 1) << 8 | ((n) >> 1 & 1) << 16 | ((n) & 1) << 24)
#define FOUR(n)   SPREAD(n), SPREAD(n + 1), SPREAD(n + 2), SPREAD(n + 3)
    static const uint32_t spread[16] = {FOUR(0), FOUR(4), FOUR(8), FOUR(12)};
    union {
        uint32_t all;
        uint8_t column[4];
    } left = {0};
    unsigned right = 0;
    _Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "the table's lowest byte is the left column");

    for (const uint8_t *at = rows ? rows + LCD_GLYPH_ROWS : NULL; at != rows;) {
        unsigned dots = *--at;
        left.all += left.all + spread[dots >> 1 & 0x0f];
        right += right + (dots & 1);
    }
    bytes[0] = left.column[0];
    bytes[1] = left.column[1];
    bytes[2] = left.column[2];
    bytes[3] = left.column[3];
    bytes[4] = (uint8_t)right;
    bytes[5] = 0;
}

void lcd_draw_rows(struct lcd *lcd, int column, int row, const uint8_t *rows)
{
    lcd_glyph_columns(rows, &lcd->frame->want[row][lcd_cell_x(lcd, column)]);
    lcd_mark(lcd, JOB_PLAN | 1u << row);
}

void lcd_draw_code(struct lcd *lcd, int column, int row, uint8_t code)
{
    if (code < lcd->panel->glyph_slots) {
        lcd->frame->has_glyph_cells = true;
        lcd_draw_rows(lcd, column, row, lcd->want.glyphs[code]);
    } else {
        lcd_draw_rows(lcd, column, row, lcd_rom_dots(lcd->panel->rom, code));
    }
}

static bool still_shows(const struct lcd *lcd, int column, int row, const uint8_t *rows)
{
    uint8_t bytes[LCD_CELL_WIDTH];
    lcd_glyph_columns(rows, bytes);
    return memcmp(bytes, &lcd->frame->want[row][lcd_cell_x(lcd, column)], GLYPH_WIDTH) == 0;
}

/* A cell that has been drawn over no longer holds its glyph. */
void lcd_redraw_glyph(struct lcd *lcd, int slot, const uint8_t *old_rows)
{
    for (int row = 0; row < lcd->rows; row++) {
        uint8_t *cell = lcd->want.cells + lcd->row_start[row];
        for (int column = 0; column < lcd->columns; column++) {
            if (cell[column] != slot)
                continue;
            if (still_shows(lcd, column, row, old_rows))
                lcd_draw_rows(lcd, column, row, lcd->want.glyphs[slot]);
            else
                cell[column] = LCD_BLANK;
        }
    }
}

enum lcd_status lcd_draw_cell(struct lcd *lcd, int column, int row, const uint8_t rows[LCD_GLYPH_ROWS])
{
    int index = lcd_cell_index(lcd, column, row);
    if (!lcd->panel->graphic)
        return LCD_UNSUPPORTED;
    if (index < 0)
        return LCD_OUT_OF_RANGE;
    lcd->want.cells[index] = LCD_BLANK;
    lcd->chip->draw_rows(lcd, column, row, rows);
    return LCD_OK;
}
