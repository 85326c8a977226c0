/* Which address each cell of a character panel shows, and its dots. */
#include <string.h>

#include "model/character/characters.h"

enum { BLINK_CLOCKS = 102400 };

int character_address_at(const struct model *model, int row, int column)
{
    const struct panel *panel = model->panel;
    int line = row % 2, position = column + row / 2 * panel->columns;
    if (panel->split_row) {
        line = column >= panel->columns / 2;
        position = column - line * (panel->columns / 2);
    }
    if (line && !model->character.two_lines)
        return -1;
    return line * SECOND_LINE + (position + model->character.shift) % character_line_length(model);
}

bool character_cell_of(const struct model *model, uint8_t address, int *row, int *column)
{
    const struct panel *panel = model->panel;
    int length = character_line_length(model);
    int line = model->character.two_lines && address >= SECOND_LINE;
    int position = (address - line * SECOND_LINE + 2 * LINE_LENGTH - model->character.shift) % length;
    int width = panel->split_row ? panel->columns / 2 : panel->columns;
    *row = panel->split_row ? position / width : line + position / width * 2;
    *column = position % width + (panel->split_row ? line * width : 0);
    return *row < panel->rows && character_address_exists(model, address);
}

int character_slot_of(const struct panel *panel, uint8_t code)
{
    if (code < panel->glyph_slots)
        return code;
    return panel->glyphs_again && code / GLYPH_SLOTS == 1 ? code - GLYPH_SLOTS : -1;
}

static uint32_t unicode_of(const struct model *model, uint8_t code)
{
    int slot = character_slot_of(model->panel, code);
    if (slot >= 0)
        return GLASS_USER_GLYPH + (uint32_t)slot;
    return model->panel->rom.unicode[code] ? model->panel->rom.unicode[code] : ' ';
}

static void glyph_of(const struct model *model, uint8_t code, uint8_t rows[GLASS_CELL_HEIGHT])
{
    int slot = character_slot_of(model->panel, code);
    const uint8_t *glyph =
        slot >= 0 ? &model->character.cgram[slot * GLASS_CELL_HEIGHT] : font_glyph(unicode_of(model, code));
    if (glyph)
        memcpy(rows, glyph, GLASS_CELL_HEIGHT);
    else
        memset(rows, 0, GLASS_CELL_HEIGHT);
}

/* Assumed: the HD44780U's 409.6 ms each way at 250 kHz, and twice the clocks on the faster I2C chips. */
static bool blink_is_dark(const struct model *model, ps_t now)
{
    int64_t hz = model->panel->timing.oscillator_hz[OSC_TYP];
    int64_t clocks = model_has_tables(model) ? 2 * BLINK_CLOCKS : BLINK_CLOCKS;
    return hz && now / (MS(1000) / hz * clocks) % 2;
}

static void draw_cell(const struct model *model, int row, int column, ps_t now, struct glass *glass)
{
    int address = character_address_at(model, row, column);
    if (address < 0)
        return;
    uint8_t code = model->character.ddram[address], rows[GLASS_CELL_HEIGHT];
    glass->text[row][column] = unicode_of(model, code);
    glyph_of(model, code, rows);
    if (row == glass->cursor_row && column == glass->cursor_column) {
        if (glass->cursor)
            rows[GLASS_CELL_HEIGHT - 1] = DOT_MASK;
        if (glass->blink && blink_is_dark(model, now))
            memset(rows, DOT_MASK, sizeof rows);
    }

    int scale = character_is_double_height(model) ? 2 : 1, top = row * GLASS_CELL_HEIGHT;
    for (int y = 0; y < GLASS_CELL_HEIGHT * scale && top + y < glass->height; y++)
        for (int x = 0; x < GLASS_CELL_WIDTH; x++)
            glass->dots[top + y][column * GLASS_CELL_WIDTH + x] =
                rows[y / scale] >> (GLASS_CELL_WIDTH - 1 - x) & 1;
}

void character_draw(const struct model *model, ps_t now, struct glass *glass)
{
    const struct character_chip *chip = &model->character;
    glass->shift = chip->shift % character_line_length(model);
    glass->visible = glass->visible && chip->display_on;
    if (!glass->visible)
        return;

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
