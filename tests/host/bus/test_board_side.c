/* What a simulated board relies on: real edges, and the panel's answers. */
#include <criterion/criterion.h>

#include "check/rule.h"
#include "support/command.h"
#include "support/traffic_check.h"

static const struct rule trap_rule = PROGRAM_RULE("trap", "", "");

#define POWER_ON "power=1 +50ms "

/* Gives each edge the 30 % to 70 % time of its wire, about its middle. */
static const struct result *check_wires(struct traffic *traffic, int64_t pullup_ohm, int64_t bus_cap_pf)
{
    ps_t rise = (ps_t)(0.8473 * (double)(pullup_ohm * bus_cap_pf)) / 2 * 2, fall = NS(10);
    traffic_add(traffic, POWER_ON "c38 c38");
    for (size_t i = 1; i < traffic->count; i++) {
        struct pin_change *change = &traffic->changes[i];
        ps_t half = (change->levels & ~change[-1].levels ? rise : fall) / 2;
        change->leave -= half;
        change->arrive += half;
    }
    struct run_options options = {.oscillator = OSC_TYP,
                                  .live = true,
                                  .fine_times = true,
                                  .edge_rates = true,
                                  .address = 0x3e,
                                  .pullup_ohm = pullup_ohm,
                                  .bus_cap_ff = bus_cap_pf * 1000};
    return check_traffic(panel_for_test("bo2002a"), traffic, &options);
}

Test(board_side, phases_are_measured_between_the_thresholds)
{
    struct traffic traffic = traffic_new(TRAFFIC_I2C);
    const struct result *result = check_wires(&traffic, 4700, 50);
    const ps_t rise = 199114, edges = (rise + NS(10)) / 2;
    expect_findings(result, "");
    cr_expect_eq(row_of(result, PARAM_TR)->worst, rise);
    cr_expect_eq(row_of(result, PARAM_TLOW)->worst, US(5) - edges);
    cr_expect_eq(row_of(result, PARAM_THIGH)->worst, US(5) - edges);
    cr_expect_eq(row_of(result, PARAM_TSU_DAT)->worst, NS(4700) - rise);
    cr_expect_eq(row_of(result, PARAM_THD_DAT)->worst, NS(300) - edges);
    cr_expect_eq(row_of(result, PARAM_THD_STA)->worst, US(5) - NS(10));
    cr_expect_eq(row_of(result, PARAM_TSU_STO)->worst, US(5) - rise);
    cr_expect_eq(row_of(result, PARAM_ACK_LEVEL)->worst, 480);
    cr_expect_eq(row_of(result, PARAM_CB)->worst, 50000);
    const struct timing_row *fall = row_of(result, PARAM_TF);
    cr_expect(fall->status == ROW_PASS_MAX_ONLY && fall->limit_is_max && fall->remark);
}

