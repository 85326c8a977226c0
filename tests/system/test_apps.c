/* hello and demo on every wiring, down to the dots. */
#include <ctype.h>

#include "spec/panel.h"
#include "system/wiring_test.h"

static bool is_graphic(json_t *report)
{
    return !json_object_get(report, "screen");
}

static const char *dot_row(json_t *report, size_t y)
{
    const char *row = json_string_value(json_array_get(json_object_get(report, "dots"), y));
    cr_assert_not_null(row);
    return row;
}

/* The graphic panel's cells have a blank column on their left. */
static void expect_dots(json_t *report, size_t column, size_t row, const char *ascii)
{
    size_t gap = is_graphic(report);
    for (size_t y = 0; y < 8; y++) {
        char expected[200] = "", *dot = expected;
        for (const char *letter = ascii; *letter; letter++)
            for (int bit = 4 + (int)gap; bit >= 0; bit--)
                *dot++ = font_glyph((uint8_t)*letter)[y] >> bit & 1 ? '#' : '.';
        const char *shown = dot_row(report, 8 * row + y) + column * (5 + gap);
        cr_assert(strncmp(shown, expected, strlen(expected)) == 0, "\"%s\" is not in row %zu", ascii, row);
    }
}

static size_t columns_of(json_t *report)
{
    return strlen(dot_row(report, 0)) / (5 + is_graphic(report));
}

static size_t rows_of(json_t *report)
{
    return json_array_size(json_object_get(report, "dots")) / 8;
}

WiringTest(apps, hello_is_on_the_glass_within_600_ms)
{
    json_t *report =
        report_of(0, text_of("%s --run 600ms --osc slow --strict", lcdsim_command(wiring->name, "hello")));
    char *name = (char *)wiring->panel;
    for (char *letter = name; *letter; letter++)
        *letter = (char)toupper(*letter);

    expect_no_findings(report);
    for (size_t row = 0; row < rows_of(report); row++) {
        const char *text = row == 0 ? "Hello, iCE40!" : row == 1 ? name : "";
        expect_dots(report, 0, row, text_of("%-*s", (int)columns_of(report), text));
        if (!is_graphic(report))
            cr_expect_str_eq(screen_row(report, row), text);
    }
}

WiringTest(apps, the_demo_needs_no_firmware_option_and_ends_by_itself)
{
    const char *suffix = strchr(wiring->name, '-'), *panel = wiring->panel;
    const char *bus = suffix ? text_of("--bus %c %s", suffix[1], suffix[2] ? "--reads" : "") : "";
    json_t *report =
        report_of(0, text_of("sim=$PWD/build/bin/lcdsim; cd /; $sim --panel %s %s --strict", panel, bus));

    expect_no_findings(report);
    cr_expect_lt(json_number_value(json_object_get(report, "end_ns")), 15e9);
    expect_dots(report, 0, 0, text_of("icelcd%*s", (int)columns_of(report) - 6, panel));
    expect_dots(report, 0, rows_of(report) > 2 ? 3 : 1, "21.5 ");
}

WiringTest(apps, lcdcheck_sees_the_same_in_the_dump)
{
    const char *vcd = scratch_path("pins.vcd");
    json_t *simulated =
        report_of(0, text_of("%s --run 2.5s --vcd %s", lcdsim_command(wiring->name, "hello"), vcd));
    json_t *checked = report_of(0, text_of("build/bin/lcdcheck --panel %s %s", wiring->panel, vcd));
    expect_no_findings(checked);
    cr_expect(json_equal(json_object_get(simulated, "dots"), json_object_get(checked, "dots")));
    cr_expect(json_equal(json_object_get(simulated, "bus"), json_object_get(checked, "bus")));
}

Test(apps, with_no_panel_hello_says_so_and_ends)
{
    static const char *const faults[][2] = {{"unplug", "answer"}, {"sda-stuck", "SDA"}, {"scl-stuck", "SCL"}};
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        struct outcome outcome =
            run("%s --fault %s@0 --run 1s --uart-out -", lcdsim_command("bo1602d", "hello"), faults[i][0]);
        cr_expect_eq(outcome.status, 1);
        expect_contains(outcome.out, faults[i][1]);
    }
}
