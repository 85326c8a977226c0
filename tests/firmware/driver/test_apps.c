/* bringup, the examples and lcdgen, as their users run them. */
#include <criterion/criterion.h>

#include "support/simulate.h"

static const char *uart;

static json_t *simulate(int status, const char *wiring, const char *app, const char *options)
{
    const char *path = scratch_path("uart.txt");
    json_t *report =
        report_of(status, text_of("%s --uart-out %s %s", lcdsim_command(wiring, app), path, options));
    uart = read_file(path, NULL);
    return report;
}

/* On I2C the scan's refused addresses are findings, so the verdict is not looked at. */
static json_t *bring_up(const char *wiring, const char *keys, const char *options)
{
    const char *path = scratch_path("uart.txt");
    struct outcome outcome =
        run("%s --uart-out %s --uart-in %s@400ms %s --json -", lcdsim_command(wiring, "bringup"), path,
            scratch_file("keys.txt", keys), options);
    cr_assert_leq(outcome.status, 1, "%s", outcome.err);
    uart = read_file(path, NULL);
    return parse_json(outcome.out);
}

static const char *dots(json_t *report, size_t row)
{
    return json_string_value(json_array_get(json_object_get(report, "dots"), row));
}

static void expect_border(json_t *report)
{
    size_t height = json_array_size(json_object_get(report, "dots")), width = strlen(dots(report, 0));
    cr_expect(strspn(dots(report, 0), "#") == width && strspn(dots(report, height - 1), "#") == width);
    for (size_t y = 1; y < height - 1; y++) {
        const char *row = dots(report, y);
        cr_expect(strncmp(row, "#.", 2) == 0 && strcmp(row + width - 2, ".#") == 0, "row %zu: %s", y, row);
    }
}

Test(bringup, it_finds_the_address_draws_a_border_and_steps_the_contrast)
{
    expect_border(bring_up("bo2002a", "", "--run 800ms --press 0@500ms --press 0@700ms"));
    expect_contains(uart, "address = 0x3C");
    expect_contains(uart, "Link: ok");
    expect_contains(uart, "lcd-voltage = 4488 mV ; contrast 32");
    expect_contains(uart, "lcd-voltage = 4620 mV ; contrast 34");
}

static int count_of(const char *wanted)
{
    int count = 0;
    for (const char *at = uart; (at = strstr(at, wanted)); at++)
        count++;
    return count;
}

Test(bringup, a_key_repeats_the_scan_and_keeps_the_settings_and_lines_end_in_crlf)
{
    expect_border(bring_up("bo2002a", "+\r\ns\r\n", "--run 1s"));
    cr_expect(count_of("address = 0x3C\r\n") == 2 && count_of("Link: ok") == 2, "%s", uart);
    cr_expect_eq(count_of("contrast 33"), 2);
    cr_expect_eq(count_of("\n"), count_of("\r\n"));
}

Test(bringup, floating_buttons_cannot_raise_the_voltage)
{
    bring_up("bo2002a", "", "--run 900ms --press 3@400ms --press 2@600ms");
    cr_expect(count_of("lcd-voltage") == 2 && count_of("contrast 31") == 1, "%s", uart);
    bring_up("bo2002a", "", "--run 900ms --press 2@0+400ms --press 1@500ms --press 0@700ms");
    cr_expect(count_of("seem to float") == 1 && count_of("== ") == 1 && count_of("contrast 33") == 1, "%s",
              uart);
    bring_up("bo2002a", "", "--run 900ms --press 1@400ms --press 3@400ms --press 1@600ms");
    cr_expect(count_of("seem to float") == 1 && count_of("== ") == 1, "%s", uart);
}

Test(bringup, it_names_a_stuck_line_and_a_missing_panel)
{
    static const char *const cases[][3] = {
        {"sda-stuck", "SDA is stuck low: check", "Link: SDA is stuck low"},
        {"scl-stuck", "SCL is stuck low: check", "Link: SCL is stuck low"},
        {"unplug", "nothing answers", "Link: the panel does not answer"},
    };
    for (size_t i = 0; i < 3; i++) {
        bring_up("bo9864b", "", text_of("--run 250ms --fault %s@0", cases[i][0]));
        expect_contains(uart, cases[i][1]);
        expect_contains(uart, cases[i][2]);
    }
}

Test(bringup, the_staircase_shows_how_many_glyph_slots_there_are)
{
    json_t *report = bring_up("bo2002a", "nn", "--run 1200ms");
    expect_contains(uart, "user-glyphs = 8, 6 or 0");
    cr_expect(strncmp(dots(report, 2), ".........................#####", 30) == 0, "%s", dots(report, 2));
    cr_expect(strncmp(screen_row(report, 0), "\uE000\uE001\uE002\uE003\uE004\uE005", 18) == 0);
    cr_expect_null(strstr(screen_row(report, 0), "\uE006"), "this model has six");
}

