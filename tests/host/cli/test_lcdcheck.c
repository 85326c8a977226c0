#include "host/cli/lcdcheck_run.h"
#include "support/traffic.h"

static const char *save(struct traffic *traffic, const char *script)
{
    traffic_add(traffic, script);
    const char *path = traffic_write_vcd(traffic, scratch_path("bus.vcd"));
    traffic_free(traffic);
    return path;
}

static const char *vcd_of(enum traffic_bus bus, const char *script)
{
    struct traffic traffic = traffic_new(bus);
    return save(&traffic, script);
}

Test(lcdcheck, shows_the_screen_and_passes_clean_traffic)
{
    static const struct {
        enum traffic_bus bus;
        const char *panel, *start;
    } cases[] = {
        {TRAFFIC_4_BIT, "hd44780", INIT_4_BIT},
        {TRAFFIC_8_BIT, "hd44780", INIT_8_BIT},
        {TRAFFIC_BACKPACK, "hd44780", INIT_4_BIT},
        {TRAFFIC_I2C, "bo1602d", INIT_ST703X},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *path = vcd_of(cases[i].bus, text_of("%s \"Hi\" cC0 \"there\"", cases[i].start));
        json_t *report = lcdcheck_report(0, text_of("--panel %s --strict %s", cases[i].panel, path));
        expect_text(screen_of(report), "Hi|there");
        expect_text(findings_of(report), "");
    }
}

Test(lcdcheck, reads_a_pipe)
{
    const char *path = vcd_of(TRAFFIC_BACKPACK, INIT_4_BIT "\"Piped\""), *session = scratch_path("bus.sr");
    run_ok("sigrok-cli -I vcd:downsample=100000 -i %s -o %s", path, session);
    expect_contains(run_ok("cat %s | " LCDCHECK " --panel hd44780 -", path), "Piped");
    expect_contains(run_ok("cat %s | " LCDCHECK " --panel hd44780 -", session), "Piped");
    expect_contains(run_ok(LCDCHECK " --panel hd44780 - < %s", session), "Piped");
}

Test(lcdcheck, sigrok_decodes_our_vcd)
{
    const char *path = vcd_of(TRAFFIC_I2C, "+10us S 3EW 40 41 P +10us");
    expect_text(
        run_ok(
            "sigrok-cli -I vcd:downsample=50000 -i %s -P i2c:scl=scl:sda=sda -A i2c=address-write:data-write"
            " | sed -n 's/.*write: //p'",
            path),
        "3E\n40\n41\n");
}

Test(lcdcheck, power_on_decides_whether_the_first_wait_is_judged)
{
    const char *path = vcd_of(TRAFFIC_4_BIT, "+45ms " INIT_4_BIT "\"Hi\"");
    static const struct {
        const char *option;
        bool too_early;
    } cases[] = {{"", false}, {"--power-on 0", false}, {"--power-on -1s", false}, {"--power-on 40ms", true}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *findings = findings_of(
            lcdcheck_report(cases[i].too_early, text_of("--panel hd44780 %s %s", cases[i].option, path)));
        cr_expect(cases[i].too_early ? strstr(findings, "error:init-wait") != NULL : !*findings, "%s: %s",
                  cases[i].option, findings);
    }
}

Test(lcdcheck, a_margin_inside_the_sample_period_is_unresolved)
{
    static const struct {
        int pulse_ns; /* the ST7066U needs 140 */
        const char *options, *findings;
    } cases[] = {{142, "", ""}, {138, "", "error:PWEH "}, {138, "--sample-rate 100MHz", "unresolved:PWEH "}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct traffic traffic = traffic_new(TRAFFIC_8_BIT);
        traffic.pulse = NS(cases[i].pulse_ns);
        traffic.data_setup = NS(130);
        const char *path = save(&traffic, INIT_8_BIT "\"Hi\"");
        expect_text(findings_of(lcdcheck_report(cases[i].findings[0] == 'e',
                                                text_of("--panel bc2004b %s %s", cases[i].options, path))),
                    cases[i].findings);
    }
}

