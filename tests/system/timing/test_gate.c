#include <criterion/criterion.h>

#include "model/catalog.h"
#include "support/command.h"
#include "system/timing/matrix/tally.h"

static struct tally tally;
static struct panel panel;
static struct timing_row rows[PARAM_COUNT];
static struct result good_run;

/* A run in which each row of the table was measured twice with a margin of 50. */
static void prepare(const char *name)
{
    struct error error;
    cr_assert(panel_load(name, &panel, &error), "%s", error.message);
    good_run = (struct result){.panel = &panel, .rows = rows};
    for (enum parameter parameter = 0; parameter < PARAM_COUNT; parameter++)
        if (panel.timing.limits[parameter].present)
            rows[good_run.row_count++] =
                (struct timing_row){parameter, &panel.timing.limits[parameter], ROW_PASS, 2, .margin = 50};
}

static size_t index_of(enum parameter parameter)
{
    size_t index = 0;
    while (rows[index].parameter != parameter)
        index++;
    return index;
}

static void expect_failure(const char *rule, const char *words)
{
    cr_assert_not(result_passes(&tally.result, false));
    cr_expect_str_eq(tally.findings[0].rule, rule);
    expect_contains(tally.findings[0].message, words);
}

Test(tally, keeps_the_least_margin_with_its_corner_and_adds_the_counts)
{
    prepare("bo2002a");
    size_t low = index_of(PARAM_TLOW);
    tally_add(&tally, &good_run, false, "first");
    rows[low].margin = 7;
    tally_add(&tally, &good_run, false, "second");
    rows[low].margin = 8;
    tally_add(&tally, &good_run, false, "third");
    cr_expect(result_passes(&tally.result, true));
    cr_expect_eq(tally.rows[low].margin, 7);
    cr_expect_eq(tally.rows[low].count, 6);
    cr_expect_str_eq(tally.corners[low], "second");
}

Test(tally, a_row_that_one_corner_missed_fails_whatever_the_checker_calls_it)
{
    prepare("bo2002a");
    tally_add(&tally, &good_run, false, "first");
    rows[index_of(PARAM_TR)].status = ROW_NOT_MEASURABLE;
    tally_add(&tally, &good_run, false, "second");
    expect_failure("tr", "At second: The traffic never exercised");
}

Test(tally, a_limit_that_is_met_exactly_fails)
{
    prepare("bo1602d");
    rows[index_of(PARAM_FSCL)].margin = 0;
    tally_add(&tally, &good_run, false, "light");
    expect_failure("fSCL", "no margin");
}

Test(tally, read_rows_are_needed_only_where_reads_are_wired)
{
    prepare("bc2004b");
    rows[index_of(PARAM_TDDR)].status = rows[index_of(PARAM_TER)].status = ROW_NOT_MEASURED;
    tally_add(&tally, &good_run, false, "write-only");
    cr_expect(result_passes(&tally.result, true));
    cr_expect_eq(tally.rows[index_of(PARAM_TER)].status, ROW_NOT_MEASURABLE);
    tally_add(&tally, &good_run, true, "reads");
    expect_failure("tDDR", "never exercised");
}

Test(tally, even_an_unresolved_finding_fails)
{
    prepare("bo2002a");
    good_run.findings = &(struct finding){"busy", SEVERITY_UNRESOLVED, .count = 1, .message = "Too close."};
    good_run.finding_count = 1;
    tally_add(&tally, &good_run, false, "slow");
    expect_failure("busy", "At slow: Too close.");
}

Test(tally, corners_must_agree_on_the_glass)
{
    prepare("bo2002a");
    tally_add(&tally, &good_run, false, "first");
    good_run.glass.dots[3][4] = 1;
    tally_add(&tally, &good_run, false, "second");
    expect_failure("screen", "differs");
}

static struct outcome run_gate(const char *wiring, const char *app)
{
    return run("build/tools/timing-matrix %s %s build/firmware/bo1602d/%s.elf", scratch_path(""), wiring,
               app);
}

static void expect_reports_say(const char *verdict, const char *in_capitals)
{
    json_t *root = parse_json(read_file(scratch_path("report.json"), NULL));
    cr_expect_str_eq(json_string_value(json_object_get(root, "verdict")), verdict);
    expect_contains(read_file(scratch_path("report.txt"), NULL), text_of("Verdict: %s", in_capitals));
    expect_contains(read_file(scratch_path("index.html"), NULL), text_of("<title>%s", in_capitals));
    cr_expect_str_eq(run_ok("xmllint --xpath 'boolean(//failure)' %s", scratch_path("junit.xml")),
                     strcmp(verdict, "fail") == 0 ? "true\n" : "false\n");
}

Test(gate, the_shipped_firmware_passes)
{
    struct outcome outcome = run_gate("bo1602d", "timing");
    cr_expect_eq(outcome.status, 0, "%s%s", outcome.out, outcome.err);
    expect_reports_say("pass", "PASS");
}

Test(gate, counts_made_for_a_faster_chip_fail)
{
    struct outcome outcome = run_gate("bo2002a", "timing");
    cr_expect_eq(outcome.status, 1);
    expect_contains(outcome.out, "error tLOW");
    expect_reports_say("fail", "FAIL");
}

Test(gate, legal_traffic_that_skips_a_row_fails)
{
    struct outcome outcome = run_gate("bo1602d", "hello");
    cr_expect_eq(outcome.status, 1);
    expect_contains(outcome.out, "error tSU;STA");
    expect_contains(outcome.out, "error app");
}
