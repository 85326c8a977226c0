#include "lcd/text/slots.h"

#include <string.h>

enum { SLOT_CODES = 2 * LCD_MAX_GLYPHS }; /* on some chips, two codes show each slot */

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

static bool has_room(const struct lcd *lcd, unsigned ours, unsigned unused, const uint8_t *favoured)
{
    bool needs_two = favoured && slot_holding(lcd, ours & ~unused, favoured) < 0;
    return needs_two ? unused & (unused - 1) : unused;
}

static int claim(struct lcd *lcd, int column, int row, const uint8_t *rows, const uint8_t *favoured)
{
    unsigned ours = ((1u << lcd_glyph_slots(lcd)) - 1) & ~lcd_reserved_glyphs(lcd);
    int slot = slot_holding(lcd, ours, rows);
    if (slot >= 0 && !favoured) /* the usual case, which needs no look at every cell */
        return slot;

    unsigned unused = ours & ~lcd_shown_glyphs(lcd);
    if (slot >= 0 && !(unused >> slot & 1))
        return slot;
    if (!has_room(lcd, ours, unused, favoured)) {
        if (lcd_cell(lcd, column, row) >= SLOT_CODES)
            return -1;
        /* The cell to be overwritten may be the last that shows its slot. */
        lcd_set_cell(lcd, column, row, LCD_BLANK);
        unused = ours & ~lcd_shown_glyphs(lcd);
        if (!has_room(lcd, ours, unused, favoured))
            return -1;
    }

    if (slot < 0) {
        slot = next_of(lcd, unused);
        lcd_borrow_glyph(lcd, slot, rows);
    }
    return slot;
}

bool lcd_try_picture(struct lcd *lcd, int column, int row, const uint8_t rows[LCD_GLYPH_ROWS],
                     const uint8_t *favoured)
{
    if (lcd_panel_of(lcd)->graphic)
        return lcd_draw_cell(lcd, column, row, rows) == LCD_OK;
    int slot = claim(lcd, column, row, rows, favoured);
    return slot >= 0 && lcd_set_cell(lcd, column, row, slot) == LCD_OK;
}