Test(board_side, the_wires_are_judged_and_a_resistor_is_named)
{
    static const struct {
        int64_t pullup_ohm, bus_cap_pf;
        const char *findings, *words;
    } cases[] = {
        {4700, 75, "", ""},
        {4700, 76, "error:tr", "3.9 kOhm"},
        {10000, 100, "error:tr", "Use pull-ups of 3.3 kOhm in place of 10 kOhm"},
        {4700, 200, "error:tr", "ACK needs 2.7 kOhm or more. Use that, and shorten the wires to 131.1 pF"},
        {2700, 9, "error:tr", "at least 20.9 ns"},
        {2500, 50, "", ""},
        {2200, 50, "error:VOL", "0.88 V"},
        {800, 401, "error:VOL error:Cb", "401 pF"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct traffic traffic = traffic_new(TRAFFIC_I2C);
        traffic.data_hold = NS(480);
        const struct result *result = check_wires(&traffic, cases[i].pullup_ohm, cases[i].bus_cap_pf);
        expect_findings(result, cases[i].findings);
        expect_contains(all_messages(result), cases[i].words);
    }
}

/* What the panel drives at each rise of the clock pin: an A for an ACK, or the data in hex. */
static const char *answers_to(const char *panel, enum traffic_bus bus, const char *script)
{
    struct traffic traffic = traffic_new(bus);
    traffic_add(&traffic, script);
    struct checker *checker =
        checker_new(panel_for_test(panel),
                    &(struct run_options){
                        .oscillator = OSC_TYP, .live = true, .fine_times = true, .wired = traffic.wired},
                    &(struct error){""});
    const char *answers = "";
    for (size_t i = 0; i < traffic.count; i++) {
        checker_pins(checker, &traffic.changes[i]);
        struct panel_drive drive = checker_drive(checker);
        pins_t rose = i ? traffic.changes[i].levels & ~traffic.changes[i - 1].levels : 0;
        cr_assert(!drive.data_enable || traffic.changes[i].levels & PIN_BIT(PIN_E));
        if (rose & PIN_BIT(PIN_SCL) && drive.sda_low)
            answers = text_of("%sA", answers);
        if (rose & PIN_BIT(PIN_E) && drive.data_enable)
            answers = text_of("%s%02X ", answers, drive.data);
    }
    checker_free(checker);
    traffic_free(&traffic);
    return answers;
}

Test(board_side, the_panel_answers)
{
    static const struct {
        const char *panel;
        enum traffic_bus bus;
        const char *script, *answers;
    } cases[] = {
        {"bo1602d", TRAFFIC_I2C, POWER_ON "c38", "AAA"},
        {"bo1602d", TRAFFIC_I2C, POWER_ON "S 3CW 00 P S 3ER 00 P", ""},
        {"bo2002a", TRAFFIC_I2C, POWER_ON "S 3DW P S 3CW P", "A"},
        {"bo1602d", TRAFFIC_I2C, "power=0 c38", ""},
        {"bo1602d", TRAFFIC_I2C, POWER_ON "S 3EW power=0 00 power=1 38 P rst=0 c38", "A"},
        {"bo1602d", TRAFFIC_I2C, POWER_ON "S 3EW N 00 N P", "AA"},
        {"bo1602d", TRAFFIC_I2C, POWER_ON "S 3EW 40 b111111111 P", "AAA"},
        {"hd44780", TRAFFIC_8_BIT, "power=1 +1ms r00 +20ms r00", "80 00 "},
        {"hd44780", TRAFFIC_8_BIT, "power=0 r00", ""},
        {"hd44780", TRAFFIC_8_BIT, POWER_ON "c38 c01 +1519us r00 +2us r00 cC5 r00", "80 00 45 "},
        {"hd44780", TRAFFIC_8_BIT, POWER_ON "\"AB\" c80 R00 R00 r00", "41 42 02 "},
        {"hd44780", TRAFFIC_4_BIT, POWER_ON INIT_4_BIT "cC5 +5us r00 d7A cC5 R00", "C0 50 70 A0 "},
        /* A byte whose first half finds the chip busy is lost, however much it looks like a slipped phase. */
        {"hd44780", TRAFFIC_4_BIT, POWER_ON INIT_4_BIT "c81 +5us nC +100us n5 r00", "00 10 "},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *answers = answers_to(cases[i].panel, cases[i].bus, cases[i].script);
        cr_expect_str_eq(answers, cases[i].answers, "%s gives \"%s\"", cases[i].script, answers);
    }
}

Test(board_side, the_board_adds_its_own_measurements_and_findings)
{
    for (ps_t beyond = 0; beyond <= NS(1); beyond += NS(1)) {
        struct checker *checker =
            checker_new(panel_for_test("bc2004b"), &(struct run_options){.live = true, .fine_times = true},
                        &(struct error){""});
        checker_measure(checker, PARAM_TDDR, NS(100) - beyond, 0, 1);
        checker_measure(checker, PARAM_TDHR, NS(10) + beyond, 1, 2);
        const struct result *result = checker_result(checker, 2);
        expect_findings(result, beyond ? "error:tDDR error:tDHR" : "");
        cr_expect_eq(row_of(result, PARAM_TER)->status, ROW_NOT_MEASURABLE);

        for (int i = 1; i <= 3; i++) {
            checker_report(checker, &trap_rule, SEVERITY_ERROR, 0, "number %d", i);
            checker_note(checker, "wires", "number %d", i);
        }
        result = checker_result(checker, 2);
        cr_expect(result->findings[0].count == 3 && result->note_count == 1);
        cr_expect_str_eq(result->findings[0].message, "number 1");
        checker_free(checker);
    }
}
