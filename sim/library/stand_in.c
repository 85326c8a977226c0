#include "library/stand_in.h"

#include "base/minmax.h"
#include "check/rule.h"
#include "session/output_file.h"

#define SDA   PIN_BIT(PIN_SDA)
#define POWER PIN_BIT(PIN_POWER)

#define SOONEST_ANSWER NS(5) /* the shortest tDHR in the timing tables */
#define PINS_ASKING    (PIN_BIT(PIN_E) | PIN_BIT(PIN_E2) | PINS_I2C | PIN_BIT(PIN_RST_N))

static const struct rule data_contention = PROGRAM_RULE("contention", NULL, NULL);
static const struct rule sda_contention = PROGRAM_RULE("contention", NULL, NULL);
const struct rule *const stand_in_rules[] = {&data_contention, NULL};

bool stand_in_start(struct stand_in *panel, pins_t wired, struct error *error)
{
    struct session *session = &panel->session;
    struct run_options options = session_run_options(session);
    if (!harness_settle(&panel->harness, &session->panel, wired, &options, error) ||
        !(panel->checker = checker_new(&session->panel, &options, error)))
        return false;
    if (panel->harness.vcd_path) {
        if (!(panel->vcd = output_open(panel->harness.vcd_path, error)))
            return false;
        /* A dump cannot begin before time 0. */
        vcd_writer_begin(&panel->vcd_writer, panel->vcd,
                         panel->harness.power_on < 0 ? options.wired & ~POWER : options.wired);
    }
    answer_init(&panel->answer, &session->panel.timing);
    panel->wires.high = PINS_IDLE_HIGH & panel->harness.wired;
    panel->next = panel->sda_was_due = NEVER;
    return true;
}

void stand_in_free(struct stand_in *panel)
{
    if (panel->vcd)
        output_close(panel->vcd, panel->harness.vcd_path, &(struct error){""});
    checker_free(panel->checker);
    session_free(&panel->session);
}

bool stand_in_can_reach(const struct stand_in *panel, ps_t time, struct error *error)
{
    if (time < panel->now)
        return fail(error, "time runs backwards: %s comes after %s", MOMENT(time), MOMENT(panel->now));
    return time <= LATEST_TIME || fail(error, "the time is over 92 days: is it in picoseconds?");
}

static void feed(struct stand_in *panel, ps_t time, struct wires wires)
{
    struct pin_change change = {time, time, time, wires.high | (panel->powered ? POWER : 0), wires.unknown};
    if (panel->started && change.levels == panel->taken.levels && change.unknown == panel->taken.unknown)
        return;
    if (panel->started)
        panel->moved |= (change.levels ^ panel->taken.levels) & ~panel->taken.unknown & ~change.unknown;
    panel->started = true;
    panel->taken = change;
    checker_pins(panel->checker, &change);
    answer_follow(&panel->answer, checker_drive(panel->checker), time);
    change.time = larger(time, 0);
    if (panel->vcd)
        vcd_writer_change(&panel->vcd_writer, &change);
}

static struct wires last_taken(const struct stand_in *panel)
{
    return (struct wires){panel->taken.levels & ~POWER, panel->taken.unknown};
}

static void power_up_by(struct stand_in *panel, ps_t time, struct wires wires)
{
    if (panel->powered || panel->harness.power_on > time)
        return;
    panel->powered = true;
    feed(panel, panel->harness.power_on, wires);
}

/* Where the panel drives, the checker sees its level; a fight over the wire is a finding of its own. */
static struct wires as_at_panel(const struct stand_in *panel)
{
    pins_t driven = drive_pins(panel->shown);
    return (struct wires){(panel->wires.high & ~driven) | panel->shown.data, panel->wires.unknown & ~driven};
}

void stand_in_settle(struct stand_in *panel)
{
    struct wires wires = as_at_panel(panel);
    if (!panel->started)
        power_up_by(panel, panel->now, wires);

    /* A cycle-based simulator shows the panel's edge only at its next clock. */
    bool is_panels_edge = !(wires.high & SDA) == panel->shown.sda_low && !(wires.unknown & SDA);
    if (panel->sda_was_due < panel->now && panel->sda_was_due > panel->taken.time && is_panels_edge) {
        struct wires then = last_taken(panel);
        feed(panel, panel->sda_was_due,
             (struct wires){(then.high & ~SDA) | (wires.high & SDA), then.unknown});
    }
    feed(panel, panel->now, wires);
    panel->sda_was_due = NEVER;
    panel->may_answer = false;
}

