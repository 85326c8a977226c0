#include "model/device.h"

static void tell_update(const struct check *check, ps_t time)
{
    if (check->options.on_update)
        check->options.on_update(check->options.context, time);
}

void device_restart(struct device *device)
{
    static const enum model_start starts[] = {[ORIGIN_RESET] = MODEL_RESET,
                                              [ORIGIN_INITIALISATION] = MODEL_RESET_BLANK,
                                              [ORIGIN_REFRESH] = MODEL_RUNNING,
                                              [ORIGIN_RUNNING] = MODEL_RUNNING};
    struct check *check = device->check;
    model_start(&check->model, check->panel, starts[check->origin]);
    device->busy.started = false;
    device->busy.flag_set_since = NEVER;
    device->review = (struct review){0};
}

/* A pin that is not wired, or unknown, keeps the level that it had. */
static bool level_of(const struct device *device, const struct pin_change *change, enum pin pin, bool old)
{
    return device->check->options.wired & ~change->unknown & PIN_BIT(pin) ? change->levels & PIN_BIT(pin)
                                                                          : old;
}

void device_start(struct device *device, struct check *check, const struct pin_change *first)
{
    bool shows_power = check->options.wired & PIN_BIT(PIN_POWER);
    *device = (struct device){.check = check, .wiped_at = NEVER};
    device->powered = level_of(device, first, PIN_POWER, !shows_power);
    device->in_reset = !level_of(device, first, PIN_RST_N, true);
    device->reset_fall = *first;
    device->reset_fall_seen = shows_power;
    busy_start(&device->busy);
    startup_begin(&device->startup);
    if (shows_power && device->powered)
        startup_power_on(&device->startup, check, first->time);
    device_restart(device);
}

static void release_reset(struct device *device, const struct pin_change *change)
{
    struct meter *meter = &device->check->meter;
    ps_t from = device->reset_fall.arrive;
    /* A pulse that began before the capture did may have been longer than it looks. */
    if (device->reset_fall_seen ||
        meter_verdict(meter, change->leave - from - meter->gauges[PARAM_RESET_PULSE].min) == VERDICT_MET)
        meter_span(meter, PARAM_RESET_PULSE, from, change->leave, PIN_BIT(PIN_RST_N));
    startup_reset_released(&device->startup, change->time);
    device->reset_released = true;
}

bool device_supply(struct device *device, const struct pin_change *change)
{
    struct check *check = device->check;
    bool powered = level_of(device, change, PIN_POWER, device->powered);
    bool in_reset = !level_of(device, change, PIN_RST_N, !device->in_reset);
    if (powered == device->powered && in_reset == device->in_reset)
        return false;

    if (powered != device->powered)
        DECODE(check, change->time, "Power %s", powered ? "on" : "off");
    if (in_reset != device->in_reset)
        DECODE(check, change->time, "Reset %s", in_reset ? "asserted" : "released");
    if (powered && !device->powered)
        startup_power_on(&device->startup, check, change->time);
    if (in_reset && !device->in_reset) {
        device->reset_fall = *change;
        device->reset_fall_seen = true;
    } else if (!in_reset && device->in_reset && device->powered && powered) {
        release_reset(device, change);
    }
    if (device->review.seen)
        device->wiped_at = change->time;
    device->powered = powered;
    device->in_reset = in_reset;
    check->origin = ORIGIN_RESET;
    device_restart(device);
    tell_update(check, change->time);
    return true;
}

/* NULL if the controller takes the byte. */
static const char *why_lost(struct device *device, const struct device_write *write)
{
    struct check *check = device->check;
    if (!device_is_awake(device)) {
        FIND_ERROR(&check->findings, RULE_NOT_READY, write->time, "0x%02X was written while %s", write->byte,
                   device->powered
                       ? "the reset pin was low, and is lost. Release reset first. If a capture's reset "
                         "channel is not the panel's, give --map rst_n=none."
                       : "the panel had no supply, and is lost. Initialise it again once it has.");
        return device->powered ? "in reset" : "no supply";
    }
    if (!startup_accepts(&device->startup, check, write->begin, write->pins))
        return "still in its power-on reset";
    if (!busy_accepts(&device->busy, check, write->byte, write->begin, write->pins))
        return "busy";
    return NULL;
}

