/* Each rule at its limit, just outside it, and within a sample of it. The limits are the datasheets'. */
#include <criterion/criterion.h>
#include <stddef.h>

#include "support/command.h"
#include "support/traffic_check.h"

#define KNOB(member) offsetof(struct traffic, member)

static const struct limit_case {
    const char *panel;
    enum parameter parameter;
    size_t knob;
    ps_t at_limit; /* the knob's value */
    ps_t outwards;
} cases[] = {
    {"bo1602d", PARAM_TLOW, KNOB(low), NS(1300), -1},
    {"bo1602d", PARAM_THIGH, KNOB(high), NS(600), -1},
    {"bo1602d", PARAM_THD_DAT, KNOB(data_hold), NS(900), 1},
    {"bo1602d", PARAM_TSU_STA, KNOB(start_setup), NS(600), -1},
    {"bo1602d", PARAM_THD_STA, KNOB(start_hold), NS(600), -1},
    {"bo1602d", PARAM_TSU_STO, KNOB(stop_setup), NS(600), -1},
    {"bo1602d", PARAM_TBUF, KNOB(bus_free), NS(1300), -1},
    {"bo2002a", PARAM_TLOW, KNOB(low), NS(2500), -1},
    {"bo2002a", PARAM_THD_STA, KNOB(start_hold), NS(1800), -1},
    {"bo9864b", PARAM_TSU_DAT, KNOB(data_hold), US(5) - NS(100), 1},
    {"i2c-standard", PARAM_FSCL, KNOB(high), US(5), -1},
    {"i2c-standard", PARAM_TSU_STA, KNOB(start_setup), NS(4700), -1},
    {"bc2004b", PARAM_TCYCE, KNOB(nibble_cycle), NS(1200), -1},
    {"bc2004b", PARAM_PWEH, KNOB(pulse), NS(140), -1},
    {"bc2004b", PARAM_TDSW, KNOB(data_setup), NS(40), -1},
    {"hd44780", PARAM_PWEH, KNOB(pulse), NS(230), -1},
    {"hd44780", PARAM_TAS, KNOB(address_setup), NS(40), -1},
    {"hd44780", PARAM_TDSW, KNOB(data_setup), NS(80), -1},
};

static const struct result *check_with(const struct limit_case *test, ps_t beyond, ps_t sample_period)
{
    const struct panel *panel = panel_for_test(test->panel);
    struct traffic traffic = traffic_new(panel->bus == BUS_I2C ? TRAFFIC_I2C : TRAFFIC_4_BIT);
    *(ps_t *)((char *)&traffic + test->knob) = test->at_limit + test->outwards * beyond;
    traffic_add(&traffic, panel->bus == BUS_I2C ? "S 3EW Sr 3EW 40 41 P S 3EW P" : "c80 d41 c81");
    return check_traffic(panel, &traffic,
                         &(struct run_options){.oscillator = OSC_TYP, .sample_period = sample_period});
}

Test(limits, a_value_at_its_limit_passes)
{
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct result *result = check_with(&cases[i], 0, 0);
        const struct timing_row *row = row_of(result, cases[i].parameter);
        expect_findings(result, "");
        cr_expect(row->status == ROW_PASS && row->count > 0, "case %zu", i);
        cr_expect_eq(row->margin, cases[i].parameter == PARAM_THD_DAT ? 0 : row->worst - row->limit,
                     "case %zu", i);
        cr_expect_eq(row->worst, row->limit, "case %zu", i);
    }
}

Test(limits, a_nanosecond_outside_fails)
{
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct result *result = check_with(&cases[i], NS(1), 0);
        const struct timing_row *row = row_of(result, cases[i].parameter);
        expect_findings(result, text_of("error:%s", parameter_symbol(cases[i].parameter)));
        cr_expect(row->status == ROW_FAIL && row->margin < 0, "case %zu", i);
        cr_expect_eq(row->waveform.changes[row->waveform.count - 1].time >= row->to, true, "case %zu", i);
    }
}

Test(limits, a_margin_inside_the_sample_period_is_unresolved)
{
    static const struct {
        ps_t beyond;
        enum row_status status;
    } steps[] = {{-NS(10), ROW_PASS}, {-NS(9), ROW_UNRESOLVED}, {NS(9), ROW_UNRESOLVED}, {NS(10), ROW_FAIL}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        for (size_t j = 0; j < COUNT_OF(steps); j++) {
            const struct result *result = check_with(&cases[i], steps[j].beyond, NS(10));
            cr_expect_eq(row_of(result, cases[i].parameter)->status, steps[j].status, "case %zu, step %zu", i,
                         j);
            cr_expect_eq(result_passes(result, true), steps[j].status != ROW_FAIL, "case %zu, step %zu", i,
                         j);
        }
    }
}

Test(limits, the_st7036i_wants_1800_ns_of_data_set_up)
{
    static const struct limit_case test = {"bo2002a", PARAM_TSU_DAT, KNOB(data_hold), US(5) - NS(1800), 1};
    cr_expect_eq(row_of(check_with(&test, 0, 0), PARAM_TSU_DAT)->status, ROW_PASS);
    cr_expect_eq(row_of(check_with(&test, NS(1), 0), PARAM_TSU_DAT)->status, ROW_FAIL);
}

