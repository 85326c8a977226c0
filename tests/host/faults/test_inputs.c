/* Inputs that cannot show what a pass would claim, and advice that fits the kind of input. */
#include "host/faults/cases.h"
#include "report/wording.h"

static const struct run_options simulation = {.oscillator = OSC_TYP, .simulated = true};

static const struct result *simulate(enum traffic_bus bus, const char *script)
{
    struct traffic traffic = traffic_new(bus);
    traffic_add(&traffic, script);
    return check_traffic(panel_for_test("hd44780"), &traffic, &simulation);
}

/* While R/W is high, the lines in `unknown` are x or z; with `held`, the others keep the last write. */
static const struct result *spoil_reads(enum traffic_bus bus, const char *script, pins_t unknown, bool held)
{
    struct traffic traffic = traffic_new(bus);
    traffic_add(&traffic, script);
    for (struct pin_change *change = traffic.changes + 1; change < traffic.changes + traffic.count;
         change++) {
        if (!(change->levels & PIN_BIT(PIN_RW)))
            continue;
        change->unknown = unknown;
        if (held)
            change->levels = (change->levels & ~PINS_DATA) | (change[-1].levels & PINS_DATA);
    }
    return check_traffic(panel_for_test("hd44780"), &traffic, &simulation);
}

Test(inputs, polls_that_nothing_answers_do_not_pass)
{
    const struct result *result = spoil_reads(TRAFFIC_8_BIT, "+50ms c38 r80*200", PINS_DATA, false);
    expect_findings(result, "error:no-answer");
    expect_contains(all_messages(result), "icelcd_parallel");
    result = spoil_reads(TRAFFIC_4_BIT, "+50ms " INIT_4_BIT "r00 \"A\"", PINS_NIBBLE, false);
    expect_findings(result, "error:no-answer");
    cr_expect_eq(row_of(result, PARAM_BUSY)->status, ROW_NOT_MEASURABLE);
    expect_findings(spoil_reads(TRAFFIC_8_BIT, "+50ms " INIT_8_BIT "r00 \"A\"", 0x7f, false), "");
    expect_contains(all_messages(simulate(TRAFFIC_8_BIT, "+50ms c38 rFF*200")), "no panel model");
}

Test(inputs, a_flag_that_no_part_could_give_tests_nothing)
{
    const struct result *result = simulate(TRAFFIC_8_BIT, "+50ms " INIT_8_BIT "c01 +2us r00 +2us \"A\"");
    expect_findings(result, "warning:no-answer");
    cr_expect_eq(row_of(result, PARAM_BUSY)->status, ROW_NOT_MEASURABLE);
    EXPECT_CASES({LCD_4, INIT_4_BIT "\"A\" +2us r00 +2us \"B\"", "warning:no-answer", "releases D7", "AB|"},
                 {LCD_8, INIT_8_BIT "c01 +100us r00 +2us \"A\"", "warning:no-answer", NULL, "A|"},
                 {LCD_8, INIT_8_BIT "c02 +40us r00 +2us \"A\"", "", NULL, "A|"});
}

Test(inputs, a_host_that_drives_during_a_read_does_not_pass)
{
    static const char script[] = "+50ms " INIT_8_BIT "r00 \"A\" r01";
    expect_findings(simulate(TRAFFIC_8_BIT, script), "");
    expect_findings(spoil_reads(TRAFFIC_8_BIT, script, 0, true), "error:read-conflict");
    expect_findings(spoil_reads(TRAFFIC_8_BIT, script, 0x06, false), "error:read-conflict");
    expect_findings(spoil_reads(TRAFFIC_4_BIT, "+50ms " INIT_4_BIT "r00 \"A\"", 0, true),
                    "error:read-conflict");
    expect_findings(simulate(TRAFFIC_4_BIT, "+50ms " INIT_4_BIT "c80 r00 \"A\""), "");
}

Test(inputs, a_bench_with_no_i2c_target_is_told_so_and_decoded)
{
    const struct result *result = simulate(TRAFFIC_BACKPACK, "+50ms S 27W N 38 N 3C N 38 N 3C N 38 N P");
    expect_contains(all_messages(result), "the bench has no I2C target");
    cr_expect(!strstr(all_messages(result), "supply"));
}

