/* A test case for each timing row and for each finding that no row stands for. What was not measured, not
 * resolved or waived is skipped, never passed. */
#include <stdlib.h>
#include <string.h>

#include "report/backtrace.h"
#include "report/matrix.h"
#include "report/safe_text.h"
#include "report/wording.h"

enum outcome { PASSED, SKIPPED, FAILED };

struct test_case {
    const char *group, *name;
    enum outcome outcome;
    struct phrase message, detail;
};

struct suite {
    struct test_case *cases;
    size_t count, failures, skipped;
};

static struct test_case row_case(const struct report *report, size_t index)
{
    const struct timing_row *row = &report->result->rows[index];
    struct test_case test = {.group = "timing", .name = parameter_symbol(row->parameter)};
    struct row_words words = describe_row(row);
    if (row_is_measured(row))
        test.detail = phrase_of("%s: limit %s, worst %s, margin %s, at %s, measured %s",
                                status_name(row->status), words.limit, words.worst.text, words.margin.text,
                                words.time.text, counted(row->count, "time").text);
    else
        test.detail = describe_unmeasured(row);
    if (report->corners && report->corners[index])
        phrase_add(&test.detail, "; ", "corner %s", report->corners[index]);
    phrase_add(&test.detail, "; ", "%s: %s", row->spec->assumed ? "assumed" : "source", row->spec->source);
    test.message = phrase_of("%s%s", row->waived ? "waived: " : "", test.detail.text);
    if (!row_is_measured(row) || row->status == ROW_UNRESOLVED || row->waived)
        test.outcome = SKIPPED;
    return test;
}

static struct test_case *case_named(struct suite *suite, const char *rule)
{
    for (size_t i = 0; i < suite->count; i++)
        if (strcmp(suite->cases[i].name, rule) == 0)
            return &suite->cases[i];
    suite->cases[suite->count] = (struct test_case){.group = "findings", .name = rule};
    return &suite->cases[suite->count++];
}

static void add_finding(struct suite *suite, const struct report *report, const struct finding *finding)
{
    struct test_case *test = case_named(suite, finding->rule);
    enum outcome outcome = finding_fails(report, finding)                                ? FAILED
                           : finding->waived || finding->severity == SEVERITY_UNRESOLVED ? SKIPPED
                                                                                         : PASSED;
    if (outcome > test->outcome) {
        test->outcome = outcome;
        test->message = phrase_of("%s%s", finding->waived ? "waived: " : "", finding->message);
    }
}

static struct suite suite_of(const struct report *report)
{
    const struct result *result = report->result;
    struct suite suite = {.cases = allocate(result->row_count + result->finding_count, sizeof *suite.cases)};
    for (size_t i = 0; i < result->row_count; i++)
        suite.cases[suite.count++] = row_case(report, i);
    for (size_t i = 0; i < result->finding_count; i++)
        add_finding(&suite, report, &result->findings[i]);
    for (size_t i = 0; i < suite.count; i++) {
        /* A row can fail through a finding of another name, such as init-wait. */
        if (i < result->row_count && result->rows[i].status == ROW_FAIL && !result->rows[i].waived &&
            !report_passes(report))
            suite.cases[i].outcome = FAILED;
        suite.failures += suite.cases[i].outcome == FAILED;
        suite.skipped += suite.cases[i].outcome == SKIPPED;
    }
    return suite;
}

static void put_attribute(FILE *stream, const char *name, const char *value)
{
    fprintf(stream, " %s=\"", name);
    put_markup(stream, value);
    fputc('"', stream);
}

static void put_line(FILE *stream, const char *text)
{
    put_markup(stream, text);
    fputc('\n', stream);
}

static void put_case(FILE *stream, const struct report *report, const struct test_case *test)
{
    const struct result *result = report->result;
    fputs("    <testcase", stream);
    put_attribute(stream, "classname", phrase_of("%s.%s", report_name(report), test->group).text);
    put_attribute(stream, "name", test->name);
    fputs(">\n", stream);
    if (test->outcome != PASSED) {
        fputs(test->outcome == FAILED ? "      <failure" : "      <skipped", stream);
        put_attribute(stream, "message", test->message.text);
        fputc('>', stream);
        put_markup(stream, test->message.text);
        fputs(test->outcome == FAILED ? "</failure>\n" : "</skipped>\n", stream);
    }
    fputs("      <system-out>", stream);
    if (test->detail.text[0])
        put_line(stream, test->detail.text);
    for (size_t i = 0; i < result->finding_count; i++) {
        const struct finding *finding = &result->findings[i];
        if (strcmp(finding->rule, test->name) != 0)
            continue;
        put_line(stream, phrase_of("%s (%s): %s", severity_name(finding->severity),
                                   describe_occurrence(result, finding).text, finding->message)
                             .text);
        for (size_t line = 0; line < backtrace_lines(finding); line++)
            put_line(stream, backtrace_line(finding, line).text);
    }
    fputs("</system-out>\n    </testcase>\n", stream);
}

static void put_property(FILE *stream, const char *name, const char *value)
{
    fprintf(stream, "      <property name=\"%s\"", name);
    put_attribute(stream, "value", value);
    fputs("/>\n", stream);
}

static void put_suite(FILE *stream, const struct report *report, const struct suite *suite)
{
    const struct result *result = report->result;
    fputs("  <testsuite", stream);
    put_attribute(stream, "name", report_name(report));
    fprintf(stream, " tests=\"%zu\" failures=\"%zu\" errors=\"0\" skipped=\"%zu\">\n    <properties>\n",
            suite->count, suite->failures, suite->skipped);
    put_property(stream, "verdict", report_passes(report) ? "pass" : "fail");
    put_property(stream, "panel", describe_panel(result).text);
    if (report->input)
        put_property(stream, "input", report->input);
    put_property(stream, "run", describe_run(report).text);
    fputs("    </properties>\n", stream);
    for (size_t i = 0; i < suite->count; i++)
        put_case(stream, report, &suite->cases[i]);
    fputs("    <system-out>", stream);
    for (int row = 0; row < result->glass.rows; row++)
        put_line(stream, phrase_of("|%s|", glass_text_row(&result->glass, row).text).text);
    for (size_t i = 0; i < result->note_count; i++)
        put_line(stream, result->notes[i].message);
    fputs("</system-out>\n  </testsuite>\n", stream);
}

bool matrix_junit(const struct matrix *matrix, FILE *stream)
{
    struct suite *suites = allocate(matrix->count, sizeof *suites);
    size_t tests = 0, failures = 0;
    for (size_t i = 0; i < matrix->count; i++) {
        suites[i] = suite_of(&matrix->reports[i]);
        tests += suites[i].count;
        failures += suites[i].failures;
    }
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites", stream);
    put_attribute(stream, "name", matrix->title);
    fprintf(stream, " tests=\"%zu\" failures=\"%zu\" errors=\"0\">\n", tests, failures);
    for (size_t i = 0; i < matrix->count; i++) {
        put_suite(stream, &matrix->reports[i], &suites[i]);
        free(suites[i].cases);
    }
    fputs("</testsuites>\n", stream);
    free(suites);
    return !ferror(stream);
}

bool report_junit(const struct report *report, FILE *stream)
{
    return matrix_junit(&(struct matrix){.title = report->program, .reports = report, .count = 1}, stream);
}
