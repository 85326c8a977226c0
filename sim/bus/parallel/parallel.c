#include "bus/parallel/parallel.h"

static bool is_eight_bit(const struct parallel_bus *parallel)
{
    return parallel->bus.target.is_eight_bit(parallel->bus.target.context);
}

static bool is_awake(const struct parallel_bus *parallel)
{
    return parallel->bus.target.is_awake(parallel->bus.target.context);
}

void parallel_follow_width(struct parallel_bus *parallel)
{
    parallel->monitor.data_pins =
        parallel->monitor.wired & (is_eight_bit(parallel) ? PINS_DATA : PINS_NIBBLE);
}

static void start(struct bus *bus, const struct pin_change *first)
{
    struct parallel_bus *parallel = (struct parallel_bus *)bus;
    parallel_monitor_start(&parallel->monitor, bus->meter, panel_pins(bus->options), first);
    parallel_follow_width(parallel);
}

static void reset(struct bus *bus)
{
    struct parallel_bus *parallel = (struct parallel_bus *)bus;
    parallel->half_done = false;
    bus->drive = (struct panel_drive){0};
    parallel_follow_width(parallel);
}

void parallel_sampled(struct parallel_bus *parallel, pins_t levels)
{
    parallel->sampled = levels & PIN_BIT(PIN_E);
    parallel->sample = (uint8_t)(levels | ~PINS_NIBBLE);
}

static void answer_read(struct parallel_bus *parallel)
{
    struct bus *bus = &parallel->bus;
    const struct strobe *strobe = &parallel->monitor.strobe;
    if (!parallel->half_done || !parallel->half.read)
        parallel->answer = bus->target.peek(bus->target.context, strobe->rs, strobe->rise);
    bus->drive.data_enable = parallel->monitor.data_pins;
    bus->drive.data =
        (parallel->half_done ? parallel->answer << 4 : parallel->answer) & bus->drive.data_enable;
}

static void finish_byte(struct parallel_bus *parallel, const struct strobe *first, const struct strobe *last,
                        uint8_t byte)
{
    struct bus *bus = &parallel->bus;
    if (last->read && !is_awake(parallel))
        return;
    if (last->read && bus->options->live)
        byte = parallel->answer;
    if (last->read && !last->rs) {
        bool known = first->read && (bus->options->live || !(first->unknown & PIN_BIT(PIN_D7)));
        struct status_read status = {byte, known, first->rise, first->fall};
        TELL(bus->listener, EVENT_STATUS, last->fall, .status = &status);
        return;
    }
    bus->target.take(bus->target.context, &(struct bus_byte){.rs = last->rs,
                                                             .read = last->read,
                                                             .byte = byte,
                                                             .begin = first->fall,
                                                             .time = last->fall,
                                                             .pins = PIN_BIT(PIN_E)});
    parallel_follow_width(parallel);
}

static void take_strobe(struct parallel_bus *parallel, const struct strobe *strobe)
{
    if (!TELL(parallel->bus.listener, EVENT_STROBE, strobe->fall, .strobe = strobe))
        return;
    if (is_eight_bit(parallel)) {
        finish_byte(parallel, strobe, strobe, strobe->data);
    } else if (parallel->half_done) {
        bool trusted = TELL(parallel->bus.listener, EVENT_PAIR, strobe->fall, .strobe = strobe);
        parallel->half_done = false;
        finish_byte(parallel, trusted ? &parallel->half : strobe, strobe,
                    (parallel->half.data & 0xf0) | strobe->data >> 4);
    } else {
        parallel->half = *strobe;
        parallel->half_done = true;
    }
}

static void follow_other_enable(struct parallel_bus *parallel, const struct pin_change *change)
{
    bool behind = parallel->bus.options->backpack.present;
    bool high = change->levels & ~change->unknown & PIN_BIT(behind ? PIN_RW : PIN_E2);
    parallel->other_pulses += parallel->other_is_high && !high && parallel->other_is_alone;
    parallel->other_is_alone = (parallel->other_is_alone || !parallel->other_is_high) &&
                               !(behind && change->levels & PIN_BIT(PIN_E));
    parallel->other_is_high = high;
}

