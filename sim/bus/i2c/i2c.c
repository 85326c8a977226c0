#include "bus/i2c/i2c.h"

#include "bus/expander/adapter.h"

void i2c_start_expander(struct i2c_bus *i2c)
{
    const struct run_options *options = i2c->bus.options;
    expander_start(&i2c->expander, options->backpack.chip,
                   options->live || options->wired & PIN_BIT(PIN_POWER));
}

static void start(struct bus *bus, const struct pin_change *first)
{
    struct i2c_bus *i2c = (struct i2c_bus *)bus;
    const struct run_options *options = bus->options;
    i2c_monitor_start(&i2c->monitor, bus->meter, options->edge_rates, first);
    i2c_start_expander(i2c);

    int given = bus->behind ? options->backpack.address : options->address;
    i2c->first = bus->panel->address_first;
    i2c->last = bus->panel->address_last;
    if (!panel_has_glass(bus->panel) || (bus->behind && !given))
        i2c->first = i2c->last = I2C_NOBODY;
    else if (given || options->live)
        i2c->first = i2c->last = given ? given : bus->panel->address_first;
}

static void reset(struct bus *bus)
{
    struct i2c_bus *i2c = (struct i2c_bus *)bus;
    i2c->for_panel = i2c->sending = bus->drive.sda_low = false;
    i2c_start_expander(i2c);
}

static void decide_ack(struct i2c_bus *i2c)
{
    struct bus *bus = &i2c->bus;
    bool is_address = i2c->monitor.index == 0;
    if (is_address)
        i2c->for_panel = i2c_may_be_panel(i2c, i2c_address(i2c));
    if (!bus->options->live)
        return;
    bus->drive.sda_low = i2c->for_panel && (!i2c_is_read(i2c) || (is_address && !i2c_reads_in_vain(i2c))) &&
                         bus->target.is_awake(bus->target.context);
    if (is_address && !bus->drive.sda_low)
        i2c->for_panel = false;
}

static void measure_wires(const struct i2c_bus *i2c, ps_t time)
{
    const struct bus *bus = &i2c->bus;
    int64_t pulldown = bus->panel->timing.ack_ohm, pullup = bus->options->pullup_ohm;
    if (pullup && bus->drive.sda_low && !i2c->sending) {
        int64_t total = pulldown + pullup;
        meter_value(bus->meter, PARAM_ACK_LEVEL, (bus->panel->supply_mv * pulldown + total / 2) / total,
                    i2c->monitor.fall.time, time, PIN_BIT(PIN_SDA));
    }
    if (bus->options->bus_cap_ff && i2c->monitor.counts.bytes == 1)
        meter_value(bus->meter, PARAM_CB, bus->options->bus_cap_ff, time, time, PINS_I2C);
}

static void take_address(struct i2c_bus *i2c, ps_t time)
{
    struct address_tally *tally = &i2c->at[i2c_address(i2c)];
    TELL(i2c->bus.listener, EVENT_I2C_ADDRESS, time);
    if (i2c_reads_in_vain(i2c))
        return;
    if (i2c->monitor.acknowledged)
        tally->answered = true;
    else if (!(tally->answered && i2c_may_be_panel(i2c, i2c_address(i2c))) && !tally->refusals++)
        tally->first_refusal = time;
}

static void pass_to_chip(struct i2c_bus *i2c, ps_t time)
{
    const struct bus_target *target = &i2c->bus.target;
    uint8_t byte = i2c->monitor.byte;
    if (control_bytes_step(&i2c->control, byte))
        target->take(
            target->context,
            &(struct bus_byte){
                .rs = i2c->control.rs, .byte = byte, .begin = time, .time = time, .pins = PIN_BIT(PIN_SCL)});
    else
        TELL(i2c->bus.listener, EVENT_I2C_CONTROL, time);
    i2c->last_rs = i2c->control.rs;
}

static void read_from_chip(struct i2c_bus *i2c, ps_t time)
{
    const struct bus_target *target = &i2c->bus.target;
    if (i2c->last_rs && !i2c_reads_in_vain(i2c))
        target->take(target->context, &(struct bus_byte){.rs = true,
                                                         .read = true,
                                                         .byte = i2c->monitor.byte,
                                                         .begin = time,
                                                         .time = time,
                                                         .pins = PIN_BIT(PIN_SCL)});
}

/* Each byte is fetched in the ACK clock before it. The master's NACK ends them. */
static void fetch_answer(struct i2c_bus *i2c, ps_t time)
{
    const struct bus *bus = &i2c->bus;
    i2c->sending = i2c->for_panel && i2c->monitor.acknowledged;
    if (i2c->sending)
        i2c->answer = bus->behind ? adapter_peek(&i2c->expander, bus->behind)
                                  : bus->target.peek(bus->target.context, i2c->last_rs, time);
}

static void take_data(struct i2c_bus *i2c, ps_t time)
{
    struct bus *behind = i2c->bus.behind;
    if (!TELL(i2c->bus.listener, EVENT_I2C_BYTE, time))
        return;
    i2c->panel_bytes += !i2c_is_read(i2c) && i2c_may_be_panel(i2c, i2c_address(i2c));
    if (!i2c->for_panel)
        return;
    if (behind && i2c_is_read(i2c))
        adapter_read(&i2c->expander, behind, i2c->monitor.byte);
    else if (behind && (i2c->monitor.acknowledged || !i2c->at[i2c_address(i2c)].answered))
        adapter_write(&i2c->expander, behind, i2c->monitor.byte, i2c->monitor.index == 1, time);
    else if (!behind)
        (i2c_is_read(i2c) ? read_from_chip : pass_to_chip)(i2c, time);
}

