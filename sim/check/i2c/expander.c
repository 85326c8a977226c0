/* Mistakes with an expander's registers. */
#include "check/rule.h"

struct state {
    bool was_high; /* E's bit of the latch */
    uint64_t lost_pulses;
    ps_t first_lost;
};

static void follow_enable(const struct run *run, ps_t time)
{
    struct state *state = run->state;
    const struct backpack *pins = &run->options->backpack;
    const struct expander_port *port = &i2c_of(run)->expander.ports[pins->port];
    bool high = port->latch >> pins->e & 1;
    if (state->was_high && !high && port->inputs >> pins->e & 1 && !state->lost_pulses++)
        state->first_lost = time;
    state->was_high = high;
}

static ON_EVENT(judge)
{
    const struct i2c_bus *i2c = i2c_of(run);
    const struct expander *expander = &i2c->expander;
    if (!i2c->bus.behind || !i2c->for_panel)
        return;
    follow_enable(run, event->time);
    if (event->kind != EVENT_I2C_END || i2c_is_read(i2c) || i2c->monitor.ended.index < 2)
        return;
    if (expander->overran)
        FIND_WARNING(
            run, event->time,
            "A write to the %s's port ran on into IODIR, since the register's address goes up with each "
            "byte. That turns pins into inputs. Write one byte a transfer, or set SEQOP in IOCON first.",
            expander->type->name);
    else if (expander->strayed)
        FIND_WARNING(run, event->time,
                     "A write went to an address at which the %s has no register, and is ignored here. Is "
                     "the driver for another expander?",
                     expander->type->name);
}

static AT_END(judge_direction)
{
    const struct state *state = run->state;
    if (state->lost_pulses)
        FIND_ERROR(run, state->first_lost,
                   "The driver pulsed E, on %s%d, while that pin was an input, so the pulses never left the "
                   "%s. Its pins are inputs after power-on: write 0 to IODIR first.",
                   backpack_output_prefix(&run->options->backpack), run->options->backpack.e,
                   i2c_of(run)->expander.type->name);
    else if (i2c_of(run)->bus.behind && i2c_of(run)->expander.outputs_assumed[run->options->backpack.port])
        NOTE(run, "backpack",
             "The capture has no write to IODIR, so the %s's pins are assumed to be outputs already. After "
             "power-on they are inputs, and nothing reaches the panel: if the glass is blank, see that the "
             "driver writes 0 to IODIR first.",
             i2c_of(run)->expander.type->name);
}

const struct rule expander_rule = {
    .name = "expander",
    .meaning = "An MCP230xx's pins are still inputs, a write ran on into IODIR, or it went to no register",
    .cure = "Write 0 to IODIR; set SEQOP before a stream of bytes",
    .certain = true,
    .scope = SCOPE_I2C,
    .state_size = sizeof(struct state),
    .on = {[EVENT_I2C_BYTE] = judge, [EVENT_I2C_END] = judge},
    .at_end = judge_direction,
};
