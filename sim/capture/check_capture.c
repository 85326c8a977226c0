#include "capture/check_capture.h"

#include <inttypes.h>

#include "base/message.h"
#include "capture/channels/pin_names.h"

struct feed {
    const struct capture_check *check;
    struct checker *checker; /* NULL before the first change, or with a refusal */
    struct error refusal;
    bool power_pending; /* the user's moment of power-on is still to come */
    bool started, passed_any;
    pins_t power;
    struct pin_change last;
};

static void note_time_base(struct checker *checker, const struct capture_summary *summary)
{
    struct quantity_text period = format_quantity(summary->sample_period, UNIT_PS);
    if (summary->time_base == TIME_UNKNOWN)
        checker_note(checker, "time-base", "No timing was checked. %s.", summary->untimed);
    else if (summary->time_base == TIME_ON_GRID && summary->sample_period)
        checker_note(checker, "time-base",
                     "The file does not state its sample rate. Its edges lie on a grid of %s, which was "
                     "taken as the sample period. Give --sample-rate if you know better, or --sample-rate "
                     "exact if the times are a simulator's.",
                     period.text);
}

static void note_losses(struct checker *checker, const struct capture_summary *summary)
{
    if (summary->gap_line)
        checker_note(checker, "gap",
                     "Line %" PRIu64
                     " marks a gap in the recording. The pins were taken to keep their levels through it, so "
                     "if there was traffic in it, later findings may be the gap's fault and not yours.",
                     summary->gap_line);
    if (summary->cut_line)
        checker_note(checker, "cut-short",
                     "The file stops in the middle of line %" PRIu64 ". All that comes before was checked.",
                     summary->cut_line);
}

static void end_early(struct checker *checker, struct capture_summary *summary, ps_t end)
{
    if (end <= summary->end)
        summary->end = end;
    else
        checker_note(checker, "at", "The capture ends at %s, before the time given with --at.",
                     format_moment(summary->end).text);
}

static const char *option_needing_times(const struct capture_check *check)
{
    return check->knows_power_on ? "--power-on" : check->ends_early ? "--at" : check->needs_times;
}

struct pin_list {
    char text[120];
};

static struct pin_list missing_pins(const struct capture_summary *summary)
{
    struct pin_list list = {""};
    for (int i = 0; i < PIN_COUNT; i++) {
        int pin = (i + PIN_E) % PIN_COUNT;
        if (summary->missing & PIN_BIT(pin))
            APPEND(list.text, "%s%s", *list.text ? ", " : "", pin_map_key(pin));
    }
    return list;
}

static bool has_measured_anything(struct checker *checker, ps_t end)
{
    const struct result *result = checker_result(checker, end);
    for (size_t i = 0; i < result->row_count; i++)
        if (result->rows[i].count)
            return true;
    return false;
}

struct run_options options_for_capture(struct run_options options, const struct capture_options *capture,
                                       const struct capture_summary *summary)
{
    options.untimed = summary->time_base == TIME_UNKNOWN;
    options.simulated = summary->simulated && !summary->sample_period;
    options.bus_width = capture->bus_width;
    options.sample_period = summary->sample_period;
    options.bytes_only = summary->bytes_only;
    options.partial = summary->missing;
    options.in_volts = summary->in_volts;
    options.stray_clocks = summary->stray_clocks;
    options.wired = summary->wired;
    return options;
}

static void begin(void *context, const struct capture_summary *summary)
{
    struct feed *feed = context;
    const struct capture_check *check = feed->check;
    struct run_options options = options_for_capture(check->checker, &check->capture, summary);
    feed->power_pending = check->knows_power_on && !options.untimed;
    options.wired |= feed->power_pending ? PIN_BIT(PIN_POWER) : 0;
    if (check->on_begin)
        check->on_begin(options.context, summary);
    if (options.untimed && option_needing_times(check))
        return;
    if (options.partial && check->needs_screen) {
        fail(&feed->refusal, "%s needs the screen, but the capture has no %s", check->needs_screen,
             missing_pins(summary).text);
        return;
    }
    if (!(feed->checker = checker_new(check->panel, &options, &feed->refusal)))
        return;
    checker_note(feed->checker, "channels", "Read as %s, with the channels %s.%s", summary->format,
                 summary->channels, summary->remark);
    if (check->choice)
        checker_note(feed->checker, "panel", "%s", check->choice);
    note_time_base(feed->checker, summary);
    if (options.partial)
        checker_note(
            feed->checker, "partial",
            "The capture has no %s, so no byte was decoded and the screen is unknown. Only the timing and "
            "levels of the pins that it has were judged.",
            missing_pins(summary).text);
}

