#include "lcd/text/slots.h"

#include <string.h>

static unsigned borrowable(const struct lcd *lcd)
{
    return ((1u << lcd_glyph_slots(lcd)) - 1) & ~lcd_reserved_glyphs(lcd);
}

static int count_of(unsigned slots)
{
    int count = 0;
    for (; slots; slots &= slots - 1)
        count++;
    return count;
}

static int slot_holding(const struct lcd *lcd, unsigned slots, const uint8_t *rows)
{
    for (int slot = 0; slots; slot++, slots >>= 1)
        if (slots & 1 && memcmp(lcd_glyph(lcd, slot), rows, LCD_GLYPH_ROWS) == 0)
            return slot;
    return -1;
}

/* Taking turns spares a slot that was freed a moment ago, which the glass may still be showing. */
static int next_of(struct lcd *lcd, unsigned slots)
{
    for (;;) {
        int slot = lcd->text.next_slot++ % LCD_MAX_GLYPHS;
        if (slots >> slot & 1)
            return slot;
    }
}

static int claim(struct lcd *lcd, int column, int row, const uint8_t *rows, int spare)
{
    unsigned ours = borrowable(lcd), unused = ours & ~lcd_shown_glyphs(lcd);
    int slot = slot_holding(lcd, ours & ~unused, rows);
    if (slot >= 0)
        return slot;

    /* The cell to be overwritten may be the last that shows its slot. */
    if (count_of(unused) <= spare && lcd_cell(lcd, column, row) < 2 * LCD_MAX_GLYPHS) {
        lcd_set_cell(lcd, column, row, LCD_BLANK);
        unused = ours & ~lcd_shown_glyphs(lcd);
    }
    if (count_of(unused) <= spare)
        return -1;

    slot = slot_holding(lcd, unused, rows);
    if (slot < 0)
        slot = next_of(lcd, unused);
    lcd_borrow_glyph(lcd, slot, rows);
    return slot;
}

bool lcd_try_picture(struct lcd *lcd, int column, int row, const uint8_t rows[LCD_GLYPH_ROWS], int spare)
{
    if (lcd_panel_of(lcd)->graphic)
        return lcd_draw_cell(lcd, column, row, rows) == LCD_OK;
    int slot = claim(lcd, column, row, rows, spare);
    return slot >= 0 && lcd_set_cell(lcd, column, row, slot) == LCD_OK;
}

bool lcd_shows_picture(const struct lcd *lcd, const uint8_t rows[LCD_GLYPH_ROWS])
{
    return slot_holding(lcd, borrowable(lcd) & lcd_shown_glyphs(lcd), rows) >= 0;
}
