#include "check/rule.h"
#include "model/character/characters.h"

static void report(const struct run *run, uint8_t code, int row, int column, ps_t end)
{
    int slot = character_slot_of(run->panel, code);
    if (!starts_from_reset(run)) {
        NOTE(run, "ram",
             "User glyph %d is on the screen, but was defined before the capture began. It is drawn blank.",
             slot);
        return;
    }
    const char *cause =
        run->history->icons_written
            ? "Data went to icon RAM: select instruction table 0 (0x38) before a CGRAM address."
        : code == '\0' ? "If this is the NUL that ends a string, do not send it."
        : code == '\n' || code == '\r' || code == '\t'
            ? "The controller knows no line ends or tabs: set the address instead."
            : "Write its eight rows to CGRAM first.";
    FIND_WARNING(run, end,
                 "Code 0x%02X in row %d, column %d shows user glyph %d, which was never defined, so the cell "
                 "holds random dots. %s",
                 code, row + 1, column + 1, slot, cause);
}

static void judge_cell(const struct run *run, int row, int column, ps_t end)
{
    int address = character_address_at(run->model, row, column);
    uint8_t code = address < 0 ? ' ' : run->model->characters.ddram[address];
    int slot = character_slot_of(run->panel, code);
    if (slot >= 0 && !history_defines_glyph(run->history, slot))
        report(run, code, row, column, end);
    else if (slot < 0 && code < 2 * GLYPH_SLOTS && history_defines_glyph(run->history, code % GLYPH_SLOTS))
        NOTE(run, "ram",
             "Code 0x%02X is drawn from the ROM, not as user glyph %d: this panel is taken to have %d user "
             "glyphs, at the lowest codes only.",
             code, code % GLYPH_SLOTS, run->panel->glyph_slots);
}

static AT_END(judge)
{
    const struct characters *chip = &run->model->characters;
    for (int row = 0; row < run->panel->rows && chip->display_on; row++)
        for (int column = 0; column < run->panel->columns; column++)
            judge_cell(run, row, column, end);
    if (run->history->icons_written && run->panel->icons && !chip->icons_on)
        NOTE(run, "ram",
             "Data went to icon RAM, but the icons are off. If it was meant as a user glyph, select "
             "instruction table 0 (0x38) before the CGRAM address.");
}

const struct rule undefined_glyph_rule = {
    .name = "undefined-ram",
    .meaning = "At the end, the glass shows a user glyph that was never written",
    .cure = "Define the glyph; send no NUL or line end",
    .scope = SCOPE_CHARACTERS,
    .at_end = judge,
};
