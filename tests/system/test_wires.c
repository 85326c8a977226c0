/* Real wires, end to end. The figures are from UM10204's tr = 0.8473 RC and the chips' tables. */
#include <criterion/criterion.h>
#include <string.h>

#include "support/simulate.h"

static json_t *hello(int status, const char *wiring, const char *options)
{
    return report_of(status, text_of("%s --run 500ms %s", lcdsim_command(wiring, "hello"), options));
}

static double worst(json_t *report, const char *rule)
{
    return json_number_value(json_object_get(timing_row(report, rule), "worst"));
}

Test(wires, the_heaviest_promised_bus_passes)
{
    static const char *const panels[] = {"bo2002a", "bo2002b", "bo1602d", "bo9864b"};
    for (int i = 0; i < 4; i++) {
        json_t *report = hello(0, panels[i], "--pullup 4.7k --bus-cap 74pF --osc slow");
        expect_no_findings(report);
        cr_expect_float_eq(worst(report, "tr"), 294.7, 0.2);
    }
}

/* The chip's 5 V table still has the maximum that its datasheet V1.1 gave at 3 V. */
Test(wires, the_st7036s_older_hold_maximum_is_met_too)
{
    const char *panel =
        scratch_file("old.panel", "format = 1\ncontroller = ST7036i\nsize = 20x2\nsupply = 5 V\n");
    struct outcome outcome =
        run("build/bin/lcdsim --panel %s --firmware build/firmware/bo2002a/hello.elf --bus-cap 74pF --json -",
            panel);
    json_t *row = timing_row(parse_json(outcome.out), "tHD;DAT");
    cr_expect_eq(json_number_value(json_object_get(row, "limit")), 500);
    cr_expect_str_eq(json_string_value(json_object_get(row, "status")), "pass");
}

Test(wires, a_slow_rise_is_an_error_that_names_a_resistor)
{
    json_t *report = hello(1, "bo2002a", "--pullup 10k --bus-cap 100pF");
    cr_expect_float_eq(worst(report, "tr"), 847.3, 0.2);
    expect_contains(finding_message(report, "tr"), "3.3 k");
}

Test(wires, a_strong_pull_up_spoils_the_ack)
{
    json_t *report = hello(1, "bo1602d", "--pullup 2.2k");
    cr_expect_float_eq(worst(report, "VOL"), 0.88, 0.005);
    finding_message(report, "VOL");
}

Test(wires, spikes_on_the_inputs_disturb_nothing)
{
    json_t *report = hello(0, "bo1602d", "--fault spikes@40ms+5ms --fault spikes@240ms+20ms");
    json_t *clean = hello(0, "bo1602d", "");
    cr_expect_str_eq(screen_row(report, 0), "Hello, iCE40!");
    cr_expect(json_equal(json_object_get(report, "bus"), json_object_get(clean, "bus")),
              "nothing is sent twice");
    expect_no_findings(report);
}

Test(wires, too_much_capacitance_is_an_error)
{
    finding_message(hello(1, "bo1602d", "--bus-cap 401pF"), "Cb");
}

Test(wires, skew_in_the_level_shifter_eats_the_hold_time)
{
    double level = worst(hello(0, "bc2004b-4", "--shifter-delay 15ns"), "tH");
    cr_expect_float_eq(worst(hello(0, "bc2004b-4", "--shifter-delay 15ns --shifter-skew -10ns"), "tH"),
                       level - 10, 0.01);
    finding_message(hello(1, "bc2004b-4", text_of("--shifter-delay 500ns --shifter-skew -%.0fns", level - 5)),
                    "tH");
}

Test(wires, a_slow_level_shifter_misses_the_read_window_and_fights_the_fpga)
{
    json_t *report = hello(1, "bc2004b-8r", "--shifter-delay 300ns");
    finding_message(report, "tDDR");
    finding_message(report, "contention");
}
