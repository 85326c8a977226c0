#include "check/checker.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "bus/i2c/i2c.h"
#include "infer/hold_back.h"
#include "check/timing/limits.h"

struct checker {
    bool started, finished, on_i2c;
    pins_t levels, unknown;
    struct preview *preview; /* until the opening is known */
    struct device device;
    struct i2c_link i2c;
    struct parallel_link parallel;
    struct check check;

    struct result result;
    struct timing_row rows[PARAM_COUNT];
    struct finding findings[MAX_FINDINGS];
};

struct checker *checker_new(const struct panel *panel, const struct checker_options *options)
{
    struct checker *checker = allocate(1, sizeof *checker);
    struct check *check = &checker->check;
    check->panel = panel;
    check->options = *options;
    checker->on_i2c = panel->bus == BUS_I2C || options->backpack.present;
    model_start(&check->model, panel, MODEL_RESET);
    timing_start(check);
    return checker;
}

void checker_free(struct checker *checker)
{
    if (checker)
        preview_free(checker->preview);
    free(checker);
}

static pins_t panel_pins(const struct checker_options *options)
{
    return options->backpack.present ? backpack_wired(&options->backpack) : options->wired;
}

static void start(struct checker *checker, const struct pin_change *first)
{
    struct check *check = &checker->check;
    bool behind_backpack = check->options.backpack.present;
    struct pin_change idle = {first->time, first->time, first->time, 0, 0};
    checker->started = true;
    checker->levels = first->levels;
    checker->unknown = first->unknown;
    meter_remember(&check->meter, behind_backpack ? &idle : first);
    bool in_reset = check->options.wired & ~(first->levels | first->unknown) & PIN_BIT(PIN_RST_N);
    bool from_reset = check->options.answers || (check->options.wired & PIN_BIT(PIN_POWER)) || in_reset;
    check->origin = from_reset ? ORIGIN_RESET : ORIGIN_RUNNING;
    if (behind_backpack || (!from_reset && check->panel->controller != CONTROLLER_NONE))
        checker->preview = preview_new(check->panel, &check->options, first);
    device_start(&checker->device, check, first);
    if (check->panel->bus == BUS_PARALLEL)
        parallel_link_start(&checker->parallel, &checker->device, panel_pins(&check->options),
                            behind_backpack ? &idle : first);
    if (checker->on_i2c)
        i2c_link_start(&checker->i2c, &checker->device, behind_backpack ? &checker->parallel : NULL, first);
}

static void supply_moves(struct checker *checker, const struct pin_change *change)
{
    if (!device_supply(&checker->device, change))
        return;
    if (checker->on_i2c)
        i2c_link_reset(&checker->i2c);
    if (checker->check.panel->bus == BUS_PARALLEL)
        parallel_link_reset(&checker->parallel);
}

static inline void take(struct checker *checker, const struct pin_change *change)
{
    pins_t moved = (change->levels ^ checker->levels) | (change->unknown ^ checker->unknown);
    checker->levels = change->levels;
    checker->unknown = change->unknown;
    if (!checker->check.options.backpack.present)
        meter_remember(&checker->check.meter, change);
    if (moved & PINS_SUPPLY)
        supply_moves(checker, change);
    if (checker->on_i2c)
        i2c_link_pins(&checker->i2c, change);
    else
        parallel_link_pins(&checker->parallel, change);
}

static void take_held_changes(struct checker *checker)
{
    size_t count;
    const struct pin_change *changes = preview_take(checker->preview, &count);
    for (size_t i = 0; i < count; i++)
        take(checker, &changes[i]);
}

static void assume(struct checker *checker, const struct opening *opening)
{
    struct check *check = &checker->check;
    if (check->options.backpack.present)
        i2c_link_use_backpack(&checker->i2c);
    if (check->origin == ORIGIN_RESET)
        return;
    check->origin = opening->origin;
    device_restart(&checker->device);
    check->model.character.table = opening->table;
    if (check->panel->bus == BUS_PARALLEL)
        parallel_link_assume(&checker->parallel, opening);
    opening_note(opening, check);
}

/* The preview goes on if it holds nothing for the panel. */
static void settle_opening(struct checker *checker)
{
    struct opening opening;
    bool decided = preview_decide(checker->preview, &opening, &checker->check.options.backpack);
    if (decided)
        assume(checker, &opening);
    take_held_changes(checker);
    if (decided) {
        preview_free(checker->preview);
        checker->preview = NULL;
    }
}

void checker_pins(struct checker *checker, const struct pin_change *change)
{
    if (!checker->started) {
        start(checker, change);
    } else if (!checker->preview) {
        take(checker, change);
    } else {
        enum preview_state state = preview_add(checker->preview, change);
        if (state == PREVIEW_PASS)
            take_held_changes(checker);
        else if (state == PREVIEW_DECIDED)
            settle_opening(checker);
    }
}

