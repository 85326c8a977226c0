#include "model/device.h"

void device_init(struct device *device, const struct panel *panel, const struct run_options *options,
                 struct listener listener)
{
    *device = (struct device){.options = options, .listener = listener, .deaf_until = INT64_MIN};
    model_start(&device->model, panel, MODEL_RESET);
}

void device_restart(struct device *device, enum origin origin)
{
    static const enum model_start starts[] = {[ORIGIN_RESET] = MODEL_RESET,
                                              [ORIGIN_INITIALISATION] = MODEL_RESET_BLANK,
                                              [ORIGIN_REFRESH] = MODEL_RUNNING,
                                              [ORIGIN_RUNNING] = MODEL_RUNNING};
    device->origin = origin;
    model_start(&device->model, device->model.panel, starts[origin]);
    device->execution.started = false;
    TELL(device->listener, EVENT_RESTART, 0);
}

/* A pin that is not wired, or unknown, keeps the level that it had. */
static bool level_of(const struct device *device, const struct pin_change *change, enum pin pin, bool old)
{
    return device->options->wired & ~change->unknown & PIN_BIT(pin) ? change->levels & PIN_BIT(pin) : old;
}

static void power_on(struct device *device, ps_t time)
{
    const struct run_options *options = device->options;
    const struct limit *wait = &device->model.panel->timing.limits[PARAM_POWER_ON_WAIT];
    if (wait->present && !options->untimed)
        device->deaf_until =
            time + wait->min - (options->sample_period ? options->sample_period : rounding_of(options));
}

void device_start(struct device *device, const struct pin_change *first)
{
    bool shows_power = device->options->wired & PIN_BIT(PIN_POWER);
    device->powered = level_of(device, first, PIN_POWER, !shows_power);
    device->in_reset = !level_of(device, first, PIN_RST_N, true);
    if (shows_power && device->powered)
        power_on(device, first->time);
    device_restart(device,
                   device->options->live || shows_power || device->in_reset ? ORIGIN_RESET : ORIGIN_RUNNING);
}

bool device_supply(struct device *device, const struct pin_change *change)
{
    struct supply_change supply = {
        .change = change, .was_powered = device->powered, .was_in_reset = device->in_reset};
    device->powered = level_of(device, change, PIN_POWER, device->powered);
    device->in_reset = !level_of(device, change, PIN_RST_N, !device->in_reset);
    if (device->powered == supply.was_powered && device->in_reset == supply.was_in_reset)
        return false;
    if (device->powered && !supply.was_powered)
        power_on(device, change->time);
    supply.releases_reset = supply.was_powered && supply.was_in_reset && device_is_awake(device);
    device->reset_released |= supply.releases_reset;
    TELL(device->listener, EVENT_SUPPLY, change->time, .supply = &supply);
    device_restart(device, ORIGIN_RESET);
    TELL(device->listener, EVENT_UPDATE, change->time);
    return true;
}

/* Where the times leave it in doubt, the byte is taken. */
static enum fate fate_of_write(const struct device *device, ps_t time)
{
    const struct execution *last = &device->execution;
    if (!device_is_awake(device))
        return device->powered ? FATE_IN_RESET : FATE_NO_SUPPLY;
    if (time < device->deaf_until)
        return FATE_POWERING_UP;
    ps_t margin = time - last->since - last->needed, rounding = rounding_of(device->options);
    bool early = margin < -rounding &&
                 span_verdict(margin, device->options->sample_period, rounding) == VERDICT_BROKEN;
    return last->started && early ? FATE_BUSY : FATE_TAKEN;
}

static void begin_execution(struct device *device, struct instruction instruction, ps_t time)
{
    struct execution *last = &device->execution;
    ps_t slowest = model_duration(&device->model, instruction.operation, OSC_SLOW);
    if (!slowest || device->options->untimed ||
        (last->started && last->since == time && last->slowest <= slowest))
        return;
    ps_t duration = model_duration(&device->model, instruction.operation, device->options->oscillator);
    *last = (struct execution){true, instruction, time, duration, slowest, duration};
    TELL(device->listener, EVENT_BUSY, time);
}

static void take(void *context, const struct bus_byte *byte)
{
    struct device *device = context;
    struct model *model = &device->model;
    struct step step = {
        .instruction =
            byte->read ? model_decode_read(model, byte->byte) : model_decode(model, byte->rs, byte->byte),
        .time = byte->time,
        .begin = byte->begin,
        .pins = byte->pins,
        .fate = byte->read ? FATE_TAKEN : fate_of_write(device, byte->begin),
    };
    device->writes += !byte->read;
    TELL(device->listener, EVENT_BYTE, step.time, .step = &step);
    if (step.fate != FATE_TAKEN)
        return;

    int rate = model->oscillator_step;
    model->now = device->options->untimed ? 0 : step.time;
    begin_execution(device, step.instruction, step.time);
    model_execute(model, step.instruction);
    if (model->oscillator_step != rate) /* it is given the quicker of the two */
        begin_execution(device, step.instruction, step.time);
    TELL(device->listener, EVENT_UPDATE, step.time);
}

/* Assumed: a graphic chip's status has bit 6 set while its display is off, and no other. */
static uint8_t peek(const void *context, bool rs, ps_t time)
{
    const struct device *device = context;
    if (device->model.panel->graphic)
        return rs ? device->model.pages.prefetched : (uint8_t)(!model_display_is_on(&device->model) << 6);
    const struct characters *chip = &device->model.characters;
    bool busy = device_is_busy(device, time) || time < device->deaf_until;
    return rs ? chip->prefetched : (uint8_t)(busy << 7 | chip->address);
}

static bool is_awake(const void *context)
{
    return device_is_awake(context);
}

static bool is_eight_bit(const void *context)
{
    return ((const struct device *)context)->model.characters.eight_bit;
}

struct bus_target device_as_target(struct device *device)
{
    return (struct bus_target){is_awake, is_eight_bit, take, peek, device};
}