Test(inputs, a_run_with_no_time_base_fails_if_strict)
{
    struct traffic traffic = traffic_new(TRAFFIC_8_BIT);
    traffic_add(&traffic, INIT_8_BIT "\"A\"");
    const struct result *result =
        check_traffic(panel_for_test("hd44780"), &traffic, &(struct run_options){.untimed = true});
    expect_findings(result, "warning:no-time-base");
    cr_expect(result_passes(result, false) && !result_passes(result, true));
}

Test(inputs, a_simulation_that_starts_at_once_is_warned)
{
    const struct result *result = simulate(TRAFFIC_8_BIT, INIT_8_BIT "\"A\"");
    expect_findings(result, "warning:init-wait");
    expect_contains(all_messages(result), "--power-on");
    expect_findings(simulate(TRAFFIC_8_BIT, "+15ms " INIT_8_BIT "\"A\""), "");
}

static const struct result *check_sampled(struct traffic *traffic, ps_t period)
{
    traffic_sample(traffic, period);
    return check_traffic(panel_for_test("hd44780"), traffic,
                         &(struct run_options){.oscillator = OSC_TYP, .sample_period = period});
}

Test(inputs, a_slow_analyser_is_blamed_and_not_the_backpack)
{
    static const ps_t periods[] = {NS(1250), NS(2000), NS(4000)};
    for (size_t i = 0; i < COUNT_OF(periods); i++) {
        struct traffic traffic = traffic_new(TRAFFIC_BACKPACK);
        traffic.low = NS(1400);
        traffic.high = NS(1100);
        traffic.start_hold = traffic.stop_setup = NS(700);
        traffic_add(&traffic, INIT_4_BIT "\"Hello\"");
        const struct result *result = check_sampled(&traffic, periods[i]);
        cr_assert(result->finding_count);
        cr_expect(!result_passes(result, false) || !strcmp(screen_text(&result->glass), "Hello|"), "%s",
                  all_messages(result));
        expect_contains(result->findings[0].message, "Sample faster: at 4 MHz or more");
        for (size_t other = 1; other < result->finding_count; other++)
            cr_expect_neq(result->findings[other].severity, SEVERITY_ERROR, "%s", all_messages(result));
    }
}

Test(inputs, a_slow_analyser_is_blamed_for_lost_strobes)
{
    for (enum traffic_bus bus = TRAFFIC_4_BIT; bus <= TRAFFIC_8_BIT; bus++) {
        int blamed = 0;
        for (ps_t period = NS(700); period < NS(1500); period += NS(37)) {
            struct traffic traffic = traffic_new(bus);
            traffic.nibble_cycle = US(20);
            traffic.hold = traffic.address_setup = US(3);
            traffic.data_setup = US(4);
            traffic_add(&traffic, bus == TRAFFIC_4_BIT ? INIT_4_BIT : INIT_8_BIT);
            traffic_add(&traffic, "\"Hello\" cC0 \"world\"");
            const struct result *result = check_sampled(&traffic, period);
            expect_contains(result->findings[0].message, "Sample faster: at 10 MHz or more");
            blamed += result->findings[0].severity != SEVERITY_UNRESOLVED;
            for (size_t i = 1; i < result->finding_count; i++)
                cr_expect_eq(result->findings[i].severity, SEVERITY_UNRESOLVED, "%s", all_messages(result));
        }
        cr_expect_gt(blamed, 0);
    }
}

Test(inputs, bytes_that_lost_their_strobes_fail_a_strict_run)
{
    for (ps_t period = NS(1510); period < US(5); period += NS(370)) {
        struct traffic traffic = traffic_new(TRAFFIC_8_BIT);
        traffic.hold = traffic.address_setup = US(6);
        traffic.data_setup = US(7);
        traffic_add(&traffic, INIT_8_BIT "\"Pack my box\" cC0 \"with five dozen\"");
        const struct result *result = check_sampled(&traffic, period);
        cr_expect(!result_passes(result, true) ||
                      !strcmp(screen_text(&result->glass), "Pack my box|with five dozen"),
                  "%s", all_messages(result));
    }
}

