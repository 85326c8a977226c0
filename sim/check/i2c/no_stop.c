#include "check/rule.h"

/* A read of a register takes two transfers, and a read through a backpack three. */
enum { MANY_IN_A_ROW = 8, MANY_IN_ALL = 4 };

struct state {
    uint64_t chained; /* transfers to the panel since the last STOP */
    uint64_t longest;
    ps_t since, longest_since;
};

static ON_EVENT(follow)
{
    struct state *state = run->state;
    if (!event->by_start) {
        state->chained = 0;
        return;
    }
    if (!i2c_of(run)->monitor.ended.was_open)
        state->since = event->time;
    state->chained += i2c_of(run)->for_panel && !i2c_is_read(i2c_of(run));
    if (state->chained > state->longest) {
        state->longest = state->chained;
        state->longest_since = state->since;
    }
}

static AT_END(judge)
{
    const struct state *state = run->state;
    uint64_t count = state->longest + 1;
    if (count >= (i2c_of(run)->monitor.counts.stops ? MANY_IN_A_ROW : MANY_IN_ALL) &&
        !findings_of_rule(run->findings, "repeated-start", SEVERITY_WARNING))
        FIND_WARNING(
            run, state->longest_since,
            "%llu transfers follow one another with repeated STARTs and no STOP. They are taken here, but "
            "the bus is never free, and a master that expects to send STOP may hang. End each transfer "
            "with a STOP.",
            (unsigned long long)count);
}

const struct rule no_stop_rule = {
    .name = "no-stop",
    .meaning = "Eight writes to the panel come with no STOP between them, or four with none at all",
    .cure = "End each transfer with a STOP",
    .scope = SCOPE_I2C,
    .bearing = BEARING_MARGIN,
    .state_size = sizeof(struct state),
    .on[EVENT_I2C_END] = follow,
    .at_end = judge,
};
