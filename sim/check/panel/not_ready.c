#include "check/rule.h"

struct state {
    bool wiped; /* a reset has undone what had been written */
    ps_t wiped_at;
};

static ON_EVENT(follow_supply)
{
    if (run->history->seen)
        *(struct state *)run->state = (struct state){true, event->time};
}

static ON_EVENT(judge_byte)
{
    const struct step *step = event->step;
    if (step->fate == FATE_IN_RESET || step->fate == FATE_NO_SUPPLY)
        FIND_ERROR(run, step->time, "0x%02X was written while %s", step->instruction.byte,
                   step->fate == FATE_IN_RESET
                       ? "the reset pin was low, and is lost. Release reset first. If a capture's reset "
                         "channel is not the panel's, give --map rst_n=none."
                       : "the panel had no supply, and is lost. Initialise it again once it has.");
}

static AT_END(explain_blank_glass)
{
    const struct state *state = run->state;
    const struct device *device = run->device;
    if (!device_is_awake(device))
        FIND_WARNING(run, end, "The glass is blank because %s at the end.",
                     device->powered ? "the reset pin is low" : "the panel has no supply");
    else if (state->wiped && !(run->history->seen & OP_BIT(OP_DISPLAY)))
        FIND_WARNING(run, state->wiped_at,
                     "The glass is blank because the panel was reset, and has not been initialised since. "
                     "Initialise it again after a reset or a dip in its supply.");
    else if (run->meter->gauges[PARAM_RESET_PULSE].active && !device->reset_released &&
             !run->panel->chip->needs_reset && (run->options->wired & PINS_SUPPLY) == PINS_SUPPLY)
        NOTE(run, "reset",
             "The reset pin is never pulsed. The chip's own power-on reset needs a supply that rises fast, "
             "so pulse it.");
}

const struct rule not_ready_rule = {
    .name = "not-ready",
    .meaning = "The panel was written to in reset or without its supply, or was reset and not set up again",
    .cure = "Initialise after every reset",
    .certain = true,
    .scope = SCOPE_EXECUTION,
    .state_size = sizeof(struct state),
    .on = {[EVENT_SUPPLY] = follow_supply, [EVENT_BYTE] = judge_byte},
    .at_end = explain_blank_glass,
};
