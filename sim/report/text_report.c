#include <stdlib.h>

#include "capture/words.h"
#include "check/findings.h"
#include "report/backtrace.h"
#include "report/matrix.h"
#include "report/safe_text.h"
#include "report/text_parts.h"

static void put_fact(const struct terminal *terminal, const char *label, const char *text)
{
    enum { LABEL_WIDTH = 9 };
    terminal_print(terminal, TONE_STRONG, "%-*s", LABEL_WIDTH, label);
    terminal_paragraph(terminal, LABEL_WIDTH, text);
}

static void put_heading(const struct terminal *terminal, const char *heading)
{
    fputc('\n', terminal->stream);
    terminal_print(terminal, TONE_STRONG, "%s", heading);
    fputc('\n', terminal->stream);
}

static void put_finding(const struct terminal *terminal, const struct result *result,
                        const struct finding *finding)
{
    terminal_print(terminal, finding_tone(finding), "  %s", severity_name(finding->severity));
    terminal_print(terminal, TONE_STRONG, " %s", finding->rule);
    fprintf(terminal->stream, " (%s)\n    ", describe_occurrence(result, finding).text);
    terminal_paragraph(terminal, 4, finding->message);
    for (size_t i = 0; i < backtrace_lines(finding); i++) { /* not wrapped, so that a path stays whole */
        fputs("      ", terminal->stream);
        put_printable(terminal->stream, backtrace_line(finding, i).text);
        fputc('\n', terminal->stream);
    }
}

static void put_verdict(const struct terminal *terminal, bool passes, const char *totals)
{
    terminal_print(terminal, TONE_STRONG, "\nVerdict: ");
    terminal_print(terminal, passes ? TONE_GOOD : TONE_BAD, "%s", passes ? "PASS" : "FAIL");
    fprintf(terminal->stream, " (%s)\n", totals);
}

/* What the text has room for. */
struct plan {
    bool input, dots, rows;
    bool findings[MAX_FINDINGS], notes[MAX_NOTES];
};

static void put_findings(const struct terminal *terminal, const struct result *result,
                         const struct plan *plan)
{
    struct phrase others = {""};
    for (size_t i = 0; i < result->finding_count; i++) {
        const struct finding *finding = &result->findings[i];
        if (!plan && findings_divider(result, i))
            terminal_print(terminal, TONE_FAINT, "%s  %s\n", i ? "\n" : "", findings_divider(result, i));
        if (!plan || (i < MAX_FINDINGS && plan->findings[i]))
            put_finding(terminal, result, finding);
        else
            phrase_add(&others, ", ", "%s %s", finding->waived ? "waived" : severity_name(finding->severity),
                       finding->rule);
    }
    if (*others.text) {
        fputs("  ", terminal->stream);
        terminal_line(terminal, 2, phrase_of("With --verbose: %s", others.text).text);
    }
}

static void put_notes(const struct terminal *terminal, const struct result *result, const struct plan *plan)
{
    struct phrase others = {""};
    for (size_t i = 0; i < result->note_count; i++) {
        if (!plan || plan->notes[i]) {
            fputs("  - ", terminal->stream);
            terminal_paragraph(terminal, 4, result->notes[i].message);
        } else {
            phrase_add(&others, ", ", "%s", result->notes[i].topic);
        }
    }
    if (*others.text) {
        fputs("  - ", terminal->stream);
        terminal_line(terminal, 4, phrase_of("With --verbose, notes on: %s", others.text).text);
    }
}

static size_t rows_with(const struct result *result, enum row_status least, enum row_status most)
{
    size_t count = 0;
    for (size_t i = 0; i < result->row_count; i++)
        count += result->rows[i].status >= least && result->rows[i].status <= most;
    return count;
}

static void put_facts(const struct terminal *terminal, const struct report *report, const struct plan *plan)
{
    const struct result *result = report->result;
    put_fact(terminal, "Panel", phrase_of("%s: %s", report_name(report), describe_panel(result).text).text);
    if (report->input && (!plan || plan->input))
        put_fact(terminal, "Input", report->input);
    put_fact(terminal, "Run", describe_run(report).text);
    put_fact(terminal, "Traffic", describe_traffic(result).text);
    if (report->brief && rows_with(result, ROW_PASS_MAX_ONLY, ROW_FAIL))
        put_fact(terminal, "Timing",
                 phrase_of("%zu of %s pass%s; least margin %s",
                           rows_with(result, ROW_PASS_MAX_ONLY, ROW_PASS),
                           counted(rows_with(result, ROW_PASS_MAX_ONLY, ROW_FAIL), "measured row").text,
                           rows_with(result, ROW_PASS_MAX_ONLY, ROW_PASS_MAX_ONLY) ? " (tf: max only)" : "",
                           describe_least_margin(result).text)
                     .text);
}