static void pass_change(struct feed *feed, const struct pin_change *change)
{
    if (!feed->checker || (feed->check->ends_early && change->time > feed->check->early_end))
        return;
    feed->passed_any = true;
    checker_pins(feed->checker, change);
}

static void pass_volts(void *context, const struct volt_reading *reading)
{
    struct feed *feed = context;
    bool is_powered = !feed->check->knows_power_on || reading->before.time >= feed->check->power_on;
    if (feed->checker && is_powered &&
        !(feed->check->ends_early && reading->edge.time > feed->check->early_end))
        checker_volts(feed->checker, reading);
}

/* With --power-on, the supply is a pin that we drive ourselves. */
static void pass_change_with_power(struct feed *feed, const struct pin_change *change)
{
    ps_t on = feed->check->power_on;
    if (feed->power_pending && on <= change->time) {
        const struct pin_change *before = feed->started ? &feed->last : change;
        feed->power_pending = false;
        feed->power = PIN_BIT(PIN_POWER);
        pass_change(feed, &(struct pin_change){on, on, on, before->levels | feed->power, before->unknown});
    }
    feed->started = true;
    feed->last = *change;
    feed->last.levels = (change->levels & ~PIN_BIT(PIN_POWER)) | feed->power;
    feed->last.unknown &= ~PIN_BIT(PIN_POWER);
    pass_change(feed, &feed->last);
}

static void pass_changes(void *context, const struct pin_change *changes, size_t count)
{
    struct feed *feed = context;
    const struct capture_check *check = feed->check;
    if (check->knows_power_on || check->ends_early) {
        for (size_t i = 0; i < count; i++)
            (check->knows_power_on ? pass_change_with_power : pass_change)(feed, &changes[i]);
    } else if (feed->checker) {
        checker_run(feed->checker, changes, count);
    }
}

enum wanted_bus wanted_bus_of(const struct panel *panel, bool has_backpack, bool bus_is_given)
{
    if (panel->bus == BUS_PARALLEL)
        return has_backpack || panel->expander ? WANT_I2C : WANT_PARALLEL_OR_I2C;
    if (!bus_is_given && chip_has_bus(panel->chip, BUS_SPI) && chip_has_bus(panel->chip, BUS_I2C))
        return panel->bus == BUS_SPI ? WANT_SPI_OR_I2C : WANT_I2C_OR_SPI;
    if (panel->bus == BUS_SPI)
        return WANT_SPI;
    return !panel_has_glass(panel) ? WANT_I2C : WANT_I2C_AND_RESET;
}

struct checker *check_capture(struct capture_check *check, FILE *file, const char *name, struct error *error)
{
    struct feed feed = {.check = check};
    struct capture_listener listener = {begin, pass_changes, &feed, pass_volts};
    check->capture.bus = wanted_bus_of(check->panel, check->checker.backpack.present, check->bus_is_given);
    check->capture.two_enables = panel_has_halves(check->panel);
    bool ok = capture_read(file, name, &check->capture, &listener, &check->summary, error);
    if (ok && option_needing_times(check) && check->summary.time_base == TIME_UNKNOWN)
        ok = fail(error, "%s: %s needs a capture with times. %s", name, option_needing_times(check),
                  check->summary.untimed);
    if (ok && !feed.checker)
        ok = fail(error, "%s", feed.refusal.message);
    if (ok && check->ends_early && !feed.passed_any)
        ok = fail(error, "%s: --at is before the start of the capture", name);
    if (ok && feed.power_pending)
        ok = fail(error, "%s: --power-on is after the last change in the capture, at %s", name,
                  format_moment(feed.last.time).text);
    if (ok && check->summary.missing && !has_measured_anything(feed.checker, check->summary.end))
        ok = fail(error, "%s: nothing can be judged: the capture has no %s, and nothing to time on %s", name,
                  missing_pins(&check->summary).text, check->summary.channels);
    if (!ok) {
        checker_free(feed.checker);
        return NULL;
    }
    note_losses(feed.checker, &check->summary);
    if (check->ends_early)
        end_early(feed.checker, &check->summary, check->early_end);
    return feed.checker;
}