/* These set pins one at a time, or wait; the script's %s is the time under test. */
Test(limits, holds_and_waits)
{
    static const struct {
        const char *panel, *script;
        enum traffic_bus bus;
        enum parameter parameter;
        ps_t limit;
        const char *finding;
    } waits[] = {
        {"hd44780", "c80 e=1 +3ms e=0 +%s rs=1", TRAFFIC_8_BIT, PARAM_TAH, NS(10), "error:tAH"},
        {"hd44780", "c80 e=1 +3ms e=0 +%s d0=1", TRAFFIC_8_BIT, PARAM_TH, NS(10), "error:tH"},
        {"hd44780", "power=1 +%s c38", TRAFFIC_8_BIT, PARAM_POWER_ON_WAIT, MS(15), "error:init-wait"},
        {"hd44780", "c30 +%s c30 +1ms c30", TRAFFIC_8_BIT, PARAM_WAKE_WAIT_1, US(4100), "error:init-wait"},
        {"hd44780", "c30 +5ms c30 +%s c30", TRAFFIC_8_BIT, PARAM_WAKE_WAIT_2, US(100), "error:init-wait"},
        {"hd44780", "c01 +%s c80", TRAFFIC_4_BIT, PARAM_BUSY, US(2160), "warning:busy"},
        {"bc2004b", "c80 e=1 +1us e=0 +1us rw=1 +%s e=1 +1us e=0", TRAFFIC_8_BIT, PARAM_POLL_WAIT, US(79),
         "warning:poll-wait"},
        {"bo1602d", "+1ms rst=0 +%s rst=1 +50ms c38", TRAFFIC_I2C, PARAM_RESET_PULSE, US(100),
         "error:reset-pulse"},
        /* A transfer's own clocks add 270 us, and the STOP before it 15 us. */
        {"bo1602d", "+1ms rst=0 +1ms rst=1 +%s c38", TRAFFIC_I2C, PARAM_RESET_WAIT, MS(40) - US(270),
         "warning:init-wait"},
        {"bo1602d", "c39 c56 c6C +%s c0C", TRAFFIC_I2C, PARAM_DRIVE_WAIT, MS(200) - US(285),
         "error:init-wait"},
    };
    for (size_t i = 0; i < COUNT_OF(waits); i++) {
        for (int outside = 0; outside < 2; outside++) {
            const char *time = text_of("%lldns", (long long)(waits[i].limit / NS(1) - outside));
            const struct result *result =
                check_script(waits[i].panel, waits[i].bus, text_of(waits[i].script, time));
            expect_findings(result, outside ? waits[i].finding : "");
            cr_expect_eq(row_of(result, waits[i].parameter)->status == ROW_PASS, !outside, "%s",
                         waits[i].script);
        }
    }
}

Test(limits, a_byte_is_dropped_only_when_it_is_certainly_early)
{
    static const struct {
        const char *gap;
        ps_t sample_period;
        const char *findings, *screen;
    } gaps[] = {
        {"37us", 0, "warning:busy", "AB|"},  {"36.999us", 0, "error:busy", "A|"},
        {"52.579us", 0, "", "AB|"},          {"35us", US(5), "warning:busy unresolved:", "AB|"},
        {"30us", US(5), "error:busy", "A|"},
    };
    for (size_t i = 0; i < COUNT_OF(gaps); i++) {
        struct traffic traffic = traffic_new(TRAFFIC_8_BIT);
        traffic_add(&traffic, text_of("c80 d41 +%s d42", gaps[i].gap));
        const struct result *result = check_traffic(
            panel_for_test("hd44780"), &traffic,
            &(struct run_options){.oscillator = OSC_TYP, .sample_period = gaps[i].sample_period});
        expect_contains(finding_names(result), gaps[i].findings);
        cr_expect_eq(!*gaps[i].findings, !result->finding_count);
        expect_screen(result, gaps[i].screen);
    }
}

Test(limits, a_period_rounded_to_whole_nanoseconds_still_meets_300_khz)
{
    for (ps_t period = NS(3332); period <= NS(3333); period += NS(1)) {
        struct traffic traffic = traffic_new(TRAFFIC_I2C);
        traffic.low = NS(2600);
        traffic.high = period - traffic.low;
        traffic_add(&traffic, "d41");
        expect_findings(check_traffic(panel_for_test("bo2002a"), &traffic, NULL),
                        period == NS(3333) ? "" : "error:fSCL");
    }
}

Test(limits, rs_that_moves_under_e_breaks_a_limit_of_zero)
{
    expect_findings(check_script("bc2004b", TRAFFIC_8_BIT, "d41 rs=0 +1us e=1 +0 rs=1 +1us e=0"), "");
    expect_findings(check_script("bc2004b", TRAFFIC_8_BIT, "d41 rs=0 +1us e=1 +1ns rs=1 +1us e=0"),
                    "error:tAS");
    expect_findings(check_script("bc2004b", TRAFFIC_8_BIT, "d41 e=1 +1us rs=0 +1ns e=0"), "error:tAH");
}

Test(limits, the_longest_hold_does_not_bind_a_stretched_low_phase)
{
    expect_findings(check_script("bo1602d", TRAFFIC_I2C, "S 3EW 40 b0 +50us sda=1 b1000001 b0 P"), "");
}

Test(limits, every_breach_is_counted_and_the_worst_is_kept)
{
    struct traffic traffic = traffic_new(TRAFFIC_8_BIT);
    static const ps_t pulses[] = {NS(200), NS(600), NS(220), NS(100), NS(100), NS(200), NS(230)};
    for (size_t i = 0; i < COUNT_OF(pulses); i++) {
        traffic.pulse = pulses[i];
        traffic_add(&traffic, "d41");
    }
    const struct result *result = check_traffic(panel_for_test("hd44780"), &traffic, NULL);
    const struct timing_row *row = row_of(result, PARAM_PWEH);
    expect_findings(result, "error:PWEH");
    cr_expect(result->findings[0].count == 5 && result->findings[0].time == US(100));
    cr_expect(row->count == 7 && row->worst == NS(100) && row->margin == -NS(130) && row->to == US(400));
    cr_expect_eq(row->waveform.changes[row->waveform.count - 1].time, US(400));
}