static void decode(const struct check *check, struct instruction instruction, ps_t time, const char *lost)
{
    char words[200];
    if (!check->options.on_decode)
        return;
    model_describe(&check->model, instruction, words, sizeof words);
    check_decode(check, time, "%s%s%s", words, lost ? "; lost: " : "", lost ? lost : "");
}

static void execute(struct device *device, struct instruction instruction, ps_t time)
{
    struct check *check = device->check;
    busy_begin(&device->busy, check, instruction, time);
    model_execute(&check->model, instruction);
    if (instruction.operation == OP_BIAS)
        busy_begin(&device->busy, check, instruction, time);
    tell_update(check, time);
}

void device_write(struct device *device, const struct device_write *write)
{
    struct check *check = device->check;
    struct instruction instruction = model_decode(&check->model, write->rs, write->byte);
    const char *lost = why_lost(device, write);
    device->writes++;
    decode(check, instruction, write->time, lost);
    if (lost)
        return;
    startup_follow(&device->startup, check, instruction, write->time, write->pins);
    if (!write->by_accident)
        review_step(&device->review, check, (struct step){instruction, write->time});
    execute(device, instruction, write->time);
}

uint8_t device_peek(const struct device *device, bool rs, ps_t time)
{
    const struct character_chip *chip = &device->check->model.character;
    bool busy = busy_at(&device->busy, time) || time < device->startup.deaf_until;
    return rs ? chip->prefetched : (uint8_t)(busy << 7 | chip->address);
}

void device_read_data(struct device *device, uint8_t byte, ps_t begin, ps_t time)
{
    struct check *check = device->check;
    struct instruction instruction = {OP_READ, byte};
    decode(check, instruction, time, NULL);
    if (busy_at(&device->busy, begin + check->options.sample_period + check->meter.rounding))
        FIND_WARNING(&check->findings, RULE_READ_BUSY, time,
                     "RAM was read %s after %s, which takes %s, so the byte may be wrong. Wait before a read "
                     "of RAM as before a write.",
                     SPAN(begin - device->busy.since),
                     operation_name(&check->model, device->busy.instruction.operation),
                     SPAN(device->busy.chosen));
    review_step(&device->review, check, (struct step){instruction, time});
    execute(device, instruction, time);
}

static void explain_reset(const struct device *device, ps_t end)
{
    struct check *check = device->check;
    if (!device_is_awake(device))
        FIND_WARNING(&check->findings, RULE_NOT_READY, end, "The glass is blank because %s at the end.",
                     device->powered ? "the reset pin is low" : "the panel has no supply");
    else if (device->wiped_at != NEVER && !(device->review.seen & OP_BIT(OP_DISPLAY)))
        FIND_WARNING(&check->findings, RULE_NOT_READY, device->wiped_at,
                     "The glass is blank because the panel was reset, and has not been initialised since. "
                     "Initialise it again after a reset or a dip in its supply.");
    else if (check->meter.gauges[PARAM_RESET_PULSE].active && !device->reset_released &&
             (check->options.wired & PINS_SUPPLY) == PINS_SUPPLY)
        NOTE(&check->findings, TOPIC_RESET,
             "The reset pin is never pulsed. The chip's own power-on reset needs a supply that rises fast, "
             "so pulse it.");
}

void device_finish(struct device *device, ps_t end, bool in_mid_transfer)
{
    struct check *check = device->check;
    if (check->panel->controller == CONTROLLER_NONE)
        return;
    busy_finish(&device->busy, check);
    explain_reset(device, end);
    /* A simulation stops at a set time, whatever the firmware is doing. */
    bool cut_off = in_mid_transfer || (check->options.answers && end - device->review.last.time < MS(5));
    if (device->review.seen)
        review_finish(&device->review, check, end, cut_off);
}