static void take_event(struct i2c_bus *i2c, enum i2c_event event, ps_t time)
{
    if (event == I2C_ACK_DUE) {
        decide_ack(i2c);
    } else if (event == I2C_BYTE) {
        measure_wires(i2c, time);
        (i2c->monitor.index == 0 ? take_address : take_data)(i2c, time);
        if (i2c->bus.options->live && i2c_is_read(i2c))
            fetch_answer(i2c, time);
    } else if (event == I2C_ACK_OVER) {
        i2c->bus.drive.sda_low = false;
    } else {
        TELL(i2c->bus.listener, EVENT_I2C_END, time, .by_start = event == I2C_START);
        i2c->for_panel = i2c->sending = i2c->bus.drive.sda_low = false;
        i2c->control = (struct control_bytes){0};
    }
}

static void step(struct bus *bus, const struct pin_change *change)
{
    struct i2c_bus *i2c = (struct i2c_bus *)bus;
    if (change->unknown & PINS_I2C)
        TELL(bus->listener, EVENT_I2C_UNKNOWN, change->time, .change = change);
    enum i2c_event event = i2c_monitor_step(&i2c->monitor, change);
    if (event != I2C_NOTHING)
        take_event(i2c, event, change->time);
    if (i2c->sending && !i2c->monitor.scl && i2c->monitor.bits < I2C_BYTE_CLOCKS - 1)
        bus->drive.sda_low = !(i2c->answer << i2c->monitor.bits & 0x80);
}

static size_t run(struct bus *bus, const struct pin_change *changes, size_t count)
{
    struct i2c_bus *i2c = (struct i2c_bus *)bus;
    const struct pin_change *next = changes;
    for (bool plain = !bus->options->live && !bus->options->edge_rates; plain;) {
        enum i2c_event event = i2c_monitor_run(&i2c->monitor, bus->levels, &next, changes + count);
        bus->levels = next > changes ? next[-1].levels : bus->levels;
        if ((plain = event != I2C_NOTHING))
            take_event(i2c, event, next[-1].time);
    }
    return (size_t)(next - changes);
}

static bool in_transfer(const struct bus *bus)
{
    return ((const struct i2c_bus *)bus)->monitor.open;
}

static void count(const struct bus *bus, struct bus_counts *counts)
{
    const struct i2c_counts *own = &((const struct i2c_bus *)bus)->monitor.counts;
    counts->starts = own->starts;
    counts->repeated_starts = own->repeated_starts;
    counts->stops = own->stops;
    counts->bytes = own->bytes;
    counts->nacks = own->nacks;
}

static const struct wire wires[] = {
    {"scl",
     "SCL",
     2,
     'c',
     PIN_BIT(PIN_SCL),
     {{" scl ", 0, true}, {" i2csclk i2csck i2cclk i2cclock i2cscl iicclk iicsclk ", 2, true}}},
    {"sda",
     "SDA",
     3,
     'a',
     PIN_BIT(PIN_SDA),
     {{" sda ", 0, true}, {" sdat i2cdat i2cdata i2csda iicdat iicdata ", 2, true}}},
    {0},
};

static const struct limit_words limits[] = {
    {PARAM_FSCL, "One rise of SCL to the next", "Slow the clock."},
    {PARAM_TLOW, "SCL low", "Keep SCL low for longer, or slow the clock."},
    {PARAM_THIGH, "SCL high", "Keep SCL high for longer; a slow rise comes out of this time."},
    {PARAM_TSU_DAT, "SDA's last change to SCL's rise. Some chips want far more than the I2C standard",
     "Change SDA sooner after SCL falls, or keep SCL low for longer."},
    {PARAM_THD_DAT,
     "SCL's fall to the master's first change of SDA. The maximum does not bind a stretched low phase",
     "Change SDA just after SCL has fallen: not with it, and not in mid-low."},
    {PARAM_TSU_STA, "SCL's rise to a repeated START",
     "Wait longer between raising SCL and lowering SDA for a repeated START."},
    {PARAM_THD_STA, "A START to SCL's fall",
     "Wait longer between lowering SDA for a START and lowering SCL."},
    {PARAM_TSU_STO, "SCL's rise to a STOP", "Wait longer between raising SCL and raising SDA for a STOP."},
    {PARAM_TBUF, "A STOP to the next START", "Wait longer between a STOP and the next START."},
    {PARAM_TR, "Rise time, in `lcdsim`, which names the pull-up to use, or in a capture in volts",
     "Change the pull-ups."},
    {PARAM_TF, "Fall time, in a capture in volts; in `lcdsim`, only against its maximum",
     "Shorten the wires, or take series resistors out."},
    {PARAM_CB, "The capacitance given by `--bus-cap`", "Shorten the wires, or take devices off the bus."},
    {PARAM_ACK_LEVEL,
     "The level of the chip's ACK against `--pullup`, or in a capture in volts. The message names the "
     "pull-up to use",
     "The chip sinks little current, so its ACK may read as a NACK."},
    {0},
};

const struct bus_type i2c_bus = {
    .name = "i2c",
    .wires = wires,
    .limits = limits,
    .size = sizeof(struct i2c_bus),
    .start = start,
    .step = step,
    .run = run,
    .reset = reset,
    .in_transfer = in_transfer,
    .count = count,
};
