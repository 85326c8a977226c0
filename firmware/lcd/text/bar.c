/* Horizontal and vertical bars. */
#include "lcd/text/box.h"
#include "lcd/text/font.h"
#include "lcd/text/slots.h"
#include "lcd/text/text.h"
#include "lcd/text/widgets.h"

enum { CELL_DOTS = 5, ALL_DOTS = (1 << CELL_DOTS) - 1 };

struct bar {
    int column, row; /* of the cell that fills first */
    int cells;
    bool vertical;
};

static int levels_per_cell(const struct bar *bar)
{
    return bar->vertical ? LCD_GLYPH_ROWS : CELL_DOTS;
}

/* A ROM with no full block needs a slot for it. Bar ends must leave that one free, as there are more of
 * them than slots, and a bar with no body is far more wrong than one that is a dot too long. */
static const uint8_t *favoured_picture(const struct lcd *lcd)
{
    static const uint8_t block[LCD_GLYPH_ROWS] = {31, 31, 31, 31, 31, 31, 31, 31};
    bool found;
    return lcd_rom_has(lcd_panel_of(lcd)->rom, lcd_font_find(LCD_FULL_BLOCK, &found)) ? NULL : block;
}

static bool try_end(struct lcd *lcd, int column, int row, bool vertical, int level)
{
    uint8_t rows[LCD_GLYPH_ROWS];
    for (int i = 0; i < LCD_GLYPH_ROWS; i++)
        if (vertical)
            rows[i] = i >= LCD_GLYPH_ROWS - level ? ALL_DOTS : 0;
        else
            rows[i] = ALL_DOTS ^ ALL_DOTS >> level;
    return lcd_try_picture(lcd, column, row, rows, favoured_picture(lcd));
}

static bool paint_cell(struct lcd *lcd, const struct bar *bar, int cell, int level)
{
    int column = bar->vertical ? bar->column : bar->column + cell;
    int row = bar->vertical ? bar->row - cell : bar->row;
    /* The level itself, then one less, one more, two less, and so on. */
    for (int miss = 0;; miss = miss < 0 ? -miss : -miss - 1) {
        int nearest = level + miss;
        if (nearest <= 0 || nearest >= levels_per_cell(bar))
            return lcd_set_char(lcd, column, row, nearest <= 0 ? ' ' : LCD_FULL_BLOCK) && !miss;
        if (try_end(lcd, column, row, bar->vertical, nearest))
            return !miss;
    }
}

static bool paint(struct lcd *lcd, const struct bar *bar, int dots)
{
    bool exact = true;
    for (int cell = 0; cell < bar->cells; cell++, dots -= levels_per_cell(bar))
        exact &= paint_cell(lcd, bar, cell, dots);
    return exact;
}

static enum lcd_status show(struct lcd *lcd, const struct bar *bar, int value, int full)
{
    if (full <= 0)
        return LCD_OUT_OF_RANGE;
    uint64_t share = value < 0 ? 0 : value > full ? full : value;
    int dots = (share * (bar->cells * levels_per_cell(bar)) + full / 2) / full;
    if (!paint(lcd, bar, dots))
        paint(lcd, bar, dots);
    return LCD_OK;
}

enum lcd_status lcd_hbar(struct lcd *lcd, int column, int row, int width, int value, int full)
{
    if (!lcd_box_fits(lcd, column, row, width, 1))
        return LCD_OUT_OF_RANGE;
    return show(lcd, &(struct bar){column, row, width, false}, value, full);
}

enum lcd_status lcd_vbar(struct lcd *lcd, int column, int row, int height, int value, int full)
{
    if (!lcd_box_fits(lcd, column, row, 1, height))
        return LCD_OUT_OF_RANGE;
    return show(lcd, &(struct bar){column, row + height - 1, height, true}, value, full);
}