/* The data is shown inverted before it is valid, so a host that drives differs from it at some time. */
static void judge_contention(struct stand_in *panel)
{
    pins_t fought =
        ((panel->wires.high ^ panel->shown.data) | panel->wires.unknown) & drive_pins(panel->shown);
    if (fought & PINS_DATA)
        checker_report(panel->checker, &data_contention, SEVERITY_ERROR, panel->now,
                       "The host drove the data lines while the panel did, in a read. Release them before E "
                       "rises with R/W high, and until %s after it falls.",
                       SPAN(panel->answer.data_hold));
    if (fought & SDA)
        checker_report(panel->checker, &sda_contention, SEVERITY_ERROR, panel->now,
                       "The host drove SDA high while the panel pulled it low. I2C is open-drain: only ever "
                       "pull the line low or release it.");
}

static void end_time_step(struct stand_in *panel, ps_t next_time)
{
    judge_contention(panel);
    stand_in_settle(panel);
    power_up_by(panel, next_time, last_taken(panel));
    session_run_until(&panel->session, panel->checker, next_time);
    panel->now = next_time;
}

static void plan(struct stand_in *panel)
{
    ps_t step = panel->step, horizon = panel->now + step;
    struct panel_drive drive = answer_at(&panel->answer, horizon);
    drive.data_enable &= panel->harness.wired;
    drive.data &= panel->harness.wired;
    if (drive.sda_low != panel->shown.sda_low)
        panel->sda_was_due = panel->answer.sda_moves;
    panel->shown = drive;

    ps_t due = answer_next(&panel->answer, horizon);
    ps_t expected = expectations_next(&panel->session.expectations); /* it is judged once that time is past */
    if (expected != NEVER)
        due = smaller(due, larger(expected, panel->now) + larger(2 * step, 1));
    if (panel->may_answer)
        due = smaller(due, panel->now + SOONEST_ANSWER);
    panel->next = due == NEVER || !step ? due : larger((due - 1) / step * step, panel->now);
}

void stand_in_wires(struct stand_in *panel, ps_t time, struct wires wires)
{
    if (time > panel->now)
        end_time_step(panel, time);
    wires.unknown &= panel->harness.wired;
    wires.high &= panel->harness.wired & ~wires.unknown;
    pins_t moved = (wires.high ^ panel->wires.high) | (wires.unknown ^ panel->wires.unknown);
    panel->wires = wires;
    if (moved & PINS_ASKING)
        panel->may_answer = true;
    else if (!moved && panel->may_answer && panel->next <= time)
        stand_in_settle(panel);
    plan(panel);
}

static bool fails_run(const struct session *session, const struct finding *finding)
{
    bool counts =
        finding->severity == SEVERITY_ERROR || (session->strict && finding->severity == SEVERITY_WARNING);
    return finding->count && counts && !waivers_cover_finding(&session->waivers, finding);
}

bool stand_in_news(struct stand_in *panel, struct phrase *line)
{
    const struct expectations *screens = &panel->session.expectations;
    size_t count;
    const struct finding *findings = checker_findings(panel->checker, &count);
    while (panel->told_findings < count || panel->told_screens < screens->judged) {
        const struct finding *finding = panel->told_findings < count
                                            ? &findings[panel->told_findings++]
                                            : &screens->list[panel->told_screens++].finding;
        if (fails_run(&panel->session, finding)) {
            *line = phrase_of("%s %s at %s: %s", severity_name(finding->severity), finding->rule,
                              MOMENT(finding->time), finding->message);
            return true;
        }
    }
    return false;
}

static bool started_too_soon(struct stand_in *panel)
{
    const struct result *result = checker_result(panel->checker, panel->now);
    for (size_t i = 0; i < result->row_count; i++)
        if (result->rows[i].parameter == PARAM_POWER_ON_WAIT)
            return result->rows[i].status == ROW_FAIL;
    return false;
}

static void remark_on_bench(struct stand_in *panel)
{
    if (!panel->harness.knows_power_on && started_too_soon(panel))
        checker_note(
            panel->checker, "bench",
            "The panel got its power at time 0. If it has had it for longer, as while an FPGA loads, "
            "give that time: --power-on -100ms.");
    if (panel->moved & PINS_LOW_NIBBLE && !(panel->moved & PINS_NIBBLE))
        checker_note(panel->checker, "bench",
                     "Only D0 to D3 ever move, and a 4-bit bus is D4 to D7. Connect it to those; in Verilog, "
                     "give the instance WIDTH 4.");
}

enum exit_status stand_in_finish(struct stand_in *panel, const char *input, FILE *text, struct error *error)
{
    stand_in_settle(panel);
    remark_on_bench(panel);
    if (!session_end(&panel->session, panel->checker, panel->now, error))
        return EXIT_UNUSABLE;
    struct error failure;
    bool dumped = true;
    if (panel->vcd) {
        vcd_writer_end(&panel->vcd_writer, panel->now);
        dumped = output_close(panel->vcd, panel->harness.vcd_path, &failure);
        panel->vcd = NULL;
    }
    enum exit_status status = session_write(&panel->session, input, text, error);
    if (dumped)
        return status;
    fail(error, "%s%s%s", failure.message, *error->message ? "\n" : "", error->message);
    return EXIT_UNUSABLE;
}
