#include "check/rule.h"

enum {
    CLEARS_IN_A_ROW = 8,
    LONGEST_ROUND = 30, /* in Clear's own time: beyond that, the glass is full nearly all of the time */
};

struct state {
    int rounds;
    bool drawn;
    ps_t first_at, last_at;
};

static ON_EVENT(follow)
{
    struct state *state = run->state;
    enum operation operation = event->step->instruction.operation;
    state->drawn |= run->history->data_count && run->model->characters.ram == RAM_DISPLAY;
    if (operation != OP_CLEAR || !state->drawn || run->options->untimed)
        return;
    bool goes_on =
        state->rounds && run->model->characters.display_on &&
        event->time - state->last_at <= LONGEST_ROUND * model_duration(run->model, OP_CLEAR, OSC_TYP);
    *state = (struct state){goes_on ? state->rounds + (state->rounds < COUNT_CAP) : 1, false,
                            goes_on ? state->first_at : event->time, event->time};
    if (state->rounds == CLEARS_IN_A_ROW)
        FIND_WARNING(
            run, state->first_at,
            "The screen is cleared and written again every %s, so it flickers and looks faint. Clear it "
            "once, and then set the address and overwrite only what changes, padded with spaces.",
            SPAN((event->time - state->first_at) / (CLEARS_IN_A_ROW - 1)));
}

const struct rule flicker_rule = {
    .name = "flicker",
    .meaning =
        "Eight Clears in a row, each with new text, come within 30 times their own length of one another",
    .cure = "Overwrite in place of clearing",
    .scope = SCOPE_CHARACTERS,
    .state_size = sizeof(struct state),
    .on[EVENT_ORDER] = follow,
};
