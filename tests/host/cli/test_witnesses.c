/* Drivers that share nothing with our firmware or our models. */
#include "host/cli/lcdcheck_run.h"

#define RECORD  "PYTHONPATH=build/packages/rplcd python3 -B tests/host/cli/drivers/record_rplcd.py"
#define NIBBLE  "--map rs=2,rw=3,e=4,d4=14,d5=15,d6=16,d7=17"
#define BYTE    NIBBLE ",d0=10,d1=11,d2=12,d3=13"
#define GLYPH_1 "\ue001"

/* The A00 ROM has no degree sign, so RPLCD sends the katakana mark that looks like one. */
Test(witnesses, the_screen_is_the_text_that_rplcd_was_given)
{
    static const struct {
        const char *bus, *map, *size, *rom, *text, *screen;
    } cases[] = {
        {"4", NIBBLE, "16x2", "A00", "Hello, RPLCD! @|21°C ¥5 αβ ｶﾅ",
         "Hello, RPLCD! " GLYPH_1 "|21ﾟC ¥5 αβ ｶﾅ"},
        {"8", BYTE, "20x4", "A00", "This text runs on from one row to the next, by itself.|Last",
         "This text runs on fr|om one row to the ne|xt, by itself.|Last"},
        {"backpack", "", "20x4", "A00", "One|Two @|Three|Four", "One|Two " GLYPH_1 "|Three|Four"},
        {"4", NIBBLE, "16x4", "A02", "Grüße|déjà vu|Ж £|4", "Grüße|déjà vu|Ж £|4"},
        {"backpack", "", "40x2", "A00", "Forty columns, all the way to the far en|d",
         "Forty columns, all the way to the far en|d"},
        {"8", BYTE, "8x1", "A00", "8 by 1", "8 by 1"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        const char *path = scratch_path("rplcd.vcd");
        run_ok("PYTHONUTF8=1 " RECORD " %s %s %s '%s' > %s", cases[i].bus, cases[i].size, cases[i].rom,
               cases[i].text, path);
        json_t *report =
            lcdcheck_report(0, text_of("--panel hd44780 --power-on 0 --size %s --rom hd44780-%s %s %s",
                                       cases[i].size, cases[i].rom, cases[i].map, path));
        expect_text(screen_of(report), cases[i].screen);
        /* Its 2 ms after Clear Display is short of the slowest part's 2.16 ms, unless I2C adds to it. */
        expect_text(findings_of(report), *cases[i].map ? "warning:busy " : "");
    }
}

static struct outcome run_example(const char *variables, const char **junit)
{
    const char *folder = scratch_path("example");
    struct outcome outcome =
        run("make -C docs/examples/icarus LCDCHECK=$PWD/" LCDCHECK " OUT=%s %s", folder, variables);
    *junit = read_file(text_of("%s/lcd.xml", folder), NULL);
    return outcome;
}

Test(witnesses, the_icarus_example_passes)
{
    const char *junit;
    struct outcome outcome = run_example("", &junit);
    cr_expect_eq(outcome.status, 0, "%s%s", outcome.out, outcome.err);
    expect_contains(outcome.out, "Icarus Verilog");
    expect_contains(junit, "failures=\"0\"");
}

Test(witnesses, the_icarus_example_fails_with_a_short_wait)
{
    const char *junit;
    struct outcome outcome = run_example("CLEAR_US=500", &junit);
    cr_expect_neq(outcome.status, 0);
    expect_contains(junit, "<failure");
    expect_contains(junit, "name=\"busy\"");
}
