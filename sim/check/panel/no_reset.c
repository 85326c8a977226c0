/* A chip that has no power-on reset of its own. */
#include "check/rule.h"

struct state {
    ps_t powered_at;
    bool pulsed;
};

static ON_EVENT(start)
{
    *(struct state *)run->state = (struct state){event->time, run->device->in_reset};
}

static ON_EVENT(follow_supply)
{
    struct state *state = run->state;
    const struct limit *limit = &run->panel->timing.limits[PARAM_RESET_DELAY];
    if (!event->supply->was_powered)
        *state = (struct state){event->time, false};
    if (!run->device->in_reset || state->pulsed)
        return;
    state->pulsed = true;
    if (limit->present && run->options->wired & PIN_BIT(PIN_POWER))
        meter_value(run->meter, PARAM_RESET_DELAY, event->time - state->powered_at, state->powered_at,
                    event->time, PINS_SUPPLY);
}

static AT_END(judge)
{
    const struct state *state = run->state;
    const char *name = run->panel->chip->name;
    if (!run->panel->chip->needs_reset || state->pulsed || !run->device->writes || !starts_from_reset(run))
        return;
    if ((run->options->wired & PINS_SUPPLY) == PINS_SUPPLY)
        FIND_WARNING(
            run, end,
            "The reset pin was never low after power-on, and the %s has no reset of its own. It is drawn as "
            "if it had been reset, but a real one may stay blank. Hold the pin low while the supply rises.",
            name);
    else
        NOTE(run, "reset",
             "The input shows no pulse on the reset pin. The %s has no reset of its own, and may stay blank "
             "without one.",
             name);
}

const struct rule no_reset_rule = {
    .name = "no-reset",
    .meaning = "A chip that has no power-on reset got no pulse on its reset pin",
    .cure = "Pulse it after power-on",
    .certain = true,
    .scope = SCOPE_EXECUTION,
    .state_size = sizeof(struct state),
    .on = {[EVENT_START] = start, [EVENT_SUPPLY] = follow_supply},
    .at_end = judge,
};