Test(lcdcheck, backpack_orders)
{
    static const struct {
        struct backpack order;
        const char *option;
    } cases[] = {
        {{.rs = 6, .rw = 5, .e = 4, .backlight = 7, .d4 = 0, .d5 = 1, .d6 = 2, .d7 = 3}, "mjkdz"},
        {{.rs = 6, .rw = 5, .e = 4, .backlight = 7, .d4 = 0, .d5 = 1, .d6 = 2, .d7 = 3},
         "auto --address 0x27"},
        {{.rs = 7, .rw = -1, .e = 0, .backlight = 6, .d4 = 4, .d5 = 3, .d6 = 2, .d7 = 1},
         "rs=7,en=0,bl=P6,d4=4,d5=3,d6=2,d7=1"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct traffic traffic = traffic_new(TRAFFIC_BACKPACK);
        traffic.backpack = cases[i].order;
        const char *path = save(&traffic, INIT_4_BIT "\"Hi\"");
        expect_text(
            screen_of(lcdcheck_report(0, text_of("--panel hd44780 --backpack %s %s", cases[i].option, path))),
            "Hi|");
    }
}

Test(lcdcheck, no_traffic_for_the_panel_does_not_pass)
{
    const char *path = vcd_of(TRAFFIC_I2C, "+10us S 68W 00 P");
    cr_expect_eq(run(LCDCHECK " --panel i2c-fast %s", path).status, 0);
    cr_expect_eq(run(LCDCHECK " --panel bo2002a %s", path).status, 1);
    cr_expect_eq(run(LCDCHECK " --panel hd44780 %s", path).status, 1);
    cr_expect_eq(
        run(LCDCHECK " --panel i2c-fast %s", scratch_file("idle", "Time [s],SCL,SDA\n0,1,1\n1,1,1\n")).status,
        1);
}

Test(lcdcheck, says_what_it_assumed)
{
    const char *path = vcd_of(TRAFFIC_4_BIT, INIT_4_BIT "\"Hi\"");
    const char *cut = run_ok("{ cat %s; printf '#12'; } | " LCDCHECK " --panel hd44780 --json - -", path);
    expect_contains(cut, "The file stops in the middle of line");
    expect_contains(cut, "e=e,rs=rs");
    const char *untimed = run_ok("sed 's/1 ps/1 s/' %s | " LCDCHECK " --panel hd44780 --json - -", path);
    expect_contains(untimed, "No timing was checked");
    expect_text(screen_of(parse_json(untimed)), "Hi|");
    const char *csv = scratch_file("grid", "Time [us],SCL,SDA\n0,1,1\n4,1,0\n7,X,X\n10,0,0\n14,1,0\n");
    const char *sampled = run(LCDCHECK " --panel i2c-fast --json - %s", csv).out;
    expect_contains(sampled, "on a grid of 2 us");
    expect_contains(sampled, "Line 4 marks a gap");
}

Test(lcdcheck, names_stay_text)
{
    const char *name = "\x1b[2J<b>\"&'";
    const char *csv = scratch_file("<i>&.csv", text_of("Time [us],%s SCL,SDA\n0,1,1\n4,1,0\n9,0,0\n", name));
    static const char *const forms[] = {"", "--json -", "--junit -", "--html -", "--map scl=nothing"};
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        struct outcome outcome = run(LCDCHECK " --panel i2c-fast %s '%s'", forms[i], csv);
        const char *all = text_of("%s%s", outcome.out, outcome.err);
        expect_contains(all, "[2J");
        cr_expect_not(strchr(all, '\x1b'), "%s", forms[i]);
        if (strstr(forms[i], "junit") || strstr(forms[i], "html"))
            cr_expect_not(strstr(outcome.out, "<b>\"&") || strstr(outcome.out, "<i>&."), "%s", forms[i]);
    }
}

Test(lcdcheck, refuses_an_unusable_command)
{
    static const struct {
        const char *arguments, *message;
    } cases[] = {
        {"", "expected one capture"},
        {"$f $f", "and got 2"},
        {"no-such-file", "no-such-file: cannot open it"},
        {"tests", "tests: cannot read it"},
        {"-", "standard input: expected a VCD, an FST, a sigrok .sr, a DSView .dsl or a CSV, but this is an "
              "empty file"},
        {"--json $f $f", "--json"},
        {"--json $f - < $f", "--json"},
        {"--bus 5 $f", "--bus: '5' is not 4 or 8"},
        {"--bus 8 --backpack auto $f", "cannot go with --backpack"},
        {"--panel bo2002a --backpack auto $f", "--backpack is for a parallel panel"},
        {"--backpack blue $f", "'blue' is not auto, common, "},
        {"--backpack rs=0,e=8 $f", "found 'e=8'"},
        {"--backpack rs=0,e=0 $f", "repeats a pin or an output"},
        {"--backpack rs=0,e=1 $f", "at least rs, e and d4 to d7"},
        {"--sample-rate fast $f", "--sample-rate: 'fast'"},
        {"--time-unit 0 $f", "--time-unit: '0'"},
        {"--power-on 5 $f", "--power-on: '5' is not a time"},
        {"--power-on 5s $f", "--power-on is after the last change"},
        {"--max-unpacked lots $f", "--max-unpacked: 'lots'"},
        {"--map e=rs --map rs=rs $f", "one channel to both e and rs"},
    };
    const char *path = vcd_of(TRAFFIC_4_BIT, INIT_4_BIT);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct outcome outcome = run("f=%s; " LCDCHECK " --panel hd44780 %s", path, cases[i].arguments);
        cr_expect(outcome.status == 2 && !*outcome.out, "%s", cases[i].arguments);
        expect_contains(outcome.err, cases[i].message);
    }
    expect_contains(run_ok(LCDCHECK " --help"), "Examples:\n  lcdcheck --panel");
}