Test(bringup, the_rom_page_shows_what_its_advice_lists)
{
    json_t *report = bring_up("bc2004b-8r", "n", "--run 550ms");
    expect_contains(uart, text_of("%s  rom = st7066u-cyrillic", screen_row(report, 0)));
    expect_no_findings(report);
    bring_up("bc2004b-8r", "nn", "--run 650ms");
    expect_contains(uart, "The oscillator runs at 269 kHz");
}

Test(bringup, the_border_is_whole_only_at_the_modules_column_offset)
{
    const char *panel = scratch_file("shifted.panel", run_ok("sed 's/^column-offset.*/column-offset = 2/' "
                                                             "constraints/panels/bo9864b.panel"));
    json_t *report = bring_up("bo9864b", "", text_of("--run 350ms --panel %s", panel));
    cr_expect_eq(dots(report, 30)[0], '.');
    expect_border(bring_up("bo9864b", "nn++", text_of("--run 900ms --panel %s", panel)));
    expect_contains(uart, "column-offset = 2");
}

Test(hello, text_that_is_wider_than_the_glass_is_cut)
{
    const char *panel = scratch_file("own.panel", "format = 1\ncontroller = ST7032i\nsize = 8x2\n");
    json_t *report = parse_json(run_ok("make -s sim APP=hello PANEL=%s ARGS='--run 600ms --json -'", panel));
    cr_expect_str_eq(screen_row(report, 0), "Hello, i");
    cr_expect_str_eq(screen_row(report, 1), "OWN");
}

Test(bench, frames_in_the_order_of_ddram_get_no_advice)
{
    struct outcome outcome = run("%s --run 100ms", lcdsim_command("bc2004b-4", "bench"));
    expect_contains(outcome.out, "Verdict: PASS");
    cr_expect_null(strstr(outcome.out, "Text crossed"), "%s", outcome.out);
}

Test(examples, counter)
{
    json_t *report = simulate(0, "bo1602d", "counter", "--run 1400ms");
    cr_expect_str_eq(screen_row(report, 0), "Count: 2");
    expect_contains(uart, "Panel: ok");
    expect_no_findings(report);
}

Test(examples, two_panels)
{
    json_t *report = simulate(0, "bo1602d", "two-panels", "--run 1200ms");
    cr_expect_str_eq(screen_row(report, 0), "On I2C");
    cr_expect_str_eq(screen_row(report, 1), "1 s");
    expect_no_findings(report);

    report = simulate(0, "bc2004b-4", "two-panels", "--run 1200ms");
    cr_expect_str_eq(screen_row(report, 1), "1 s");
    cr_expect_str_eq(screen_row(report, 3), "I2C panel: down");
    expect_no_findings(report);
}

Test(lcdgen, bad_arguments_are_refused_with_their_cause)
{
    static const char *const cases[][2] = {
        {"", "usage"},
        {"bo1602d 5", "not '5'"},
        {"bc2004b 4 read", "usage"},
        {"bo1603 4", "bo1603"},
        {"i2c-fast 4", "i2c-fast is a bus with no controller"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome outcome = run("build/tools/lcdgen %s", cases[i][0]);
        cr_expect(outcome.status == 2 && !*outcome.out, "%s", cases[i][0]);
        expect_contains(outcome.err, cases[i][1]);
    }
}

Test(lcdgen, a_voltage_that_the_supply_cannot_give_is_refused)
{
    static const struct {
        const char *supply, *lcd;
        int status;
    } cases[] = {{"5 V", "5.2 V", 2}, {"5 V", "5 V", 0}, {"3.3 V", "6.7 V", 2}, {"3.3 V", "6.6 V", 0}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *text =
            text_of("format = 1\ncontroller = ST7032i\nsize = 8x2\nsupply = %s\nlcd-voltage = %s\n",
                    cases[i].supply, cases[i].lcd);
        struct outcome outcome = run("build/tools/lcdgen %s 4", scratch_file("own.panel", text));
        cr_expect_eq(outcome.status, cases[i].status, "case %zu", i);
        if (cases[i].status)
            expect_contains(outcome.err, text_of("lcd-voltage of %s", cases[i].lcd));
    }
}

Test(lcdgen, a_panel_files_facts_reach_the_firmware)
{
    const char *panel =
        scratch_file("own.panel", "format = 1\ncontroller = HD44780U\nsize = 16x2\nsupply = 3.3 V\n"
                                  "rom = hd44780-a02\nwait-margin = 15 %\n");
    const char *source = run_ok("build/tools/lcdgen %s 8 reads | sed '/^};/q'", panel);
    static const char *const facts[] = {"\"own\"",
                                        "&lcd_rom_hd44780_a02",
                                        ".bus_width = 8,",
                                        ".reads = 1,",
                                        ".parallel.pulse = 450,",
                                        ".waits.clear = 2160000,",
                                        ".margin_percent = 15,"};
    for (size_t i = 0; i < sizeof facts / sizeof *facts; i++)
        expect_contains(source, facts[i]);
}