/* A right driver, whose clock is high for 300 ns and low for as long. */
static const struct result *check_sampled_spi(ps_t period, bool with_cs)
{
    struct traffic traffic = traffic_new(TRAFFIC_SPI);
    traffic.low = traffic.high = NS(300);
    traffic.data_hold = NS(50);
    traffic_add(&traffic, INIT_ST7565 "{B0 10 04} [7F 08 08 08 7F]");
    traffic.wired &= with_cs ? ~(pins_t)0 : ~PIN_BIT(PIN_CS_N);
    traffic_sample(&traffic, period);
    return check_traffic(panel_for_test("dogm128"), &traffic,
                         &(struct run_options){.oscillator = OSC_TYP, .sample_period = period});
}

Test(inputs, a_slow_analyser_is_blamed_for_lost_spi_clocks)
{
    for (int with_cs = false; with_cs <= true; with_cs++) {
        const struct result *result = check_sampled_spi(NS(400), with_cs);
        cr_assert(result->finding_count);
        cr_expect_not(result_passes(result, true), "%s", all_messages(result));
        expect_contains(result->findings[0].message, "Sample faster: at 40 MHz or more");
        expect_contains(result->findings[0].message,
                        "phases of SCK last only one sample, so edges were probably lost");
        for (size_t i = 1; i < result->finding_count; i++)
            cr_expect_eq(result->findings[i].severity, SEVERITY_UNRESOLVED, "%s", all_messages(result));

        result = check_sampled_spi(NS(250), with_cs);
        cr_expect(result_passes(result, true), "%s", all_messages(result));
        expect_contains(finding_names(result), "unresolved:sample-rate");
        cr_expect(!strstr(finding_names(check_sampled_spi(NS(100), with_cs)), "sample-rate"));
    }
}

/* With CS low throughout, or with a clock that beats with the sample rate. */
Test(inputs, lost_spi_clocks_are_not_blamed_on_the_driver)
{
    for (ps_t period = NS(400); period < NS(700); period += NS(46)) {
        struct traffic traffic = traffic_new(TRAFFIC_SPI);
        traffic.low = traffic.high = NS(300);
        traffic.data_hold = NS(50);
        traffic_add(&traffic, INIT_ST7565 "{B0 10 04} [55 2A 55 2A 7F 08 49 36 55 2A 5A 25 55 2A]");
        for (size_t i = 1; i < traffic.count; i++)
            traffic.changes[i].levels &= ~PIN_BIT(PIN_CS_N);
        traffic_sample(&traffic, period);
        const struct result *result =
            check_traffic(panel_for_test("dogm128"), &traffic,
                          &(struct run_options){.oscillator = OSC_TYP, .sample_period = period});
        cr_assert(result->finding_count, "%s", all_messages(result));
        expect_contains(result->findings[0].message, "edges were probably lost");
        for (size_t i = 1; i < result->finding_count; i++)
            cr_expect_eq(result->findings[i].severity, SEVERITY_UNRESOLVED, "%s", all_messages(result));
    }
}

Test(inputs, a_capture_in_volts_is_not_called_a_logic_capture)
{
    static const struct script_case cases[] = {{ST7032, INIT_ST703X "\"A\"", "", "the supply", NULL},
                                               {BACKPACK, INIT_4_BIT "\"A\"", "", "the supply", NULL},
                                               {LCD_4, INIT_4_BIT "r00 \"A\"", "", "level shifter", NULL},
                                               {LCD_4, INIT_4_BIT "m4 c80 \"A\"", "", "nibble phase", NULL}};
    for (const struct script_case *test = cases; test < cases + COUNT_OF(cases); test++) {
        struct traffic traffic = traffic_new(test->bus);
        traffic_add(&traffic, test->script);
        const struct result *result =
            check_traffic(panel_for_test(test->panel), &traffic,
                          &(struct run_options){.oscillator = OSC_TYP, .in_volts = traffic.wired});
        const char *said = all_messages(result);
        for (const struct timing_row *row = result->rows; row < result->rows + result->row_count; row++)
            said = text_of("%s\n%s", said, row->remark ? row->remark : "");
        expect_contains(said, test->words);
        cr_expect(!strstr(said, "logic capture"), "%s", said);
    }
}

