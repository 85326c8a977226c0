#include "check/rule.h"

struct state {
    int count;
    struct strobe first[WAKE_UP_STROBES + 1];
};

static AT_END(judge)
{
    const struct state *state = run->state;
    const struct strobe *first = state->first;
    int three = strobe_nibble(&first[0]), two = strobe_nibble(&first[3]);
    if (state->count <= WAKE_UP_STROBES || !has_wake_up_shape(first) || run->inference->rhythm.low_lines_move)
        return;
    if (!first[0].rs && (three != 3 || two != 2))
        FIND_ERROR(run, first[0].rise,
                   "The wake-up nibbles 3, 3, 3, 2 arrive as %X, %X, %X, %X: D4 to D7 are in the wrong "
                   "order, in the wiring, in the program or in --map.",
                   three, three, three, two);
    else if (first[0].rs && three == 3 && two == 2 && !(run->options->wired & PINS_LOW_NIBBLE))
        FIND_ERROR(run, first[0].rise,
                   "The wake-up nibbles 3, 3, 3, 2 arrive with RS high, as data: RS is inverted, stuck high "
                   "or on the wrong pin.");
}

static ON_EVENT(follow_strobe)
{
    struct state *state = run->state;
    if (!event->strobe->read && state->count <= WAKE_UP_STROBES)
        state->first[state->count++] = *event->strobe;
}

const struct rule wake_up_wiring_rule = {
    .name = "wiring",
    .meaning = "The wake-up nibbles arrive on the wrong lines, or with RS high",
    .cure = "Mend the wires, or correct `--map`",
    .certain = true,
    .scope = SCOPE_PARALLEL,
    .state_size = sizeof(struct state),
    .on[EVENT_STROBE] = follow_strobe,
    .at_end = judge,
};
