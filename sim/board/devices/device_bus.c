#include "board/devices/device_bus.h"

#include <inttypes.h>
#include <stdlib.h>

#include "base/message.h"
#include "base/minmax.h"
#include "board/board_rules.h"
#include "bus/answer.h"
#include "bus/i2c/monitor.h"

enum { SUPPLY_MV = 3300, DATA_BITS = 8 };
enum { STUCK_CLOCKS = 10 }; /* past a register's number and its ACK, and within one bus clear of any bit */

struct chip {
    const struct device_plan *plan;
    void *state;
    size_t events_done;
    ps_t absent_until, stretch;
    bool gets_stuck; /* in its next transfer */
    uint64_t transfers;
};

struct device_bus {
    struct checker *checker;
    struct timing_table limits;
    struct meter meter;
    struct i2c_monitor monitor;
    struct answer answer;
    bool powered;
    pins_t levels;

    struct chip *addressed;
    bool sda_low, sending;
    uint8_t byte;     /* that is being sent */
    int stuck_clocks; /* for which SDA stays low, whatever else happens */
    ps_t scl_low_until;
    int unanswered; /* the first address that nobody took, or -1 */

    size_t count;
    struct chip chips[];
};

static uint64_t *report_breach(void *context, const struct measurement *measurement,
                               UNUSED enum verdict verdict)
{
    const struct device_bus *bus = context;
    enum parameter parameter = measurement->parameter;
    enum unit unit = parameter_unit(parameter);
    bool is_rate = unit == UNIT_HZ;
    checker_report(
        bus->checker, &device_timing_rule, SEVERITY_ERROR, measurement->to,
        "%s (%s) is %s, and the %s needs %s %s. %s", parameter_title(parameter), parameter_symbol(parameter),
        format_quantity(is_rate ? reciprocal(measurement->value) : measurement->value, unit).text,
        bus->chips[0].plan->type->name, is_rate || measurement->limit_is_max ? "at most" : "at least",
        format_quantity(is_rate ? reciprocal(measurement->limit) : measurement->limit, unit).text,
        parameter == PARAM_TR ? "Use stronger pull-ups or shorter wires." : "Slow the clock.");
    return NULL;
}

static void forget_transfer(struct device_bus *bus)
{
    bus->addressed = NULL;
    bus->sda_low = bus->sending = false;
}

static void bring_up_to(struct chip *chip, ps_t now)
{
    const struct device_plan *plan = chip->plan;
    for (; chip->events_done < plan->event_count && plan->events[chip->events_done].time <= now;
         chip->events_done++) {
        const struct device_event *event = &plan->events[chip->events_done];
        plan->type->run_until(chip->state, event->time);
        if (event->setting == SETTING_ABSENT)
            chip->absent_until = event->time + smaller(event->value, NEVER - event->time);
        else if (event->setting == SETTING_STRETCH)
            chip->stretch = event->value;
        else if (event->setting == SETTING_STUCK)
            chip->gets_stuck = true;
        else
            plan->type->set(chip->state, event->setting, event->value, event->time);
    }
    plan->type->run_until(chip->state, now);
}

void device_bus_set_power(struct device_bus *bus, bool on, ps_t now)
{
    if (on == bus->powered)
        return;
    bus->powered = on;
    bus->stuck_clocks = 0;
    bus->scl_low_until = 0;
    forget_transfer(bus);
    answer_init(&bus->answer, &bus->limits);
    i2c_monitor_start(&bus->monitor, &bus->meter, true,
                      &(struct pin_change){.time = now, .levels = bus->levels});
    for (struct chip *chip = bus->chips; on && chip != bus->chips + bus->count; chip++) {
        if (now)
            bring_up_to(chip, now);
        chip->plan->type->power_on(chip->state, !now);
    }
}

/* They also work in standard mode, so they put up with its slow rise. */
static bool load_limits(struct timing_table *limits, struct error *error)
{
    if (!timing_table_load("i2c-standard", SUPPLY_MV, limits, error))
        return false;
    struct limit rise = limits->limits[PARAM_TR];
    bool loaded = timing_table_load("i2c-fast", SUPPLY_MV, limits, error);
    limits->limits[PARAM_TR] = rise;
    return loaded;
}

struct device_bus *device_bus_new(const struct device_plan *plans, size_t count, struct checker *checker,
                                  struct error *error)
{
    struct device_bus *bus = allocate(1, sizeof *bus + count * sizeof *bus->chips);
    bool ok = load_limits(&bus->limits, error);
    for (; bus->count < count; bus->count++) {
        const struct device_plan *plan = &plans[bus->count];
        for (const struct device_plan *other = plans; other != plan; other++)
            if (other->address == plan->address)
                ok = fail(error, "two devices are at 0x%02X", plan->address);
        bus->chips[bus->count] = (struct chip){.plan = plan, .state = allocate(1, plan->type->size)};
    }
    if (!ok) {
        device_bus_free(bus);
        return NULL;
    }
    bus->checker = checker;
    bus->levels = PINS_I2C;
    bus->unanswered = -1;
    bus->meter.table = &bus->limits;
    bus->meter.on_breach = report_breach;
    bus->meter.context = bus;
    meter_start(&bus->meter, true, 0);
    device_bus_set_power(bus, true, 0);
    return bus;
}

