/* fprintf and the terminal app, on the simulated board. */
#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "screen.h"
#include "support/simulate.h"
#include "support/wirings.h"

struct display {
    const char *panel;
    int columns, rows;
};

static const char *const kinds[] = {"bo1602d", "bc2004b-4", "bo9864b"}; /* one of each kind of panel */

static struct display display_of(const char *wiring)
{
    static const struct display panels[] = {
        {"bo1602d", 16, 2}, {"bc2004b", 20, 4}, {"bo9864b", 16, 8}, {"bo2002a", 20, 2}, {"bo2002b", 20, 2},
    };
    size_t i = 0;
    while (strcmp(panels[i].panel, wiring_named(wiring)->panel) != 0) {
        i++;
        cr_assert_lt(i, COUNT_OF(panels), "the size of %s is not listed", wiring);
    }
    return panels[i];
}

/* Returns what the board sent. */
static const char *simulate(const char *wiring, const char *app, const char *options)
{
    const char *uart = scratch_path("uart");
    json_t *report = report_of(0, text_of("%s --uart-out %s %s", lcdsim_command(wiring, app), uart, options));
    expect_no_findings(report);
    see_report(report);
    return read_file(uart, NULL);
}

Test(board, fprintf_reaches_the_glass)
{
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const char *wiring = kinds[i];
        cr_expect_str_eq(simulate(wiring, "text_stream", "--run 600ms"), "15 0", "%s", wiring);
        wchar_t want[64] = L"";
        wmemset(want, '\n', display_of(wiring).rows - 2);
        expect_seen(wcscat(want, L"Żal      -7 €\nЖ\\�!"), wiring);
    }
}

Test(board, fflush_fails_with_no_panel)
{
    struct outcome outcome =
        run("%s --fault unplug@0ms+2s --run 1s --uart-out -", lcdsim_command("bo1602d", "text_stream"));
    cr_expect_str_eq(outcome.out, "15 -1");
}

Test(board, the_terminal_starts_at_the_top_left)
{
    const char *input = scratch_file("input", "\ufeffa\tб\r\nxy\b\xff€");
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const char *wiring = kinds[i];
        simulate(wiring, "terminal", text_of("--uart-in %s --run 600ms", input));
        expect_seen(L"a       б\nx�€", wiring);
    }
}

Test(board, the_terminal_has_no_glyphs_of_its_own_to_show)
{
    simulate(kinds[0], "terminal", text_of("--uart-in %s --run 600ms", scratch_file("input", "ż\ue000")));
    expect_seen(L"ż?", "a private-use character");
}

Test(board, the_terminal_replaces_stand_ins_once_slots_are_free)
{
    const char *first = scratch_file("first", "ąćęłńś\nĄĆĘŁŃŚ"), *second = scratch_file("second", "\rĄ\n");
    simulate(kinds[0], "terminal", text_of("--uart-in %s --run 500ms", first));
    expect_seen(L"ąćęłńś\nACELNS", "slots all taken");
    simulate(kinds[0], "terminal", text_of("--uart-in %s --uart-in %s@500ms --run 600ms", first, second));
    expect_seen(L"ĄĆĘŁŃŚ", "after scrolling");
}

/* Each stretch of the flood is the costliest input for some part of the work. */
static const char *const stretches[] = {
    "The quick brown fox. ", "\n", "Съешь же ещё zażółć αβγδεζ ←€→ ", "ż\n", "\t\tx\n", "ą\f",
    "\xe2\x82\xff\xc3",
};

/* Then comes a line so long that any byte lost from it would move what the glass shows at the end. */
static const char last_line[] = "abż€Жxy";
static const wchar_t last_line_shown[] = L"abż€Жxy";

enum { NS_PER_BYTE = 86806, SETTLE_MS = 150 }; /* ten bits at 115200 baud */

static int repeat(FILE *file, const char *text, size_t bytes)
{
    int times = bytes / strlen(text);
    for (int i = 0; i < times; i++)
        fputs(text, file);
    return times;
}

static void flood(const char *wiring, size_t bytes)
{
    struct display display = display_of(wiring);
    const char *input = scratch_path("flood");
    FILE *file = fopen(input, "w");
    cr_assert_not_null(file);
    for (size_t i = 0; i < COUNT_OF(stretches); i++)
        repeat(file, stretches[i], bytes);
    fputc('\n', file);
    int period = wcslen(last_line_shown), length = period * repeat(file, last_line, bytes);
    long run_ms = ftell(file) * NS_PER_BYTE / 1000000 + SETTLE_MS;
    cr_assert_eq(fclose(file), 0);

    cr_expect_str_empty(simulate(wiring, "terminal", text_of("--uart-in %s@0ms --run %ldms", input, run_ms)),
                        "%s", wiring);
    wchar_t want[GLASS_MAX_WIDTH] = L"", *end = want;
    for (int i = ((length - 1) / display.columns - display.rows + 1) * display.columns; i < length; i++) {
        *end++ = last_line_shown[i % period];
        if ((i + 1) % display.columns == 0)
            *end++ = '\n';
    }
    expect_seen(want, wiring);
}

/* `make flood` sets the variable. */
Test(board, the_terminal_loses_nothing_at_full_rate_from_power_on)
{
    const char *long_run = getenv("FLOOD_STRETCH_BYTES");
    for (size_t i = 0; i < (long_run ? COUNT_OF(wirings) : COUNT_OF(kinds)); i++)
        flood(long_run ? wirings[i].name : kinds[i], long_run ? strtoul(long_run, NULL, 10) : 800);
}
