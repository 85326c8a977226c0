#include "lcd/text/font.h"

enum { ROW_BITS = 5, ROW_MASK = (1 << ROW_BITS) - 1 };

static const struct lcd_font_run *last_run_from(uint32_t unicode)
{
    unsigned first = 0, end = unicode <= '~' ? 1 : lcd_font_run_count;
    while (end - first > 1) {
        unsigned middle = (first + end) / 2;
        if (lcd_font_runs[middle].unicode <= unicode)
            first = middle;
        else
            end = middle;
    }
    return &lcd_font_runs[first];
}

int lcd_font_find(uint32_t unicode, bool *found)
{
    const struct lcd_font_run *run = last_run_from(unicode);
    uint32_t offset = unicode - run->unicode;
    *found = offset < (uint32_t)(run[1].glyph - run->glyph);
    return *found ? (int)(run->glyph + offset) : '?' - ' ';
}

static unsigned lacked_before(const struct lcd_rom *rom, unsigned glyph)
{
    unsigned count = rom->lacked_before[glyph / 32];
    const uint8_t *has = rom->has + glyph / 32 * 4;
    for (int left = glyph % 32; left > 0; left -= 8, has++)
        for (unsigned bits = ~*has & (left < 8 ? (1u << left) - 1 : 0xff); bits; bits &= bits - 1)
            count++;
    return count;
}

void lcd_font_dots(const struct lcd_rom *rom, int glyph, uint8_t rows[LCD_GLYPH_ROWS])
{
    const uint8_t *next = rom->lacked[lacked_before(rom, glyph)];
    unsigned bits = 0, count = 0;
    for (int row = 0; row < LCD_GLYPH_ROWS; row++) {
        if (count < ROW_BITS) {
            bits |= (unsigned)*next++ << count;
            count += 8;
        }
        rows[row] = bits & ROW_MASK;
        bits >>= ROW_BITS;
        count -= ROW_BITS;
    }
}

int lcd_font_unaccented(const struct lcd_rom *rom, int glyph)
{
    for (const struct lcd_font_accent *accent = rom->accents; accent->glyph; accent++)
        if (accent->glyph == glyph)
            return accent->unaccented;
    return -1;
}
