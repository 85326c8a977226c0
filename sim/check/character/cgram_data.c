#include "check/rule.h"

enum { PATTERN_ROWS = GLASS_CELL_HEIGHT - 1 };

#define RESTORE_ADDRESS "Set a DDRAM address before writing text again."

/* A row may carry junk in its three spare bits, so one among proper rows of the glyph just addressed is let
 * pass. */
static bool looks_like_text(const struct history *history, uint8_t byte)
{
    bool directly_addressed =
        history->order.instruction.operation == OP_CGRAM_ADDRESS && history->data_count < GLASS_CELL_HEIGHT;
    return byte >= 0x20 && byte < 0x7f && (!directly_addressed || history->small_bytes == 0);
}

static void judge_write(const struct run *run, const struct step *step)
{
    int *run_start = run->state;
    uint8_t byte = step->instruction.byte, address = run->model->characters.address;
    if (!run->history->data_count)
        *run_start = address;
    if (looks_like_text(run->history, byte))
        FIND_WARNING(run, step->time,
                     "'%c' (0x%02X) looks like text, but the address counter points into CGRAM, so it "
                     "overwrote row %d of glyph %d and does not appear. " RESTORE_ADDRESS
                     " Row 2 is instruction 0xC0, not 0x40.",
                     byte, byte, address % GLASS_CELL_HEIGHT, address / GLASS_CELL_HEIGHT);
}

/* Rewriting some rows of a glyph is fine. Spilling over from a whole one, or leaving a new one half made, is
 * not. */
static void judge_end_of_data(const struct run *run)
{
    const struct characters *chip = &run->model->characters;
    const struct history *history = run->history;
    const int *run_start = run->state;
    int rows = chip->address % GLASS_CELL_HEIGHT, slot = chip->address / GLASS_CELL_HEIGHT;
    if (chip->ram != RAM_GLYPHS || !history->data_count || !chip->increment || rows == 0 ||
        rows == PATTERN_ROWS || *run_start % GLASS_CELL_HEIGHT)
        return;
    bool spilled = history->data_count > GLASS_CELL_HEIGHT;
    bool half_made =
        history->data_count > 1 && starts_from_reset(run) && !established_glyph(run->established, slot);
    bool strayed = history->order.instruction.operation != OP_CGRAM_ADDRESS;
    bool prints_its_code = history->data_count == GLASS_CELL_HEIGHT + 1 &&
                           history->last.instruction.byte == slot - 1 && slot > 1;
    if (history->ends_abruptly ? prints_its_code : spilled || half_made || strayed)
        FIND_WARNING(
            run, history->last.time,
            "Data went to CGRAM and left a partial glyph: only %d row%s of glyph %d, which has 8. If that "
            "was meant for the screen, the address counter still pointed into CGRAM. " RESTORE_ADDRESS,
            rows, PLURAL(rows), slot);
}

static ON_EVENT(follow_step)
{
    if (!knows(run, FACT_TABLE) && model_is_extended(run->model))
        return;
    if (event->step->instruction.operation != OP_WRITE)
        judge_end_of_data(run);
    else if (run->model->characters.ram == RAM_GLYPHS)
        judge_write(run, event->step);
}

static AT_END(follow_end)
{
    if (!run->history->cut_off && (knows(run, FACT_TABLE) || !model_is_extended(run->model)))
        judge_end_of_data(run);
}

const struct rule cgram_data_rule = {
    .name = "cgram-data",
    .meaning = "Text-like bytes or a partial glyph went to CGRAM",
    .cure = "Set a DDRAM address after defining a glyph",
    .scope = SCOPE_CHARACTERS,
    .state_size = sizeof(int),
    .on[EVENT_TURN] = follow_step,
    .at_end = follow_end,
};
