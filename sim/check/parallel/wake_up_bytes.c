#include "check/rule.h"

/* The nibbles 3, 0, and at last 2, 0. */
struct state {
    int matched; /* an even number, but for the 3 or 2 that has just come */
    int last;    /* nibble; -1 for data */
    ps_t since;
    bool is_eight_bit;
};

static ON_EVENT(follow)
{
    struct state *state = run->state;
    const struct strobe *strobe = event->strobe;
    if (strobe->read)
        return;
    int nibble = strobe->rs ? -1 : strobe_nibble(strobe), last = state->last;
    state->last = nibble;
    if (!state->matched && nibble == 3 && (last || run->inference->rhythm.strobes == 1)) {
        state->matched = 1;
        state->since = strobe->rise;
    } else if (state->matched % 2 ? nibble == 0 : state->matched && (nibble == 3 || nibble == 2)) {
        state->matched += state->matched < COUNT_CAP;
    } else {
        state->matched = 0;
    }
    if (state->matched && last == 2 && state->is_eight_bit && !run->inference->rhythm.low_lines_move)
        FIND_WARNING(run, state->since,
                     "The wake-up is sent as whole bytes, 0x30 and 0x20, so an extra 0 nibble follows each 3 "
                     "and the 2. The controller takes the last of those as the first half of a byte, and all "
                     "that follows is out of step. Send 3, 3, 3 and 2 with one strobe each.");
    state->matched *= last != 2;
    state->is_eight_bit = run->model->characters.eight_bit;
}

const struct rule wake_up_bytes_rule = {
    .name = "wake-up",
    .meaning = "0x30 and 0x20 are sent as pairs of nibbles, which leaves a 0 nibble too many",
    .cure = "One strobe for each of 3, 3, 3, 2",
    .certain = true,
    .scope = SCOPE_PARALLEL,
    .state_size = sizeof(struct state),
    .on[EVENT_STROBE] = follow,
};
