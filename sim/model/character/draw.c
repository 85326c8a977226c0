/* The dots of a character panel. */
#include <string.h>

#include "model/character/base_set.h"
#include "model/character/characters.h"

static void glyph_of(const struct model *model, uint8_t code, uint8_t rows[GLASS_CELL_HEIGHT])
{
    int slot = character_slot_of(model->panel, code);
    const uint8_t *glyph = slot >= 0 ? &model->characters.cgram[slot * GLASS_CELL_HEIGHT]
                                     : font_glyph(character_unicode(model->panel, code));
    if (glyph)
        memcpy(rows, glyph, GLASS_CELL_HEIGHT);
    else
        memset(rows, 0, GLASS_CELL_HEIGHT);
}

static bool blink_is_dark(const struct model *model, ps_t now)
{
    int64_t hz = model->panel->timing.oscillator_hz[OSC_TYP];
    return hz && now / (MS(1000) / hz * model->chip->blink_clocks) % 2;
}

static void draw_cell(const struct model *model, int row, int column, ps_t now, struct glass *glass)
{
    int address = character_address_at(model, row, column);
    if (address < 0)
        return;
    uint8_t code = model->characters.ddram[address], rows[GLASS_CELL_HEIGHT];
    glass->text[row][column] = character_unicode(model->panel, code);
    glyph_of(model, code, rows);
    if (row == glass->cursor_row && column == glass->cursor_column) {
        if (glass->cursor)
            rows[GLASS_CELL_HEIGHT - 1] = DOT_MASK;
        if (glass->blink && blink_is_dark(model, now))
            memset(rows, DOT_MASK, sizeof rows);
    }

    int scale = character_row_height(model, row), top = row * GLASS_CELL_HEIGHT;
    for (int y = 0; y < GLASS_CELL_HEIGHT * scale && top + y < glass->height; y++)
        for (int x = 0; x < GLASS_CELL_WIDTH; x++)
            glass->dots[top + y][column * GLASS_CELL_WIDTH + x] =
                rows[y / scale] >> (GLASS_CELL_WIDTH - 1 - x) & 1;
}

void base_draw(const struct model *model, ps_t now, struct glass *glass)
{
    const struct characters *chip = &model->characters;
    glass->shift = chip->shift % character_line_length(model);
    if (!glass->visible)
        return;

    for (int i = 0; i < CGRAM_SIZE; i++)
        glass->glyphs[i / GLASS_CELL_HEIGHT][i % GLASS_CELL_HEIGHT] = chip->cgram[i] & DOT_MASK;
    glass->cursor = chip->cursor;
    glass->blink = chip->blink;
    int row, column;
    if (chip->ram == RAM_DISPLAY && character_cell_of(model, chip->address, &row, &column)) {
        glass->cursor_row = row;
        glass->cursor_column = column;
    }
    for (row = 0; row < glass->rows; row++)
        for (column = 0; column < glass->columns; column++)
            draw_cell(model, row, column, now, glass);
    for (int i = 0; i < GLASS_ICON_BYTES && glass->has_icons && chip->icons_on; i++)
        glass->icons[i] = chip->icon_ram[i] & DOT_MASK;
}
