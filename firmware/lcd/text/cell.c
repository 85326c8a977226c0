/* How one character gets into one cell. */
#include "lcd/text/font.h"
#include "lcd/text/slots.h"
#include "lcd/text/text.h"

static bool try_glyph(struct lcd *lcd, int column, int row, int glyph)
{
    uint8_t rows[LCD_GLYPH_ROWS];
    lcd_font_dots(lcd_panel_of(lcd)->rom, glyph, rows);
    return lcd_try_picture(lcd, column, row, rows, NULL);
}

bool lcd_set_char(struct lcd *lcd, int column, int row, uint32_t unicode)
{
    if (unicode - LCD_USER_GLYPH < (unsigned)lcd_glyph_slots(lcd))
        return lcd_set_cell(lcd, column, row, unicode - LCD_USER_GLYPH) == LCD_OK;

    const struct lcd_rom *rom = lcd_panel_of(lcd)->rom;
    bool found;
    int glyph = lcd_font_find(unicode, &found);
    if (lcd_rom_has(rom, glyph))
        return lcd_set_cell(lcd, column, row, rom->codes[glyph]) == LCD_OK && found;
    if (lcd_cell(lcd, column, row) < 0)
        return false;
    if (try_glyph(lcd, column, row, glyph))
        return true;

    /* No slot is free, but one may be showing the unaccented letter already. */
    int unaccented = lcd_font_unaccented(rom, glyph);
    if (unaccented < 0 || !try_glyph(lcd, column, row, unaccented))
        lcd_set_cell(lcd, column, row, rom->codes[glyph]);
    return false;
}

bool lcd_set_picture(struct lcd *lcd, int column, int row, const uint8_t rows[LCD_GLYPH_ROWS],
                     uint8_t stand_in)
{
    if (lcd_cell(lcd, column, row) < 0)
        return false;
    uint8_t dots[LCD_GLYPH_ROWS];
    for (int i = 0; i < LCD_GLYPH_ROWS; i++)
        dots[i] = rows[i] & LCD_GLYPH_ROW_MASK; /* so that equal pictures compare equal */
    if (lcd_try_picture(lcd, column, row, dots, NULL))
        return true;
    lcd_set_cell(lcd, column, row, stand_in);
    return false;
}
