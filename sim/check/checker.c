#include "check/checker.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "check/dispatch.h"
#include "check/halves.h"
#include "check/hookup.h"
#include "check/timing/limits.h"
#include "infer/hold_back.h"
#include "infer/known_glass.h"

enum { MAX_HELD_READINGS = 1 << 16 };

struct checker {
    const struct panel *panel;
    struct panel own_panel; /* if that is not the caller's */
    struct run_options options;
    bool started, finished;
    bool host_crashed;
    pins_t unknown;

    struct bus *buses[BUS_COUNT];
    struct bus *front;                  /* the one that the pins belong to */
    struct hold_back *hold_back;        /* until a recording's opening is known */
    struct volt_reading *held_readings; /* until the expander, and so its limits, are known */
    size_t held_reading_count;
    struct device device;
    struct inference inference;
    struct dispatch dispatch;
    struct meter meter;
    struct findings findings;

    /* On a panel with two controllers, this is the upper one's checker, and leads the other. */
    struct halves *halves;
    struct checker *lower;

    struct result result;
    struct timing_row rows[PARAM_COUNT];
    struct finding sorted[MAX_FINDINGS];
};

static enum bus_kind front_kind(const struct checker *checker)
{
    return checker->options.backpack.present ? BUS_I2C : checker->panel->bus;
}

static bool allocate_buses(struct checker *checker)
{
    for (enum bus_kind kind = 0; kind < BUS_COUNT; kind++)
        if ((kind == checker->panel->bus || kind == front_kind(checker)) &&
            !(checker->buses[kind] = calloc(1, bus_type_of(kind)->size)))
            return false;
    return true;
}

static bool pass_over(void *context UNUSED, const struct event *event UNUSED)
{
    return false;
}

static bool connect_parts(struct checker *checker)
{
    const struct panel *panel = checker->panel;
    const struct run_options *options = &checker->options;
    struct listener listener = inference_init(&checker->inference, &checker->device, checker->buses,
                                              (struct listener){dispatch_hear, &checker->dispatch});
    if (panel->any_wiring && !options->live)
        checker->inference.glass_wiring.panel = &checker->own_panel;
    if (options->partial)
        listener = (struct listener){pass_over, NULL};
    device_init(&checker->device, panel, options, listener);
    for (enum bus_kind kind = 0; kind < BUS_COUNT; kind++)
        if (checker->buses[kind])
            *checker->buses[kind] =
                (struct bus){.type = bus_type_of(kind),
                             .panel = panel,
                             .options = options,
                             .meter = &checker->meter,
                             .target = device_as_target(&checker->device),
                             .listener = listener,
                             .behind = kind == panel->bus ? NULL : checker->buses[panel->bus]};
    checker->front = checker->buses[front_kind(checker)];
    if (!options->live && !options->partial && panel_has_glass(panel) &&
        !(checker->hold_back = hold_back_new(checker->front)))
        return false;
    struct run run = {.panel = panel,
                      .options = options,
                      .buses = (const struct bus *const *)checker->buses,
                      .device = &checker->device,
                      .model = &checker->device.model,
                      .inference = &checker->inference,
                      .established = &checker->inference.established,
                      .findings = &checker->findings,
                      .meter = &checker->meter};
    return dispatch_init(&checker->dispatch, run);
}

static struct checker *new_for_one_chip(const struct panel *panel, const struct run_options *options,
                                        struct error *error)
{
    struct checker *checker = calloc(1, sizeof *checker);
    if (checker) {
        checker->options = *options;
        if (!(checker->panel = hookup_settle(panel, &checker->own_panel, &checker->options, error))) {
            free(checker);
            return NULL;
        }
    }
    if (!checker || !allocate_buses(checker) || !connect_parts(checker)) {
        checker_free(checker);
        fail(error, "out of memory");
        return NULL;
    }
    limits_start(&checker->dispatch.run);
    return checker;
}

