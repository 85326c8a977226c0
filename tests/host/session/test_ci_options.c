/* The options for CI, through lcdcheck. */
#include <gif_lib.h>

#include "host/cli/lcdcheck_run.h"
#include "support/traffic.h"

#define POWERED "+50ms " INIT_4_BIT

/* "one" from about 60 ms, a passing "two" at 160 ms, and "six" from 163 ms to the end at 263 ms. */
#define THREE_SCREENS POWERED "\"one\" +100ms c80 \"two\" +3ms c80 \"six\" +100ms c0C"

static const char *capture_of(struct traffic traffic, const char *script)
{
    traffic_add(&traffic, script);
    const char *path = traffic_write_vcd(&traffic, scratch_path("bus.vcd"));
    traffic_free(&traffic);
    return text_of("--panel %s --sample-rate exact %s", traffic.bus == TRAFFIC_I2C ? "bo1602d" : "hd44780",
                   path);
}

static const char *capture(const char *script)
{
    return capture_of(traffic_new(TRAFFIC_4_BIT), script);
}

static const char *without_set_up(const char *script)
{
    struct traffic traffic = traffic_new(TRAFFIC_4_BIT);
    traffic.address_setup = NS(10);
    return capture_of(traffic, script);
}

static int lines_in(const char *text)
{
    int count = 0;
    while ((text = strchr(text, '\n')) && text++)
        count++;
    return count;
}

static int status_of(const char *input, const char *options)
{
    return run(LCDCHECK " %s %s", input, options).status;
}

Test(ignore, a_waived_finding_stays_and_does_not_count)
{
    const char *input = without_set_up(POWERED "\"A\"");
    json_t *finding = json_array_get(json_object_get(lcdcheck_report(1, input), "findings"), 0);
    cr_expect(json_is_false(json_object_get(finding, "waived")));

    json_t *report = lcdcheck_report(0, text_of("%s --strict --ignore tas,tH --ignore busy", input));
    expect_text(findings_of(report), "error:tAS ");
    cr_expect(
        json_is_true(json_object_get(json_array_get(json_object_get(report, "findings"), 0), "waived")));
    expect_contains(run_ok(LCDCHECK " %s --ignore tAS", input), "PASS (0 errors, 0 warnings, 1 waived");
}

Test(ignore, other_findings_still_fail_and_junit_skips_the_waived)
{
    const char *input = without_set_up(POWERED "\"A\" +10us \"B\""), *xml = scratch_path("lcd.xml");
    cr_expect_eq(status_of(input, text_of("--ignore tAS --junit %s", xml)), 1);
    expect_text(run_ok("xmllint --xpath '//testcase[failure]/@name' %s", xml), " name=\"busy\"\n");
    expect_contains(run_ok("xmllint --xpath '//testcase[@name=\"tAS\"]/skipped' %s", xml), "waived: ");
}

Test(ignore, one_wait_of_the_start_up_may_be_waived_alone)
{
    const char *input = capture("+50ms n3 +1ms n3 +80us n3 n2 c28 c0C c01 c06 \"A\"");
    cr_expect_eq(status_of(input, "--power-on 0 --ignore wake-wait-1"), 1);
    cr_expect_eq(status_of(input, "--power-on 0 --ignore wake-wait-1,wake-wait-2"), 0);
    cr_expect_eq(status_of(input, "--power-on 0 --ignore init-wait"), 0);
}

Test(ci_options, bad_values_are_refused_by_name)
{
    static const struct {
        const char *options, *message;
    } cases[] = {
        {"--ignore tAS,tSA", "no rule 'tSA'"},
        {"--ignore tAS,", "no rule ''"},
        {"--supply 12V", "--supply: HD44780U has no timing table for 12 V"},
        {"--data-time 43", "--data-time: "},
        {"--data-time 2ms", "is not a time from 1 us to 1.52 ms"},
        {"--home-time 0%", "--home-time: '0%'"},
        {"--clear-time 1ms", "--clear-time: '1ms' is not a share"},
        {"--wait-scale 0", "--wait-scale: '0'"},
        {"--wait-scale 10x", "--wait-scale: '10x'"},
        {"--expect screen.txt@soon", "'soon'"},
        {"--at -1ms", "--at is before the start"},
    };
    const char *input = capture(POWERED), *frames = scratch_file("frames.jsonl", "old");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct outcome outcome = run(LCDCHECK " %s --frames %s %s", input, frames, cases[i].options);
        cr_expect_eq(outcome.status, 2, "%s", cases[i].options);
        expect_contains(outcome.err, cases[i].message);
        expect_text(read_file(frames, NULL), "old");
    }
}

Test(ci_options, times_need_a_time_base)
{
    const char *input = capture(POWERED);
    run_ok("sed -i /timescale/d %s", scratch_path("bus.vcd"));
    const char *const options[] = {"--at 1ms", "--frames -",
                                   text_of("--expect %s@1ms", scratch_file("a", "A"))};
    for (size_t i = 0; i < COUNT_OF(options); i++)
        expect_contains(run(LCDCHECK " %s %s", input, options[i]).err, "needs a capture with times");
}

/* The HD44780U needs an E pulse of 230 ns at 5 V, and of 450 ns at 3.3 V. */
Test(supply, chooses_the_timing_table)
{
    struct traffic traffic = traffic_new(TRAFFIC_4_BIT);
    traffic.pulse = NS(400);
    const char *input = capture_of(traffic, POWERED "\"A\"");
    expect_no_findings(lcdcheck_report(0, input));
    expect_text(findings_of(lcdcheck_report(1, text_of("%s --supply 3.3V", input))), "error:PWEH ");
}