/* With no plan, there is room for everything. */
static void put_report(const struct terminal *terminal, const struct report *report, const struct plan *plan)
{
    const struct result *result = report->result;
    put_facts(terminal, report, plan);
    if (result->glass.width) {
        if (!report->brief)
            put_heading(terminal, "Screen");
        text_screen(terminal, &result->glass, !plan || plan->dots);
    }
    if (rows_with(result, report->brief ? ROW_UNRESOLVED : ROW_NOT_MEASURED, ROW_FAIL) &&
        (!plan || plan->rows)) {
        put_heading(terminal, "Timing");
        text_timing(terminal, report);
    }
    if (result->finding_count)
        put_heading(terminal, "Findings");
    put_findings(terminal, result, plan);
    if (result->note_count)
        put_heading(terminal, "Notes");
    put_notes(terminal, result, plan);
    put_verdict(terminal, report_passes(report), describe_totals(report).text);
}

/* Adds a part to the plan, if the text then still fits. */
static void offer(struct terminal terminal, const struct report *report, const struct plan *plan, bool *part)
{
    enum { MOST_LINES = 24 };
    char *text = NULL;
    size_t size = 0, lines = 0;
    if (*part || !(terminal.stream = open_memstream(&text, &size)))
        return;
    *part = true;
    put_report(&terminal, report, plan);
    fclose(terminal.stream);
    for (size_t i = 0; i < size; i++)
        lines += text[i] == '\n';
    *part = lines <= MOST_LINES;
    free(text);
}

/* Nearly every run has these, so they give way to the others. */
static bool is_routine(const struct note *note)
{
    return is_among(note->topic, " channels start end address rom reads drive reset shift stack ");
}

static struct plan plan_brief(const struct terminal *terminal, const struct report *report)
{
    const struct result *result = report->result;
    struct plan plan = {0};
    offer(*terminal, report, &plan, &plan.input);
    for (size_t i = 0; i < result->finding_count && i < MAX_FINDINGS; i++)
        if (!result->findings[i].waived)
            offer(*terminal, report, &plan, &plan.findings[i]);
    for (size_t i = 0; i < result->note_count; i++)
        if (!is_routine(&result->notes[i]))
            offer(*terminal, report, &plan, &plan.notes[i]);
    for (size_t i = 0; i < result->finding_count && i < MAX_FINDINGS; i++)
        offer(*terminal, report, &plan, &plan.findings[i]);
    for (size_t i = 0; i < result->note_count; i++)
        offer(*terminal, report, &plan, &plan.notes[i]);
    offer(*terminal, report, &plan, &plan.dots);
    offer(*terminal, report, &plan, &plan.rows);
    plan.dots |= !result->glass.columns; /* a graphic panel has nothing else to show */
    return plan;
}

bool report_text(const struct report *report, FILE *stream)
{
    struct terminal terminal = terminal_of(stream);
    if (report->brief && report_passes(report)) {
        struct plan plan = plan_brief(&terminal, report);
        put_report(&terminal, report, &plan);
    } else {
        put_report(&terminal, report, NULL);
    }
    return !ferror(stream);
}

static void put_summary_line(const struct terminal *terminal, const struct report *report)
{
    const struct result *result = report->result;
    size_t measured = 0, assumed = 0;
    for (size_t i = 0; i < result->row_count; i++) {
        measured += row_is_measured(&result->rows[i]);
        assumed += result->rows[i].spec->assumed;
    }
    bool passes = report_passes(report);
    fprintf(terminal->stream, "  %-16s %2zu of %2zu %8zu %9zu  %-26s ", report_name(report), measured,
            result->row_count, assumed, result->finding_count, describe_least_margin(result).text);
    terminal_print(terminal, passes ? TONE_GOOD : TONE_BAD, "%s", passes ? "pass" : "fail");
    fputc('\n', terminal->stream);
}

bool matrix_summary(const struct matrix *matrix, FILE *stream)
{
    struct terminal terminal = terminal_of(stream);
    put_heading(&terminal, matrix->title);
    terminal_print(&terminal, TONE_FAINT, "  %-16s %8s %8s %9s  %-26s %s", "Wiring", "Measured", "Assumed",
                   "Findings", "Least margin", "Verdict");
    fputc('\n', stream);
    size_t passed = 0;
    for (size_t i = 0; i < matrix->count; i++) {
        put_summary_line(&terminal, &matrix->reports[i]);
        passed += report_passes(&matrix->reports[i]);
    }
    for (size_t i = 0; i < matrix->count; i++) {
        const struct report *report = &matrix->reports[i];
        if (report->result->finding_count)
            put_heading(&terminal, report_name(report));
        put_findings(&terminal, report->result, NULL);
    }
    put_verdict(&terminal, matrix_passes(matrix),
                phrase_of("%zu of %zu wirings pass at every corner", passed, matrix->count).text);
    return !ferror(stream);
}

bool matrix_text(const struct matrix *matrix, FILE *stream)
{
    struct terminal terminal = terminal_of(stream);
    terminal_paragraph(&terminal, 0, matrix->method);
    for (size_t i = 0; i < matrix->count; i++) {
        fputc('\n', stream);
        for (int column = 0; column < terminal.width; column++)
            fputc('=', stream);
        fputc('\n', stream);
        report_text(&matrix->reports[i], stream);
    }
    return matrix_summary(matrix, stream);
}