static struct checker *new_for_halves(const struct panel *panel, const struct run_options *options,
                                      struct error *error)
{
    struct halves *halves = calloc(1, sizeof *halves);
    struct run_options upper = *options, lower;
    struct checker *checker = NULL;
    if (!halves)
        fail(error, "out of memory");
    else if ((panel = hookup_settle(panel, &halves->whole, &upper, error)) &&
             halves_init(halves, panel, &upper, &lower, error))
        checker = new_for_one_chip(&halves->half, &upper, error);
    if (!checker) {
        free(halves);
        return NULL;
    }
    checker->halves = halves;
    if (!(checker->lower = new_for_one_chip(&halves->half, &lower, error))) {
        checker_free(checker);
        return NULL;
    }
    dispatch_set_lower_half(&checker->dispatch, checker->lower->buses[BUS_PARALLEL]);
    return checker;
}

struct checker *checker_new(const struct panel *panel, const struct run_options *options, struct error *error)
{
    return (panel_has_halves(panel) ? new_for_halves : new_for_one_chip)(panel, options, error);
}

void checker_free(struct checker *checker)
{
    if (!checker)
        return;
    checker_free(checker->lower);
    free(checker->halves);
    free(checker->held_readings);
    hold_back_free(checker->hold_back);
    dispatch_free(&checker->dispatch);
    for (enum bus_kind kind = 0; kind < BUS_COUNT; kind++)
        free(checker->buses[kind]);
    free(checker);
}

static void stop_holding_back(struct checker *checker)
{
    hold_back_free(checker->hold_back);
    checker->hold_back = NULL;
}

static inline void announce(const struct checker *checker, const struct pin_change *change)
{
    if (checker->options.on_time)
        checker->options.on_time(checker->options.context, checker, change->time);
}

static void start(struct checker *checker, const struct pin_change *first)
{
    struct bus *front = checker->front, *behind = front->behind;
    struct pin_change idle = {first->time, first->time, first->time, 0, 0};
    checker->started = true;
    announce(checker, first);
    front->levels = first->levels;
    checker->unknown = first->unknown;
    meter_remember(&checker->meter, first);
    meter_remember_behind(&checker->meter, &idle);
    device_start(&checker->device, first);
    if (behind)
        behind->type->start(behind, &idle);
    front->type->start(front, first);
    TELL(front->listener, EVENT_START, first->time, .change = first);

    if (checker->hold_back && (checker->buses[BUS_I2C] || checker->device.origin != ORIGIN_RESET))
        hold_back_start(checker->hold_back, first);
    else
        stop_holding_back(checker);
    if (checker->lower) {
        struct pin_change exchanged = halves_exchange(first);
        start(checker->lower, &exchanged);
    }
}

static void supply_moves(struct checker *checker, const struct pin_change *change)
{
    if (!device_supply(&checker->device, change))
        return;
    for (struct bus *bus = checker->front; bus; bus = bus->behind)
        bus->type->reset(bus);
}

static inline void take_for_one_chip(struct checker *checker, const struct pin_change *change)
{
    announce(checker, change);
    struct bus *front = checker->front;
    pins_t moved = (change->levels ^ front->levels) | (change->unknown ^ checker->unknown);
    front->levels = change->levels;
    checker->unknown = change->unknown;
    meter_remember(&checker->meter, change);
    if (moved & PINS_SUPPLY)
        supply_moves(checker, change);
    front->type->step(front, change);
}

static inline void take(struct checker *checker, const struct pin_change *change)
{
    take_for_one_chip(checker, change);
    if (checker->lower) {
        struct pin_change exchanged = halves_exchange(change);
        take_for_one_chip(checker->lower, &exchanged);
    }
}

/* Two halves stay in step: while either holds the changes back, both wait. */
static bool is_holding(const struct checker *checker)
{
    return checker->hold_back || (checker->lower && checker->lower->hold_back);
}

static enum hold_state hold(struct checker *checker, const struct pin_change *change)
{
    enum hold_state state = checker->hold_back ? hold_back_add(checker->hold_back, change) : HOLD_PASS;
    if (!checker->lower)
        return state;
    struct pin_change exchanged = halves_exchange(change);
    enum hold_state lower = hold(checker->lower, &exchanged);
    return lower > state ? lower : state;
}

