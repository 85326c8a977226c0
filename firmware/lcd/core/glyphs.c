/* User glyphs and icons, in the application's copy. */
#include "lcd/core/chip.h"

int lcd_glyph_slots(const struct lcd *lcd)
{
    return lcd->panel->glyph_slots;
}

enum lcd_status lcd_borrow_glyph(struct lcd *lcd, int slot, const uint8_t rows[LCD_GLYPH_ROWS])
{
    if (!lcd_glyph(lcd, slot))
        return LCD_OUT_OF_RANGE;
    uint8_t *glyph = lcd->want.glyphs[slot], old_rows[LCD_GLYPH_ROWS], differs = 0;
    for (int i = 0; i < LCD_GLYPH_ROWS; i++) {
        old_rows[i] = glyph[i];
        glyph[i] = rows[i] & LCD_GLYPH_ROW_MASK;
        differs |= glyph[i] ^ old_rows[i];
    }
    if (differs && lcd->chip->redraw_glyph)
        lcd->chip->redraw_glyph(lcd, slot, old_rows);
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
    if ((unsigned)address >= LCD_ICON_ADDRESSES || segments > LCD_GLYPH_ROW_MASK)
        return LCD_OUT_OF_RANGE;
    lcd->want.icons[address] = segments;
    lcd_mark(lcd, JOB_ICONS);
    return LCD_OK;
}

enum lcd_status lcd_set_icon(struct lcd *lcd, enum lcd_icon icon, bool lit)
{
    unsigned address = (unsigned)icon >> 8, segment = icon & 0xff;
    if (address >= LCD_ICON_ADDRESSES || !segment || segment > LCD_GLYPH_ROW_MASK)
        return LCD_OUT_OF_RANGE;
    uint8_t others = lcd->want.icons[address] & (uint8_t)~segment;
    enum lcd_status status = lcd_set_icons(lcd, (int)address, lit ? others | (uint8_t)segment : others);
    return status == LCD_OK && lit ? lcd_set(lcd, LCD_ICONS, true) : status;
}
