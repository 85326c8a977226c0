/* The datasheets allow Function Set only at the head of a program, or with a change of the bus's width. */
#include "check/rule.h"

enum { FUNCTION_WIDTH = 0x10, FUNCTION_LINES = 0x08 };

struct state {
    bool under_way; /* other instructions have come since the width was set */
    bool two_lines; /* as the driver has said: in a lone nibble, N is whatever D3 floats to */
};

static ON_EVENT(follow)
{
    struct state *state = run->state;
    struct instruction instruction = event->step->instruction;
    bool eight_bit = run->model->characters.eight_bit;
    state->under_way |= run->history->data_count > 0;
    if (instruction.operation != OP_FUNCTION_SET) {
        state->under_way |= instruction.operation != OP_NOTHING;
        return;
    }
    if (!parallel_of(run) || !starts_from_reset(run))
        return;
    state->under_way &= eight_bit == !!(instruction.byte & FUNCTION_WIDTH);
    bool two_lines =
        instruction.byte & FUNCTION_LINES && (!eight_bit || run->inference->rhythm.low_lines_move);
    if (state->under_way && two_lines && !state->two_lines)
        NOTE(run, "lines",
             "Two-line mode (N=1) is set late, by 0x%02X at %s, after other instructions. The datasheet "
             "allows "
             "that only at the head of the start-up, so the %s may ignore it and leave row 2 blank. It is "
             "taken here.",
             instruction.byte, MOMENT(event->time), run->panel->chip->name);
    state->two_lines = two_lines;
}

const struct rule late_lines_rule = {
    .scope = SCOPE_CHARACTERS, .state_size = sizeof(struct state), .on[EVENT_ORDER] = follow};
