#include "check/rule.h"

struct state {
    ps_t fell_at;
    bool fall_seen;
};

static ON_EVENT(start)
{
    *(struct state *)run->state =
        (struct state){event->change->arrive, run->options->wired & PIN_BIT(PIN_POWER)};
}

static ON_EVENT(measure)
{
    struct state *state = run->state;
    const struct pin_change *change = event->supply->change;
    if (run->device->in_reset && !event->supply->was_in_reset)
        *state = (struct state){change->arrive, true};
    if (!event->supply->releases_reset)
        return;
    /* A pulse that began before the capture did may have been longer than it looks. */
    ps_t margin = change->leave - state->fell_at - run->meter->gauges[PARAM_RESET_PULSE].min;
    if (state->fall_seen || meter_verdict(run->meter, margin) == VERDICT_MET)
        meter_span(run->meter, PARAM_RESET_PULSE, state->fell_at, change->leave, PIN_BIT(PIN_RST_N));
}

const struct rule reset_pulse_rule = {
    .name = "reset-pulse",
    .meaning = "The reset pin was low too briefly",
    .cure = "Hold it longer",
    .certain = true,
    .bearing = BEARING_MARGIN,
    .scope = SCOPE_EXECUTION,
    .state_size = sizeof(struct state),
    .on = {[EVENT_START] = start, [EVENT_SUPPLY] = measure},
};