Test(wait_scale, divides_the_waits_but_not_the_timing_of_the_pins)
{
    static const char script[] = "+5ms n3 +500us n3 +20us n3 n2 c28 c0C c01 c06 \"A\"";
    struct traffic traffic = traffic_new(TRAFFIC_4_BIT);
    traffic.wait /= 10;
    traffic.long_wait /= 10;
    const char *input = capture_of(traffic, script);
    cr_expect_eq(status_of(input, "--power-on 0"), 1);
    json_t *report = lcdcheck_report(0, text_of("%s --power-on 0 --strict --wait-scale 10", input));
    expect_text(screen_of(report), "A|");
    cr_expect_eq(json_integer_value(json_object_get(report, "wait_scale")), 10);
    cr_expect_eq(json_integer_value(json_object_get(timing_row(report, "wake-wait-1"), "limit")), 410000);
    cr_expect_eq(json_integer_value(json_object_get(timing_row(report, "PWEH"), "limit")), 230);
}

Test(expect, each_is_judged_at_its_time_and_none_is_dropped)
{
    const char *input = capture(THREE_SCREENS);
    const char *one = scratch_file("one@home", "one"), *six = scratch_file("six", "six");
    expect_no_findings(lcdcheck_report(
        0, text_of("%s --expect %s --expect %s@200ms --expect %s@100ms", input, six, six, one)));

    json_t *report = lcdcheck_report(
        1, text_of("%s --expect %s --expect %s --expect %s@100ms --expect %s@1s --expect %s@-1s", input, one,
                   six, six, six, six));
    static const char *const messages[] = {"but the input starts at", "at 100 ms differs",
                                           "but the input ends at", "The screen differs"};
    json_t *findings = json_object_get(report, "findings");
    cr_assert_eq(json_array_size(findings), COUNT_OF(messages));
    for (size_t i = 0; i < COUNT_OF(messages); i++)
        expect_contains(json_string_value(json_object_get(json_array_get(findings, i), "message")),
                        messages[i]);
}

Test(at, ends_the_input_there)
{
    const char *input = capture(THREE_SCREENS " +5us \"!\"");
    cr_expect_eq(status_of(input, ""), 1);
    json_t *report = lcdcheck_report(0, text_of("%s --at 100ms", input));
    expect_text(screen_of(report), "one|");
    cr_expect_eq(json_integer_value(json_object_get(report, "end_ns")), 100000000);
    expect_contains(run(LCDCHECK " %s --at 1s", input).out, "before the time given with --at");
}

Test(frames, hold_each_picture_that_lasts_and_when_it_appeared)
{
    const char *lines = run_ok(LCDCHECK " %s --frames -", capture(THREE_SCREENS)), *screens = "";
    double times[8] = {0};
    int count = 0;
    for (const char *end; count < 8 && (end = strchr(lines, '\n')); lines = end + 1) {
        json_t *frame = parse_json(text_of("%.*s", (int)(end - lines), lines));
        cr_expect_eq(json_array_size(json_object_get(frame, "dots")), 16);
        screens = text_of("%s%s", screens, screen_of(frame));
        times[count++] = json_number_value(json_object_get(frame, "time_ns"));
    }
    cr_assert_str_eq(screens, "|one|six|", "%s", screens);
    cr_expect_float_eq(times[2] - times[1], 103.5e6, 0.5e6, "%f", times[2] - times[1]);
}

Test(frames, a_screen_that_is_written_over_and_over_is_one_picture)
{
    const char *script = POWERED;
    for (int i = 0; i < 20; i++)
        script = text_of("%s c80 \"same\" +2ms", script);
    cr_expect_eq(lines_in(run_ok(LCDCHECK " %s --frames -", capture(text_of("%s c01 c0C", script)))), 3);
}

Test(pictures, the_gif_and_the_strip_show_the_screens_over_time)
{
    const char *gif_path = scratch_path("lcd.gif");
    const char *page = run_ok(LCDCHECK " %s --gif %s --html -", capture(THREE_SCREENS), gif_path);
    page = strstr(page, "Screens over time");
    cr_assert(page && (page = strstr(page, "The panel: one")) && strstr(page, "The panel: six"));

    GifFileType *gif = DGifOpenFileName(gif_path, NULL);
    cr_assert(gif && DGifSlurp(gif) == GIF_OK);
    cr_expect_eq(gif->ImageCount, 3);
    DGifCloseFile(gif, NULL);
}

Test(pictures, a_long_strip_keeps_its_start_and_its_end)
{
    const char *script = POWERED;
    for (int i = 1; i < 30; i++)
        script = text_of("%s c80 \"%02d\" +20ms", script, i);
    const char *page = run_ok(LCDCHECK " %s --html -", capture(script));
    cr_expect(strstr(page, "panel: 11") && strstr(page, "panel: 18") && strstr(page, "panel: 29"));
    cr_expect(!strstr(page, "panel: 12") && !strstr(page, "panel: 17"));
    expect_contains(page, "6 screens left out");
}

Test(verbose, without_it_a_passing_run_fits_24_lines)
{
    /* Four rows, a user glyph, warnings, a waiver and notes. */
    const char *input = text_of(
        "%s --size 20x4 --ignore tAS",
        without_set_up(POWERED "c40 [0A 15 0A 15 0A 15 0A 15] c80 [00 01] +45us \"A\" cA7 \"B\" c18"));
    const char *brief = run_ok(LCDCHECK " %s", input), *verbose = run_ok(LCDCHECK " %s --verbose", input);
    cr_expect_leq(lines_in(brief), 24, "%s", brief);
    expect_contains(brief, "With --verbose");
    expect_contains(brief, "warning busy");
    cr_expect_null(strstr(brief, "tDSW"));
    expect_contains(verbose, "tDSW");
    cr_expect_null(strstr(verbose, "--verbose"));
}
