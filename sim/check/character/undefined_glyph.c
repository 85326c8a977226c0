#include "check/rule.h"
#include "model/character/characters.h"

static bool follows_text(const struct run *run, int row, int column)
{
    int address = column ? character_address_at(run->model, row, column - 1) : -1;
    return address >= 0 && run->model->characters.ddram[address] > ' ';
}

/* CGRAM outlasts a start-up, so without a reset it takes more than a missing glyph to make a mistake. */
static bool is_a_mistake(const struct run *run, uint8_t code, int row, int column)
{
    if (run->device->origin != ORIGIN_INITIALISATION)
        return run->device->origin == ORIGIN_RESET;
    bool ends_a_string =
        code == '\n' || code == '\r' || code == '\t' || (!code && follows_text(run, row, column));
    return ends_a_string || run->history->icons_written || run->established->glyph_rows ||
           (run->options->simulated && !run->inference->start);
}

static void report(const struct run *run, uint8_t code, int row, int column, ps_t end)
{
    int slot = character_slot_of(run->panel, code);
    if (!is_a_mistake(run, code, row, column)) {
        NOTE(run, "ram",
             "User glyph %d is on the screen, but is not defined in this capture, so it is drawn blank. "
             "Unless it was defined before the capture began, the cell holds random dots.",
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
    FIND_WARNING(run, end, "Code 0x%02X in row %d, column %d shows user glyph %d, which %s random dots. %s",
                 code, row + 1, column + 1, slot,
                 run->device->origin == ORIGIN_RESET ? "was never defined, so the cell holds"
                                                     : "is not defined in this capture, so the cell may hold",
                 cause);
}

static void judge_cell(const struct run *run, int row, int column, ps_t end)
{
    int address = character_address_at(run->model, row, column);
    uint8_t code = address < 0 ? ' ' : run->model->characters.ddram[address];
    int slot = character_slot_of(run->panel, code);
    if (slot >= 0 && !established_glyph(run->established, slot))
        report(run, code, row, column, end);
    else if (slot < 0 && code < 2 * GLYPH_SLOTS && established_glyph(run->established, code % GLYPH_SLOTS))
        NOTE(run, "ram",
             "Code 0x%02X is drawn from the ROM, not as user glyph %d: this panel is taken to have %d user "
             "glyphs, at the lowest codes only.",
             code, code % GLYPH_SLOTS, run->panel->glyph_slots);
}

static AT_END(judge)
{
    const struct characters *chip = &run->model->characters;
    for (int row = 0; row < run->panel->rows && chip->display_on &&
                      run->established->facts[FACT_SHIFT] != CERTAINTY_UNKNOWN;
         row++)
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