static void step(struct bus *bus, const struct pin_change *change)
{
    struct parallel_bus *parallel = (struct parallel_bus *)bus;
    if ((parallel->monitor.unknown ^ change->unknown) & PIN_BIT(PIN_E))
        TELL(bus->listener, EVENT_E_UNKNOWN, change->time, .change = change);
    if (parallel->other_is_high || change->levels & (PIN_BIT(PIN_RW) | PIN_BIT(PIN_E2)))
        follow_other_enable(parallel, change);
    enum parallel_event event = parallel_monitor_step(&parallel->monitor, change);
    struct strobe *strobe = &parallel->monitor.strobe;
    if (event == PARALLEL_E_ROSE && strobe->read && is_awake(parallel))
        answer_read(parallel);
    if (event != PARALLEL_E_FELL)
        return;
    bus->drive = (struct panel_drive){0};
    if (strobe->read && bus->options->backpack.present) {
        strobe->data = parallel->sample;
        strobe->unknown = parallel->sampled ? 0 : PINS_DATA;
        parallel->sampled = false;
    }
    if (strobe->counts)
        take_strobe(parallel, strobe);
    else
        TELL(bus->listener, EVENT_FIRST_FALL, strobe->fall);
}

static bool in_transfer(const struct bus *bus)
{
    const struct parallel_bus *parallel = (const struct parallel_bus *)bus;
    return parallel->half_done || parallel->monitor.levels & PIN_BIT(PIN_E);
}

static void count(const struct bus *bus, struct bus_counts *counts)
{
    counts->strobes = ((const struct parallel_bus *)bus)->monitor.strobes;
}

static const struct wire wires[] = {
    {"e",
     "E",
     6,
     'e',
     PIN_BIT(PIN_E),
     {{" e ", 0, false},
      {" en ", 3, false},
      {" enable enabled ena enb strobe ", 6, false},
      {" oe latch ", 12, false}}},
    {"e2", "E2", 13, 'f', PIN_BIT(PIN_E2), {{0}}}, /* named as E is, with a 2 */
    {"rs",
     "RS",
     4,
     's',
     PIN_BIT(PIN_RS),
     {{" rs regsel regselect registersel registerselect ", 0, true},
      {" di cd datacmd cmddata ", 6, false},
      {" a0 sel select ", 12, false}}},
    {"rw", "R/W", 5, 'w', PIN_BIT(PIN_RW), {{" rw rnw rwn rwb readwrite ", 0, true}}},
    {"d",
     "Data",
     7,
     'd',
     PINS_DATA,
     {{" db ", 0, false},
      {" d sfd ", 1, false},
      {" data dat dq databus dbus ", 2, false},
      {" dout bus nibble nib ", 6, false}}},
    {0},
};

static const struct limit_words limits[] = {
    {PARAM_TCYCE, "One rise of E to the next",
     "Wait longer from one strobe to the next, also between the two nibbles of a byte."},
    {PARAM_PWEH, "E high", "Keep E high for longer."},
    {PARAM_TAS, "RS and R/W before E rises", "Set RS and R/W first, and raise E in a later step."},
    {PARAM_TAH, "RS and R/W after E falls", "Lower E first, and change RS and R/W in a later step."},
    {PARAM_TDSW, "The data before E falls", "Set the data earlier, or keep E high for longer."},
    {PARAM_TH, "The data after E falls",
     "Lower E first, and change the data in a later step; otherwise the panel may take the new data."},
    {PARAM_TDDR, "The time that the host allows before it samples; in `lcdsim` only",
     "Keep E high for longer before sampling the data."},
    {PARAM_TDHR, "The time that the host needs the data held; in `lcdsim` only",
     "Sample the data before lowering E."},
    {PARAM_TER, "E's rise from 30 % to 70 %, in a capture in volts",
     "Shorten E's wire, or drive it with a buffer."},
    {PARAM_TEF, "E's fall from 70 % to 30 %, in a capture in volts",
     "Shorten E's wire, or drive it with a buffer."},
    {PARAM_HIGH_LEVEL,
     "Each line's level while it is high, in a capture in volts; on I2C too. A warning while the limit is "
     "assumed",
     "Use a level shifter, or pull up to the panel's own supply. If the panel runs at another supply, give "
     "--supply."},
    {PARAM_POLL_WAIT,
     "An instruction to the first read of the busy flag. A warning while the limit is assumed",
     "Wait that long after each instruction before reading the busy flag."},
    {0},
};

const struct bus_type parallel_bus = {
    .name = "parallel",
    .wires = wires,
    .limits = limits,
    .size = sizeof(struct parallel_bus),
    .start = start,
    .step = step,
    .reset = reset,
    .in_transfer = in_transfer,
    .count = count,
};
