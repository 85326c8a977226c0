#include "system/timing/matrix/tally.h"

#include <string.h>

#include "report/wording.h"

/* The gate lets no finding through, so each becomes an error. */
static void add_finding(struct tally *tally, const struct finding *finding, const char *corner)
{
    struct finding *merged = tally->findings, *end = merged + tally->result.finding_count;
    while (merged < end && strcmp(merged->rule, finding->rule) != 0)
        merged++;
    if (merged < end) {
        merged->count += finding->count;
    } else if (tally->result.finding_count < TALLY_MAX_FINDINGS) {
        tally->result.finding_count++;
        *merged = *finding;
        merged->severity = SEVERITY_ERROR;
        snprintf(merged->message, sizeof merged->message, "At %.40s: %.590s", corner, finding->message);
    }
}

static void add_error(struct tally *tally, const struct result *run, const char *rule, const char *message,
                      const char *corner)
{
    struct finding finding = {.rule = rule, .time = run->end_time, .count = 1};
    snprintf(finding.message, sizeof finding.message, "%.600s", message);
    add_finding(tally, &finding, corner);
}

static void add_note(struct tally *tally, const struct note *note, const char *corner)
{
    for (size_t i = 0; i < tally->result.note_count; i++)
        if (strcmp(tally->notes[i].topic, note->topic) == 0)
            return;
    if (tally->result.note_count == TALLY_MAX_NOTES)
        return;
    struct note *merged = &tally->notes[tally->result.note_count++];
    merged->topic = note->topic;
    snprintf(merged->message, sizeof merged->message, "At %.40s: %.350s", corner, note->message);
}

/* Why no run of this wiring can measure the row, or NULL. The list is the gate's own, so that a row which
 * the checker stops measuring cannot excuse itself. */
static const char *excuse(enum parameter parameter, bool reads)
{
    if (parameter == PARAM_TER || parameter == PARAM_TEF)
        return "set by the level shifter and the cable, which no digital model shows";
    if (parameter == PARAM_HIGH_LEVEL)
        return "set by the pull-ups' supply or the level shifter, which no digital model shows";
    if (!reads && (parameter == PARAM_TDDR || parameter == PARAM_TDHR || parameter == PARAM_POLL_WAIT))
        return "this wiring never reads";
    return NULL;
}

static const struct timing_row *find_row(const struct result *run, enum parameter parameter)
{
    for (size_t i = 0; i < run->row_count; i++)
        if (run->rows[i].parameter == parameter)
            return &run->rows[i];
    return NULL;
}

static void begin(struct tally *tally, const struct result *run, bool reads)
{
    tally->result = (struct result){
        .panel = run->panel,
        .bus = run->bus,
        .wired = run->wired,
        .timed = true,
        .glass = run->glass,
        .rows = tally->rows,
        .findings = tally->findings,
        .notes = tally->notes,
    };
    for (enum parameter parameter = 0; parameter < PARAM_COUNT; parameter++) {
        const struct limit *spec = &run->panel->timing.limits[parameter];
        const char *remark = excuse(parameter, reads);
        if (spec->present && !parameter_is_of(parameter, BUS_SPI)) /* the board has no such port */
            tally->rows[tally->result.row_count++] = (struct timing_row){
                .parameter = parameter,
                .spec = spec,
                .status = remark ? ROW_NOT_MEASURABLE : ROW_NOT_MEASURED,
                .remark = remark,
                .limit_is_max = !spec->has_min && spec->has_max,
                .limit = spec->has_min ? spec->min : spec->max,
            };
    }
}

static void merge_row(struct tally *tally, size_t index, const struct timing_row *row, const char *corner)
{
    struct timing_row *merged = &tally->rows[index];
    uint64_t count = merged->count + row->count;
    enum row_status status = row->status > merged->status ? row->status : merged->status;
    if (!merged->count || row->margin < merged->margin) {
        const struct limit *spec = merged->spec;
        *merged = *row;
        merged->spec = spec;
        tally->corners[index] = corner;
        if (row->remark) {
            snprintf(tally->remarks[index], sizeof tally->remarks[index], "%s", row->remark);
            merged->remark = tally->remarks[index];
        }
    }
    merged->count = count;
    merged->status = status;
}

static void add_rows(struct tally *tally, const struct result *run, bool reads, const char *corner)
{
    for (size_t i = 0; i < tally->result.row_count; i++) {
        enum parameter parameter = tally->rows[i].parameter;
        const struct timing_row *row = find_row(run, parameter);
        if (row && row_is_measured(row))
            merge_row(tally, i, row, corner);
        if (row && row_is_measured(row) && row->margin == 0)
            add_error(tally, run, parameter_symbol(parameter), "The limit is met exactly, with no margin.",
                      corner);
        else if ((!row || !row_is_measured(row)) && !excuse(parameter, reads))
            add_error(
                tally, run, parameter_symbol(parameter),
                "The traffic never exercised this row. Add some that does to tests/firmware/apps/timing.",
                corner);
    }
}

static void add_counts(struct bus_counts *sum, const struct bus_counts *counts)
{
    sum->starts += counts->starts;
    sum->repeated_starts += counts->repeated_starts;
    sum->stops += counts->stops;
    sum->bytes += counts->bytes;
    sum->nacks += counts->nacks;
    sum->strobes += counts->strobes;
}

void tally_add(struct tally *tally, const struct result *run, bool reads, const char *corner)
{
    if (!tally->result.panel)
        begin(tally, run, reads);
    tally->result.end_time += run->end_time;
    add_counts(&tally->result.counts, &run->counts);
    for (size_t i = 0; i < run->finding_count; i++)
        add_finding(tally, &run->findings[i], corner);
    for (size_t i = 0; i < run->note_count; i++)
        add_note(tally, &run->notes[i], corner);
    add_rows(tally, run, reads, corner);
    if (memcmp(run->glass.dots, tally->result.glass.dots, sizeof run->glass.dots) != 0)
        add_error(tally, run, "screen", "The glass differs from that of the first corner.", corner);
}