static void take_held_readings(struct checker *checker)
{
    for (size_t i = 0; i < checker->held_reading_count; i++)
        meter_volts(&checker->meter, &checker->held_readings[i]);
    checker->held_reading_count = 0;
}

static void take_held_changes(struct checker *checker)
{
    size_t count = 0;
    const struct pin_change *changes = NULL;
    for (struct checker *half = checker; half; half = half->lower)
        if (half->hold_back)
            changes = hold_back_take(half->hold_back, &count);
    bool of_lower = checker->lower && checker->lower->hold_back;
    for (size_t i = 0; i < count; i++) {
        struct pin_change change = of_lower ? halves_exchange(&changes[i]) : changes[i];
        take(checker, &change);
    }
}

static bool assume_opening(struct checker *checker)
{
    struct opening opening;
    if (!checker || !checker->hold_back ||
        !hold_back_decide(checker->hold_back, &opening, &checker->options.backpack))
        return false;
    if (checker->options.backpack.chip != checker->panel->expander &&
        panel_set_expander(&checker->own_panel, checker->options.backpack.chip, &(struct error){""}))
        limits_start(&checker->dispatch.run);
    inference_assume(&checker->inference, &opening);
    return true;
}

/* The holding goes on if there is nothing for the panel yet. */
static void settle_opening(struct checker *checker)
{
    bool decided = assume_opening(checker), lower_decided = assume_opening(checker->lower);
    if (decided || checker->finished)
        take_held_readings(checker);
    take_held_changes(checker);
    if (decided)
        stop_holding_back(checker);
    if (lower_decided)
        stop_holding_back(checker->lower);
}

void checker_pins(struct checker *checker, const struct pin_change *change)
{
    if (!checker->started) {
        start(checker, change);
    } else if (!is_holding(checker)) {
        take(checker, change);
    } else {
        enum hold_state state = hold(checker, change);
        if (state == HOLD_PASS)
            take_held_changes(checker);
        else if (state == HOLD_DECIDED)
            settle_opening(checker);
    }
}

void checker_run(struct checker *checker, const struct pin_change *changes, size_t count)
{
    struct bus *front = checker->front;
    bool has_short_cut = front->type->run && !checker->options.on_time && !checker->lower;
    for (size_t done = 0; done < count;) {
        checker_pins(checker, &changes[done++]);
        if (has_short_cut && !checker->hold_back && !checker->unknown)
            done += front->type->run(front, changes + done, count - done);
    }
}

struct panel_drive checker_drive(const struct checker *checker)
{
    struct panel_drive drive = checker->front->drive;
    if (checker->lower) {
        const struct panel_drive *lower = &checker->lower->front->drive;
        drive = (struct panel_drive){drive.sda_low || lower->sda_low, drive.data_enable | lower->data_enable,
                                     drive.data | lower->data};
    }
    return drive;
}

void checker_glass(const struct checker *checker, ps_t now, struct glass *glass)
{
    if (checker->options.partial) {
        *glass = (struct glass){0};
        return;
    }
    known_glass(&checker->inference.established, &checker->device, now, glass);
    if (checker->findings.shows_blocks)
        draw_row_of_blocks(checker->panel, glass);
    glass->backlight = checker->device.powered && bus_backlight_is_on(checker->buses[checker->panel->bus]);
    if (checker->lower) {
        struct glass lower;
        checker_glass(checker->lower, now, &lower);
        halves_join_glass(glass, &lower);
    }
}

void checker_report(struct checker *checker, const struct rule *rule, enum severity severity, ps_t time,
                    const char *format, ...)
{
    struct finding *finding = rule_count(rule, &checker->findings, severity, time);
    if (finding->count > 1)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(finding->message, sizeof finding->message, format, arguments);
    va_end(arguments);
}