struct panel_drive checker_drive(const struct checker *checker)
{
    if (checker->on_i2c)
        return (struct panel_drive){.sda_low = checker->i2c.sda_low};
    return checker->parallel.drive;
}

static bool backlight_is_on(const struct checker *checker)
{
    const struct checker_options *options = &checker->check.options;
    if (!(panel_pins(options) & PIN_BIT(PIN_BACKLIGHT)))
        return true;
    if (!options->backpack.present)
        return checker->levels & PIN_BIT(PIN_BACKLIGHT);
    return checker->i2c.port_levels & PIN_BIT(PIN_BACKLIGHT);
}

void checker_glass(const struct checker *checker, ps_t now, struct glass *glass)
{
    model_glass(&checker->check.model, checker->device.powered, now, glass);
    glass->backlight = checker->device.powered && backlight_is_on(checker);
}

void checker_report(struct checker *checker, const char *rule, enum severity severity, ps_t time,
                    const char *format, ...)
{
    struct finding *finding = findings_count(&checker->check.findings, rule, severity, time);
    if (finding->count > 1)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(finding->message, sizeof finding->message, format, arguments);
    va_end(arguments);
}

void checker_note(struct checker *checker, const char *topic, const char *format, ...)
{
    struct note *note = findings_new_note(&checker->check.findings, topic);
    if (!note)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(note->message, sizeof note->message, format, arguments);
    va_end(arguments);
}

/* The table bounds the chip, so the host must allow its longest delay, and need no more than its hold. */
void checker_measure(struct checker *checker, enum parameter parameter, int64_t value, ps_t from, ps_t to)
{
    const struct limit *limit = &checker->check.panel->timing.limits[parameter];
    checker->check.meter.gauges[parameter].count++;
    meter_judge(&checker->check.meter,
                (struct measurement){.parameter = parameter,
                                     .limit_is_max = !limit->has_max,
                                     .limit = limit->has_max ? limit->max : limit->min,
                                     .value = value,
                                     .from = from,
                                     .to = to,
                                     .pins = PIN_BIT(PIN_E) | (checker->check.options.wired & PINS_DATA)});
}

static void add_last_notes(struct checker *checker)
{
    struct check *check = &checker->check;
    if (check->options.answers || !checker->device.writes)
        return;
    if (!backlight_is_on(checker))
        NOTE(&check->findings, TOPIC_BACKLIGHT,
             "The backlight is off at the end. Light text on a dark glass cannot be read without it.");
    if (!findings_blame_anything(&check->findings))
        NOTE(&check->findings, TOPIC_CLEAN,
             "The traffic is clean, and the screen is what it asks for. If the real glass differs, look at "
             "what a logic capture cannot show: the supply (this panel wants %s), the contrast, and whether "
             "the host's high level is high enough for the panel.",
             VOLTS(check->panel->supply_mv));
}

void checker_finish(struct checker *checker, ps_t end)
{
    if (checker->finished)
        return;
    if (!checker->started)
        start(checker, &(struct pin_change){end, end, end, 0, (pins_t)~0u});
    checker->finished = true;
    if (checker->preview)
        settle_opening(checker);

    bool cut_off = checker->on_i2c && i2c_link_finish(&checker->i2c, end);
    if (checker->check.panel->bus == BUS_PARALLEL && (!checker->on_i2c || checker->i2c.census.panel_bytes))
        cut_off |= parallel_link_finish(&checker->parallel, end);
    device_finish(&checker->device, end, cut_off);
    add_last_notes(checker);
}

const struct result *checker_result(struct checker *checker, ps_t now)
{
    if (checker->preview)
        settle_opening(checker);
    const struct check *check = &checker->check;
    const struct i2c_counts *i2c = &checker->i2c.monitor.counts;
    struct result *result = &checker->result;
    result->panel = check->panel;
    result->oscillator = check->options.oscillator;
    result->bus = checker->on_i2c ? BUS_I2C : BUS_PARALLEL;
    result->wired = check->options.wired | panel_pins(&check->options);
    result->timed = !check->options.untimed;
    result->sample_period = check->options.sample_period;
    result->end_time = now;
    checker_glass(checker, now, &result->glass);
    result->counts = (struct bus_counts){.starts = i2c->starts,
                                         .repeated_starts = i2c->repeated_starts,
                                         .stops = i2c->stops,
                                         .bytes = i2c->bytes,
                                         .nacks = i2c->nacks,
                                         .strobes = checker->parallel.monitor.strobes};
    result->row_count = timing_rows(check, checker->rows);
    result->rows = checker->rows;
    findings_sort(&check->findings, checker->findings);
    result->finding_count = check->findings.count;
    result->findings = checker->findings;
    result->note_count = check->findings.note_count;
    result->notes = check->findings.notes;
    return result;
}
