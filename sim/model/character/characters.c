#include "model/character/characters.h"

bool character_is_double_height(const struct model *model)
{
    return model_is_extended(model) && model->characters.tall && !model->characters.two_lines;
}

bool character_has_three_lines(const struct model *model)
{
    return model->panel->rows == 3 && model->characters.two_lines;
}

/* -1 if none is. */
static int tall_row(const struct model *model)
{
    if (character_has_three_lines(model) && model->characters.tall)
        return model->characters.tall_on_top ? 0 : 1;
    return character_is_double_height(model) ? 0 : -1;
}

int character_row_height(const struct model *model, int row)
{
    int tall = tall_row(model);
    return row == tall ? 2 : tall >= 0 && row == tall + 1 ? 0 : 1;
}

int character_line_count(const struct model *model)
{
    return character_has_three_lines(model) ? 3 : model->characters.two_lines ? 2 : 1;
}

int character_line_start(const struct panel *panel, int line)
{
    return line * (panel->rows == 3 ? THIRD_LENGTH : SECOND_LINE);
}

int character_line_length(const struct model *model)
{
    if (character_has_three_lines(model))
        return THIRD_LENGTH;
    return model->characters.two_lines || character_is_double_height(model) ? LINE_LENGTH : 2 * LINE_LENGTH;
}

bool character_address_exists(const struct model *model, uint8_t address)
{
    if (character_has_three_lines(model))
        return address < 3 * THIRD_LENGTH;
    return (model->characters.two_lines ? address % SECOND_LINE : address) < character_line_length(model);
}

uint8_t character_address_taken(const struct model *model, uint8_t address)
{
    if (character_address_exists(model, address))
        return address;
    return character_line_count(model) == 2 && address < SECOND_LINE ? SECOND_LINE : 0;
}

/* Assumed: beside a tall line, three-line glass shows the first two lines. */
int character_address_at(const struct model *model, int row, int column)
{
    const struct panel *panel = model->panel;
    int line = row % 2, position = column + row / 2 * panel->columns;
    if (panel->rows == 3) {
        line = row - (tall_row(model) >= 0 && row > tall_row(model));
        position = column;
    } else if (panel->split_row) {
        line = column >= panel->columns / 2;
        position = column - line * (panel->columns / 2);
    }
    if (line >= character_line_count(model) || !character_row_height(model, row))
        return -1;
    return character_line_start(panel, line) +
           (position + model->characters.shift) % character_line_length(model);
}

bool character_cell_of(const struct model *model, uint8_t address, int *row, int *column)
{
    const struct panel *panel = model->panel;
    int length = character_line_length(model);
    int line = model->characters.two_lines ? address / character_line_start(panel, 1) : 0;
    int position =
        (address - character_line_start(panel, line) + 2 * LINE_LENGTH - model->characters.shift) % length;
    int width = panel->split_row ? panel->columns / 2 : panel->columns;
    *row = panel->split_row ? position / width : line + position / width * (panel->rows == 3 ? 3 : 2);
    *row += panel->rows == 3 && tall_row(model) >= 0 && line > tall_row(model);
    *column = position % width + (panel->split_row ? line * width : 0);
    return *row < panel->rows && character_address_exists(model, address);
}

int character_slot_of(const struct panel *panel, uint8_t code)
{
    if (code < panel->glyph_slots)
        return code;
    return panel->glyphs_again && code / GLYPH_SLOTS == 1 ? code - GLYPH_SLOTS : -1;
}

uint32_t character_unicode(const struct panel *panel, uint8_t code)
{
    int slot = character_slot_of(panel, code);
    if (slot >= 0)
        return GLASS_USER_GLYPH + (uint32_t)slot;
    return panel->rom.unicode[code] ? panel->rom.unicode[code] : ' ';
}