void checker_blame_crash(struct checker *checker, const struct rule *rule, const struct source_trace *trace)
{
    checker->host_crashed = true;
    for (size_t i = 0; i < checker->findings.count; i++)
        if (checker->findings.list[i].rule == rule->name)
            checker->findings.list[i].backtrace = trace;
}

void checker_note(struct checker *checker, const char *topic, const char *format, ...)
{
    struct note *note = findings_new_note(&checker->findings, topic, format);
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
    const struct limit *limit = &checker->panel->timing.limits[parameter];
    checker->meter.gauges[parameter].count++;
    meter_judge(&checker->meter,
                (struct measurement){.parameter = parameter,
                                     .limit_is_max = !limit->has_max,
                                     .limit = limit->has_max ? limit->max : limit->min,
                                     .value = value,
                                     .from = from,
                                     .to = to,
                                     .pins = PIN_BIT(PIN_E) | (checker->options.wired & PINS_DATA)});
}

const struct finding *checker_findings(const struct checker *checker, size_t *count)
{
    if (checker->lower)
        return halves_findings(checker->halves, &checker->findings, &checker->lower->findings, count);
    *count = checker->findings.count;
    return checker->findings.list;
}

void checker_volts(struct checker *checker, const struct volt_reading *reading)
{
    bool lacks_limits = checker->hold_back && checker->options.backpack.present && !checker->panel->expander;
    if (lacks_limits && !checker->held_readings)
        checker->held_readings = calloc(MAX_HELD_READINGS, sizeof *reading);
    if (lacks_limits && checker->held_readings && checker->held_reading_count < MAX_HELD_READINGS)
        checker->held_readings[checker->held_reading_count++] = *reading;
    else
        meter_volts(&checker->meter, reading);
}

void checker_finish(struct checker *checker, ps_t end)
{
    if (checker->finished)
        return;
    if (!checker->started)
        start(checker, &(struct pin_change){end, end, end, 0, ~(pins_t)0});
    checker->finished = true;
    if (is_holding(checker))
        settle_opening(checker);
    /* A lower half that was never strobed has one finding, which the upper one makes. */
    if (checker->lower && ((const struct parallel_bus *)checker->dispatch.run.lower_half)->monitor.strobes)
        checker_finish(checker->lower, end);
    if (checker->hold_back)
        inference_give_up(&checker->inference, hold_back_others(checker->hold_back));

    bool in_transfer = false;
    for (const struct bus *bus = checker->front; bus; bus = bus->behind)
        in_transfer |= bus->type->in_transfer(bus);
    size_t known = checker->findings.count;
    dispatch_end(&checker->dispatch, end, in_transfer);
    if (checker->host_crashed)
        findings_drop_since(&checker->findings, known, BEARING_GLASS);
}

const struct result *checker_result(struct checker *checker, ps_t now)
{
    if (checker->started && is_holding(checker))
        settle_opening(checker);
    const struct run_options *options = &checker->options;
    struct result *result = &checker->result;
    result->panel = checker->panel;
    result->oscillator = options->oscillator;
    result->bus = front_kind(checker);
    result->wired = options->wired | panel_pins(options);
    result->partial = options->partial;
    result->timed = !options->untimed;
    result->sample_period = options->sample_period;
    result->end_time = now;
    checker_glass(checker, now, &result->glass);
    knowledge_of(&checker->inference.established, &checker->device.model, &result->knowledge);
    for (const struct bus *bus = checker->front; bus; bus = bus->behind)
        bus->type->count(bus, &result->counts);
    result->row_count = limits_rows(&checker->dispatch.run, checker->rows);
    result->rows = checker->rows;
    findings_sort(&checker->findings, checker->sorted);
    result->finding_count = checker->findings.count;
    result->findings = checker->sorted;
    result->note_count = checker->findings.note_count;
    result->notes = checker->findings.notes;
    if (checker->lower)
        halves_join_result(checker->halves, result, checker_result(checker->lower, now),
                           checker->lower->device.origin == ORIGIN_RUNNING && checker->lower->device.writes);
    return result;
}
