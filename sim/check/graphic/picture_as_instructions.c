#include "check/rule.h"

/* More than any start-up has. A fade has more, but all of them are defined. */
enum { MOST_IN_A_ROW = 80, FEW_UNDEFINED = 8 };

struct state {
    int in_a_row, undefined; /* since the last data */
    bool found;
    ps_t since;
};

static ON_EVENT(follow)
{
    struct state *state = run->state;
    if (state->found)
        return;
    if (run->history->last.instruction.operation == OP_WRITE || !state->in_a_row)
        *state = (struct state){.since = event->time};
    state->in_a_row += state->in_a_row < COUNT_CAP;
    state->undefined += event->step->instruction.operation == OP_RESERVED;
    state->found = state->in_a_row > MOST_IN_A_ROW && state->undefined > FEW_UNDEFINED;
}

static AT_END(judge)
{
    const struct state *state = run->state;
    if (state->found && !findings_of_rule(run->findings, "wiring", SEVERITY_WARNING))
        FIND_WARNING(
            run, state->since,
            "More than %d instructions come in a row, and many are undefined, so they are probably the "
            "picture. %s",
            MOST_IN_A_ROW,
            i2c_of(run) ? "Send control byte 0x40 before data."
                        : "D/C must be high for data, and low for instructions.");
}

const struct rule picture_as_instructions_rule = {
    .name = "wrong-rs",
    .meaning = "The picture seems to have come as instructions",
    .cure = "D/C is high for data; on I2C its control byte is 0x40",
    .scope = SCOPE_DOTS,
    .state_size = sizeof(struct state),
    .on[EVENT_ORDER] = follow,
    .at_end = judge,
};