void device_bus_free(struct device_bus *bus)
{
    for (size_t i = 0; bus && i < bus->count; i++)
        free(bus->chips[i].state);
    free(bus);
}

static void report_misuse(const struct device_bus *bus, ps_t now, const struct error *why)
{
    const struct device_plan *plan = bus->addressed->plan;
    checker_report(bus->checker, &device_rule, SEVERITY_ERROR, now, "The %s at 0x%02X was misused: %s.",
                   plan->type->name, plan->address, why->message);
}

static void take_address(struct device_bus *bus, ps_t now)
{
    for (struct chip *chip = bus->chips; chip != bus->chips + bus->count; chip++) {
        if (chip->plan->address != bus->monitor.address_byte >> 1)
            continue;
        bring_up_to(chip, now);
        if (now < chip->absent_until)
            return;
        bus->addressed = chip;
        chip->transfers += !bus->monitor.ended.was_open;
    }
}

/* The eighth clock has fallen. */
static void end_byte(struct device_bus *bus, ps_t now)
{
    struct error why;
    struct chip *chip = bus->addressed;
    if (bus->monitor.index == 0) {
        take_address(bus, now);
    } else if (chip && !bus->sending) {
        bring_up_to(chip, now);
        if (!chip->plan->type->write(chip->state, bus->monitor.index - 1, bus->monitor.byte, now, &why))
            report_misuse(bus, now, &why);
    }
    bus->sda_low = bus->addressed && !bus->sending;
}

/* The ninth clock has fallen. */
static void begin_byte(struct device_bus *bus, ps_t now)
{
    struct error why;
    struct chip *chip = bus->addressed;
    bool is_first = bus->monitor.index == 1;
    if (is_first && !bus->monitor.acknowledged && bus->unanswered < 0)
        bus->unanswered = bus->monitor.address_byte >> 1;
    if (chip && is_first) {
        bus->scl_low_until = now + smaller(chip->stretch, NEVER - now);
        bus->stuck_clocks = chip->gets_stuck ? STUCK_CLOCKS : 0;
    }
    if (!chip || chip->gets_stuck || !bus->monitor.acknowledged) {
        if (chip)
            chip->gets_stuck = false;
        forget_transfer(bus);
        return;
    }
    bus->sda_low = false;
    bus->sending = bus->monitor.address_byte & 1;
    bring_up_to(chip, now);
    if (bus->sending && !chip->plan->type->read(chip->state, bus->monitor.index - 1, &bus->byte, &why))
        report_misuse(bus, now, &why);
}

void device_bus_edge(struct device_bus *bus, const struct pin_change *change)
{
    bool scl_falls = bus->levels & ~change->levels & PIN_BIT(PIN_SCL);
    bus->levels = change->levels;
    if (!bus->powered)
        return;
    bus->stuck_clocks -= scl_falls && bus->stuck_clocks;

    enum i2c_event event = i2c_monitor_step(&bus->monitor, change);
    if (event == I2C_START || event == I2C_STOP)
        forget_transfer(bus);
    else if (event == I2C_ACK_DUE)
        end_byte(bus, change->time);
    else if (event == I2C_ACK_OVER)
        begin_byte(bus, change->time);
    if (scl_falls && bus->sending && bus->monitor.bits < DATA_BITS)
        bus->sda_low = !(bus->byte << bus->monitor.bits & 0x80);
    answer_follow(&bus->answer, (struct panel_drive){.sda_low = bus->sda_low || bus->stuck_clocks},
                  change->time);
}

pins_t device_bus_pulls(const struct device_bus *bus, ps_t now)
{
    return (answer_at(&bus->answer, now).sda_low ? PIN_BIT(PIN_SDA) : 0) |
           (now < bus->scl_low_until ? PIN_BIT(PIN_SCL) : 0);
}

ps_t device_bus_next(const struct device_bus *bus, ps_t now)
{
    return smaller(answer_next(&bus->answer, now), now < bus->scl_low_until ? bus->scl_low_until : NEVER);
}

void device_bus_finish(const struct device_bus *bus)
{
    char text[400] = "";
    bool any_idle = false;
    for (const struct chip *chip = bus->chips; chip != bus->chips + bus->count; chip++) {
        APPEND(text, "%s%" PRIu64 " with the %s at 0x%02X", *text ? ", " : "", chip->transfers,
               chip->plan->type->name, chip->plan->address);
        any_idle |= !chip->transfers;
    }
    if (any_idle && bus->unanswered >= 0)
        APPEND(text, ". Nothing answered at 0x%02X", bus->unanswered);
    checker_note(bus->checker, "devices", "Transfers: %s.", text);
}