Test(inputs, a_fault_that_no_lost_edge_explains_stands)
{
    struct traffic traffic = traffic_new(TRAFFIC_BACKPACK);
    traffic_add(&traffic, INIT_4_BIT "c01 +100us \"Hi\"");
    const struct result *result = check_sampled(&traffic, US(5));
    expect_contains(finding_names(result), "unresolved:sample-rate error:busy");
}

static const struct result *check_scaled(enum traffic_bus bus, const char *script, ps_t wait, ps_t long_wait)
{
    struct traffic traffic = traffic_new(bus);
    traffic.wait = wait;
    traffic.long_wait = long_wait;
    traffic_add(&traffic, script);
    return check_traffic(panel_for_test(bus == TRAFFIC_I2C ? "bo1602d" : "hd44780"), &traffic, &simulation);
}

Test(inputs, waits_that_are_all_short_alike_look_scaled)
{
    const struct result *result = check_scaled(TRAFFIC_8_BIT, "+5ms c38 c0C c01 c06 \"Hi\"", US(6), US(250));
    expect_contains(result->findings[0].message, "--wait-scale 10.");
    result = check_scaled(TRAFFIC_4_BIT, "+50us n3 +5us n3 n3 n2 c28 c0C c01 c06 \"Hi\"", US(1), US(4));
    expect_contains(result->findings[0].message, "--wait-scale 1000.");
    result = check_scaled(TRAFFIC_I2C, "+1ms c38 c39 c14 c72 c56 c6C +2ms c38 c0C c01 \"Hi\"", US(1), US(20));
    expect_contains(result->findings[0].message, "--wait-scale 100.");

    /* One short wait, or none at all, is a plain fault. */
    result = check_scaled(TRAFFIC_8_BIT, "+50ms " INIT_8_BIT "\"Hi\"", US(60), US(300));
    cr_expect(!strstr(finding_names(result), "scaled"));
    result = check_scaled(TRAFFIC_8_BIT, "+50ms c38 c0C c01 c06 \"Hi\"", US(2), US(2));
    cr_expect(!strstr(finding_names(result), "scaled"));
}

Test(inputs, the_advice_fits_the_input)
{
    const char *said = all_messages(simulate(TRAFFIC_4_BIT, "+50ms " INIT_4_BIT "\"Hi\" r02"));
    expect_contains(said, "note:clean");
    cr_expect(!strstr(said, "supply") && !strstr(said, "level"), "%s", said);
    said = all_messages(simulate(TRAFFIC_4_BIT, "+50ms " INIT_4_BIT "e=1 +50ns e=0 \"AB\" c80"));
    cr_expect(!strstr(said, "noise") && !strstr(said, "3.3 V"), "%s", said);
    EXPECT_CASES({BACKPACK, INIT_4_BIT "\"Hi\"", "", "the backpack's pins are in this order", NULL},
                 {ST7032, INIT_ST703X "\"Hi\"", "", "the booster's capacitors", NULL},
                 {ST7032, "c38 c39 c14 c7A c51 c6A +200ms c38 c0C c01 \"Hi\"", "warning:lcd-voltage",
                  "suit a 5 V supply", "|"});
}

Test(inputs, part_of_a_bus_has_no_known_width)
{
    static const struct {
        pins_t data;
        const char *words;
    } cases[] = {{0, "part of a parallel bus"},
                 {PIN_BIT(PIN_D4) | PIN_BIT(PIN_D7), "part of a parallel bus"},
                 {PIN_BIT(PIN_D0), "part of an 8-bit bus"},
                 {PIN_BIT(PIN_D0 + 2), "part of an 8-bit bus"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct traffic traffic = traffic_new(TRAFFIC_8_BIT);
        traffic_add(&traffic, INIT_8_BIT);
        traffic.wired &= ~PINS_DATA | cases[i].data;
        const struct result *result =
            check_traffic(panel_for_test("hd44780"), &traffic, &(struct run_options){.partial = true});
        struct phrase panel = describe_panel(result);
        expect_contains(panel.text, cases[i].words);
    }
}
