/* Points out text and addresses that suit another order of rows than the glass has. */
#include "check/rule.h"
#include "model/character/characters.h"

enum { PADDING = 2, GAP = 3 }; /* in spaces */

struct state {
    int row, column; /* of the last character; the row is -1 off the glass */
    int spaces;      /* in a row, up to that one; it stops at GAP */
    bool has_gap;    /* in that row */
};

static void note_row_end(const struct run *run, int row, int column)
{
    const struct state *state = run->state;
    /* A row with padding or a gap is laid out, by a driver that writes frames in the order of DDRAM. The
     * board's library always does. */
    bool is_laid_out = run->options->host || state->spaces >= PADDING || state->has_gap;
    bool continues =
        run->history->data_count && state->row >= 0 && !is_laid_out && run->model->characters.increment;
    if (continues && state->column == run->panel->columns - 1 && column == 0 && row != state->row + 1 &&
        row != 0)
        NOTE(run, "row-end",
             "Text crossed the end of row %d and went on in row %d: the addresses run through rows 1, 3, 2 "
             "and 4. For reading order, set the address at the start of each row.",
             state->row + 1, row + 1);
}

static void follow_character(const struct run *run, uint8_t byte)
{
    struct state *state = run->state;
    int row, column;
    bool visible = character_cell_of(run->model, run->model->characters.address, &row, &column);
    if (visible && knows(run, FACT_ADDRESS) && run->established->facts[FACT_SHIFT] != CERTAINTY_UNKNOWN)
        note_row_end(run, row, column);
    state->spaces = byte == ' ' ? state->spaces + (state->spaces < GAP) : 0;
    state->has_gap = visible && (state->spaces == GAP || (state->has_gap && row == state->row));
    state->row = visible ? row : -1;
    state->column = column;
}

static ON_EVENT(follow_step)
{
    struct instruction instruction = event->step->instruction;
    uint8_t address = instruction.byte & 0x7f;
    if (run->panel->rows < 3)
        return;
    if (instruction.operation == OP_WRITE && run->model->characters.ram == RAM_DISPLAY)
        follow_character(run, instruction.byte);
    else if (instruction.operation == OP_DDRAM_ADDRESS && run->panel->rows == 4 &&
             run->panel->columns == 16 && address % SECOND_LINE == 20)
        NOTE(run, "geometry",
             "Address 0x%02X starts a row on a 20x4 panel, but on 16x4 it is column 5: rows 3 and 4 start at "
             "0x10 and 0x50.",
             address);
}

const struct rule row_order_rule = {
    .scope = SCOPE_CHARACTERS, .state_size = sizeof(struct state), .on[EVENT_STEP] = follow_step};
