/* An OLED's pump, switched on after its display. */
#include "check/rule.h"
#include "model/lcd_voltage.h"

struct state {
    bool late; /* and no Display On has followed */
    ps_t time;
};

static ON_EVENT(follow)
{
    struct state *state = run->state;
    struct instruction instruction = event->step->instruction;
    if (!run->panel->chip->lights || run->panel->outside_voltage ||
        (instruction.operation != OP_POWER && (instruction.operation != OP_DISPLAY || !state->late)))
        return;
    struct model after = *run->model, dark;
    model_execute(&after, instruction);
    if (instruction.operation == OP_POWER) {
        if (model_display_is_on(&after) && !model_lcd_mv(run->model) && model_lcd_mv(&after))
            *state = (struct state){true, event->time};
        return;
    }
    /* Of the display's switches, only Display On lights a chip that was just reset. */
    model_start(&dark, run->panel, MODEL_RESET_BLANK);
    model_execute(&dark, instruction);
    state->late = !model_display_is_on(&dark);
}

static AT_END(judge)
{
    const struct state *state = run->state;
    if (state->late && model_lcd_mv(run->model) && !run->history->cut_off)
        FIND_WARNING(run, state->time,
                     "The charge pump was switched on after the display, which the datasheet does not allow. "
                     "The glass is drawn lit, but a real one may stay dark. %s",
                     model_lcd_how_to_set(run->model, true));
}

const struct rule pump_order_rule = {
    .name = "pump-order",
    .meaning = "An OLED's charge pump was switched on while the display was on, and no Display On followed",
    .cure = "Switch the pump on first",
    .certain = true,
    .bearing = BEARING_MARGIN,
    .scope = SCOPE_DOTS,
    .state_size = sizeof(struct state),
    .on[EVENT_ORDER] = follow,
    .at_end = judge,
};
