#include "report/matrix.h"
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

static void put_findings(const struct terminal *terminal, const struct result *result)
{
    for (size_t i = 0; i < result->finding_count; i++) {
        const struct finding *finding = &result->findings[i];
        if (findings_divider(result, i))
            terminal_print(terminal, TONE_FAINT, "%s  %s\n", i ? "\n" : "", findings_divider(result, i));
        terminal_print(terminal, severity_tone(finding->severity), "  %s", severity_name(finding->severity));
        terminal_print(terminal, TONE_STRONG, " %s", finding->rule);
        fprintf(terminal->stream, " (%s)\n    ", describe_occurrence(result, finding).text);
        terminal_paragraph(terminal, 4, finding->message);
    }
}

static void put_verdict(const struct terminal *terminal, bool passes, const char *totals)
{
    terminal_print(terminal, TONE_STRONG, "\nVerdict: ");
    terminal_print(terminal, passes ? TONE_GOOD : TONE_BAD, "%s", passes ? "PASS" : "FAIL");
    fprintf(terminal->stream, " (%s)\n", totals);
}

bool report_text(const struct report *report, FILE *stream)
{
    const struct result *result = report->result;
    struct terminal terminal = terminal_of(stream);
    put_fact(&terminal, "Panel", phrase_of("%s: %s", report_name(report), describe_panel(result).text).text);
    if (report->input)
        put_fact(&terminal, "Input", report->input);
    put_fact(&terminal, "Run", describe_run(report).text);
    put_fact(&terminal, "Traffic", describe_traffic(result).text);

    if (result->glass.width) {
        put_heading(&terminal, "Screen");
        text_screen(&terminal, &result->glass);
    }
    if (result->row_count) {
        put_heading(&terminal, "Timing");
        text_timing(&terminal, report);
    }
    if (result->finding_count)
        put_heading(&terminal, "Findings");
    put_findings(&terminal, result);
    if (result->note_count)
        put_heading(&terminal, "Notes");
    for (size_t i = 0; i < result->note_count; i++) {
        fputs("  - ", stream);
        terminal_paragraph(&terminal, 4, result->notes[i].message);
    }
    put_verdict(&terminal, report_passes(report), describe_totals(report).text);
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
    fprintf(terminal->stream, "  %-11s %2zu of %2zu %8zu %9zu  %-26s ", report_name(report), measured,
            result->row_count, assumed, result->finding_count, describe_least_margin(result).text);
    terminal_print(terminal, passes ? TONE_GOOD : TONE_BAD, "%s", passes ? "pass" : "fail");
    fputc('\n', terminal->stream);
}

bool matrix_summary(const struct matrix *matrix, FILE *stream)
{
    struct terminal terminal = terminal_of(stream);
    put_heading(&terminal, matrix->title);
    terminal_print(&terminal, TONE_FAINT, "  %-11s %8s %8s %9s  %-26s %s", "Wiring", "Measured", "Assumed",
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
        put_findings(&terminal, report->result);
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
