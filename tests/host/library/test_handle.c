#include <criterion/criterion.h>
#include <string.h>

#include "host/cli/lcdcheck_run.h"
#include "host/library/host.h"

#define START_UP "\x38\x0c\x01\x06"
#define PARALLEL (ICELCD_E | ICELCD_RS | ICELCD_D4_D7)

Test(handle, a_bad_open_says_why_and_may_be_tried_again)
{
    static const struct {
        const char *options;
        uint32_t wired;
        const char *words;
    } cases[] = {
        {NULL, 0, "--panel is needed"},
        {"--panel nothing", 0, "unknown panel 'nothing'"},
        {"--panel hd44780 --help", 0, "unknown option '--help'"},
        {"--panel hd44780 stray", 0, "'stray' is not an option"},
        {"--panel 'hd44780", 0, "quote is not closed"},
        {"--panel hd44780 --expect /missing", 0, "/missing"},
        {"--panel hd44780 --vcd /missing/x", 0, "cannot write /missing/x"},
        {"--panel hd44780 --ignore nothing", 0, "nothing"},
        {"--panel hd44780 --backpack auto", 0, "for a recording"},
        {"--panel hd44780 --bus 8", PARALLEL, "needs the pin d0"},
        {"--panel hd44780 --bus pcf8574", PARALLEL, "by its options on the i2c bus"},
        {"--panel bo1602d", PARALLEL, "pins of the parallel bus"},
        {"--panel hd44780", ICELCD_SCL, "needs the pin sda"},
        {"--panel hd44780", PARALLEL | ICELCD_DC, "has the pin dc"},
        {"--panel hd44780", PARALLEL | 1u << 30, "not a set of"},
    };
    icelcd *lcd = icelcd_new();
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        cr_expect_eq(icelcd_open(lcd, cases[i].options, cases[i].wired), ICELCD_ERROR, "%s",
                     cases[i].options);
        expect_contains(icelcd_error(lcd), cases[i].words);
    }
    cr_expect_eq(icelcd_open(lcd, "--panel hd44780 --ignore contention", PARALLEL), ICELCD_OK);
    cr_expect_eq(icelcd_wired(lcd), PARALLEL);
    cr_expect_eq(icelcd_open(lcd, "--panel hd44780", 0), ICELCD_ERROR);
    icelcd_free(lcd);
}

Test(handle, every_call_takes_a_handle_with_no_panel)
{
    icelcd *handles[] = {NULL, icelcd_new()};
    for (size_t i = 0; i < COUNT_OF(handles); i++) {
        icelcd *lcd = handles[i];
        cr_expect(icelcd_drive(lcd, 0, 0, 0) == ICELCD_ERROR && icelcd_wires(lcd, 0, 0, 0) == ICELCD_ERROR &&
                  icelcd_finish(lcd, 0) == ICELCD_ERROR && icelcd_set_time_step(lcd, 1) == ICELCD_ERROR);
        cr_expect(icelcd_read(lcd, 0) == -1 && icelcd_rows(lcd) == -1 && icelcd_dot(lcd, 0, 0) == -1 &&
                  icelcd_finding_count(lcd) == -1 && icelcd_wired(lcd) == -1 &&
                  icelcd_finding_time(lcd, 0) == -1);
        cr_expect(!icelcd_row(lcd, 0) && !icelcd_news(lcd) && !icelcd_report(lcd, "json") &&
                  !icelcd_driven(lcd) && icelcd_next(lcd) == ICELCD_NEVER);
        cr_expect_str_not_empty(icelcd_error(lcd));
        icelcd_free(lcd);
    }
}

Test(handle, a_refused_call_changes_nothing)
{
    struct host host = host_open("--panel hd44780", 0);
    host_write(&host, ICELCD_E, 0, START_UP);
    cr_expect_eq(icelcd_drive(host.lcd, MS(50), ICELCD_E, 0), ICELCD_ERROR);
    expect_contains(icelcd_error(host.lcd), "time runs backwards");
    cr_expect_eq(icelcd_finish(host.lcd, -1), ICELCD_ERROR);
    cr_expect_eq(icelcd_read(host.lcd, ICELCD_NEVER), -1);
    cr_expect_eq(icelcd_wires(host.lcd, host.now, ICELCD_E, 0), ICELCD_ERROR);
    cr_expect(!icelcd_row(host.lcd, 2) && !icelcd_row(host.lcd, -1) && icelcd_dot(host.lcd, 80, 0) == -1 &&
              !icelcd_finding_rule(host.lcd, 0) && !icelcd_report(host.lcd, "xml"));

    host_write(&host, ICELCD_E, ICELCD_RS, "A\xdf");
    cr_expect_eq(icelcd_finish(host.lcd, host.now), ICELCD_OK);
    cr_expect_str_eq(icelcd_row(host.lcd, 0), "A\uff9f              ");
    cr_expect_eq(icelcd_drive(host.lcd, host.now, 0, 0), ICELCD_ERROR);
    cr_expect_eq(icelcd_finish(host.lcd, host.now), ICELCD_ERROR);
    icelcd_free(host.lcd);
}

