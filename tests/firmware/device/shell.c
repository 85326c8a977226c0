#include "firmware/device/shell.h"

json_t *shell(const char *wiring, const char *options, const char *commands, const char *answers, int status)
{
    const char *out = scratch_path("answers");
    json_t *report =
        report_of(status, text_of("%s --uart-in %s --uart-out %s %s", lcdsim_command(wiring, "device_shell"),
                                  scratch_file("commands", commands), out, options));
    const char *seen = read_file(out, NULL);
    cr_expect_str_eq(seen, answers, "%s, %s %s: \"%s\" is not \"%s\"", wiring, options, commands, seen,
                     answers);
    return report;
}

const char *dots_row(json_t *report, size_t y)
{
    return json_string_value(json_array_get(json_object_get(report, "dots"), y));
}

static const char *ascii_of(const char *text)
{
    const char *ascii = "";
    for (; *text; text++)
        if (!(*text & 0x80))
            ascii = text_of("%s%c", ascii, *text);
    return ascii;
}

void expect_row(json_t *report, size_t row, const char *wanted)
{
    const char *seen = screen_row(report, row);
    cr_expect_str_eq(ascii_of(seen), ascii_of(wanted), "\"%s\" is not \"%s\"", seen, wanted);
}

void expect_last_row(json_t *report, const char *wanted)
{
    size_t rows = json_array_size(json_object_get(report, "screen"));
    if (rows) {
        expect_row(report, rows - 1, wanted);
        return;
    }
    json_t *printed = shell("bo9864b", "--run 250ms", text_of("p%s;", wanted), "", 0);
    for (size_t y = 0; y < 8; y++)
        cr_expect_str_eq(dots_row(report, 56 + y), dots_row(printed, y), "the last row is not \"%s\"",
                         wanted);
}