Test(handle, several_panels_keep_apart)
{
    struct host good = host_open("--panel hd44780", 0), bad = host_open("--panel hd44780 --size 20x4", 0);
    for (const char *byte = START_UP; *byte; byte++) {
        host_write(&good, ICELCD_E, 0, (char[]){*byte, '\0'});
        host_write(&bad, ICELCD_E, 0, (char[]){*byte, '\0'});
    }
    host_write(&good, ICELCD_E, ICELCD_RS, "ab");
    host_strobe(&bad, ICELCD_E, ICELCD_RS | 'x');
    host_strobe(&bad, ICELCD_E, ICELCD_RS | 'y');
    cr_expect_eq(icelcd_finish(bad.lcd, bad.now), ICELCD_FAIL);
    cr_expect_eq(icelcd_finish(good.lcd, good.now), ICELCD_OK);
    cr_expect(strncmp(icelcd_row(good.lcd, 0), "ab ", 3) == 0 &&
              strncmp(icelcd_row(bad.lcd, 0), "x ", 2) == 0);
    cr_expect_eq(icelcd_rows(bad.lcd), 4);
    icelcd_free(good.lcd);
    icelcd_free(bad.lcd);
}

Test(handle, news_comes_once_and_only_of_what_fails)
{
    struct host host = host_open(
        text_of("--panel hd44780 --ignore PWEH --expect %s@80ms", scratch_file("screen", "other\n")), 0);
    host_write(&host, ICELCD_E, 0, START_UP);
    host_set(&host, ICELCD_E, ICELCD_E, 0);
    host_set(&host, ICELCD_E, 0, US(1));
    cr_expect(icelcd_finding_is_waived(host.lcd, 0) && !icelcd_news(host.lcd));
    for (int i = 0; i < 3; i++)
        host_strobe(&host, ICELCD_E, ICELCD_RS | 'x');
    expect_contains(icelcd_news(host.lcd), "error busy at 62.005600 ms: Written while busy");
    cr_expect_null(icelcd_news(host.lcd));
    icelcd_read(host.lcd, MS(81));
    expect_contains(icelcd_news(host.lcd), "error expect at 80.000000 ms");
    icelcd_free(host.lcd);
}

Test(handle, power_comes_at_time_0_unless_told_otherwise)
{
    static const struct {
        const char *options;
        ps_t start;
        bool is_early;
    } cases[] = {{"", MS(14), true},
                 {"", MS(15), false},
                 {"--power-on -15ms", 0, false},
                 {"--power-on 1s", MS(1014), true},
                 {"--power-on 1s", MS(1015), false}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct host host = host_open(text_of("--panel hd44780 %s", cases[i].options), 0);
        host.now = cases[i].start;
        host_write(&host, ICELCD_E, 0, "\x38" START_UP);
        cr_expect_eq(icelcd_finish(host.lcd, host.now), cases[i].is_early, "case %zu: %s", i,
                     host_rules(&host));
        cr_expect_eq(!!strstr(icelcd_report(host.lcd, "json"), "--power-on -100ms"), i == 0);
        icelcd_free(host.lcd);
    }
}

Test(handle, lcdcheck_finds_the_same_in_its_dump)
{
    const char *dump = scratch_path("bus.vcd"), *json = scratch_path("live.json");
    struct host host = host_open(text_of("--panel hd44780 --vcd %s --json %s", dump, json), 0);
    host_write(&host, ICELCD_E, 0, START_UP);
    host_write(&host, ICELCD_E, ICELCD_RS, "Hi");
    host_strobe(&host, ICELCD_E, 0xc0);
    host_strobe(&host, ICELCD_E, ICELCD_RS | 'x');
    cr_expect_eq(icelcd_finish(host.lcd, host.now + MS(20)), ICELCD_FAIL);
    json_t *live = parse_json(read_file(json, NULL)),
           *recorded = lcdcheck_report(1, text_of("--panel hd44780 %s", dump));
    expect_text(findings_of(live), "error:busy ");
    expect_text(screen_of(live), "Hi|");
    cr_expect(json_equal(json_object_get(live, "findings"), json_object_get(recorded, "findings")));
    cr_expect(json_equal(json_object_get(live, "dots"), json_object_get(recorded, "dots")));
    icelcd_free(host.lcd);
}

Test(handle, an_output_that_fails_is_an_error_and_costs_no_other)
{
    struct host host =
        host_open(text_of("--panel hd44780 --vcd /dev/full --json %s", scratch_path("kept.json")), 0);
    host_write(&host, ICELCD_E, 0, START_UP);
    cr_expect_eq(icelcd_finish(host.lcd, host.now), ICELCD_ERROR);
    expect_contains(icelcd_error(host.lcd), "cannot write /dev/full");
    expect_contains(read_file(scratch_path("kept.json"), NULL), "\"verdict\"");
    icelcd_free(host.lcd);
}
