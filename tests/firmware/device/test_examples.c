/* The thermostat, the clock and the chart of docs/examples, driven as a user would. */
#include "firmware/device/shell.h"

static json_t *drive(const char *wiring, const char *app, const char *options)
{
    json_t *report = report_of(0, text_of("%s %s", lcdsim_command(wiring, app), options));
    expect_no_findings(report);
    return report;
}

static void expect_rows(json_t *report, const char *first, const char *last)
{
    expect_row(report, 0, first);
    expect_last_row(report, last);
}

Test(examples, the_thermostat_is_set_and_remembers_it_through_a_power_cut)
{
    const char *storage = text_of("--storage %s", scratch_path("data"));
    /* Held, the button steps once and repeats twice. */
    expect_rows(drive("bo1602d", "thermostat",
                      text_of("%s --device lm75,temperature=20.5 --press 1@400ms+980ms --press 2@1500ms "
                              "--fault power-cut@3200ms --run 3700ms",
                              storage)),
                "20.5°C", "Set 21.0°C heat");
    expect_rows(drive("bc2004b-4", "thermostat",
                      text_of("%s --device lm75,temperature=-3.5 --press 0@200ms+700ms --run 1s", storage)),
                "-3.5°C", "Set 21.0°C off");
}

Test(examples, the_thermostat_heats_until_it_is_past_the_target_or_loses_its_sensor)
{
    const char *warming = "--device lm75,temperature=19,temperature=20@200ms,temperature=20.5@700ms";
    expect_rows(drive("bc2004b-4", "thermostat", text_of("%s --run 700ms", warming)), "20.0°C",
                "Set 20.0°C heat");
    expect_rows(drive("bc2004b-4", "thermostat", text_of("%s --run 1200ms", warming)), "20.5°C",
                "Set 20.0°C");
    expect_rows(drive("bo1602d", "thermostat", "--device lm75,temperature=10,absent@400ms --run 900ms"),
                "No sensor", "Set 20.0°C");
    json_t *report = drive("bo9864b", "thermostat", "--device lm75,temperature=10 --run 400ms");
    expect_last_row(report, "Set 20.0°C heat");
    cr_expect(strncmp(dots_row(report, 6), "###.####.", 9) == 0, "no flame: %s", dots_row(report, 6));
}

Test(examples, the_clock_passes_midnight)
{
    const char *options = "--device ds3231,time=2030-12-31T23:59:59 --run 1200ms";
    expect_rows(drive("bo1602d", "clock", options), "00:00:00", "Wed 2031-01-01");
    json_t *report = drive("bo9864b", "clock", options);
    expect_last_row(report, "Wed 2031-01-01");
    expect_contains(dots_row(report, 20), "...####........####...");
    expect_rows(drive("bo1602d", "clock", "--run 400ms"), "--:--:--", "No clock chip");
}

Test(examples, the_clock_is_set_and_keeps_its_time_through_a_power_cut)
{
    const char *presses = "", *buttons = "01100201010";
    for (int i = 0; buttons[i]; i++)
        presses = text_of("%s --press %c@%dms+40ms", presses, buttons[i], 200 + 80 * i);
    /* Two years on, a day back, and an hour and a minute on. */
    expect_rows(drive("bc2004b-4", "clock",
                      text_of("--device ds3231 %s --fault power-cut@1200ms+2s --run 3400ms", presses)),
                "01:01:02", "Mon 2001-12-31");
}

Test(examples, the_chart_draws_what_arrives)
{
    json_t *report = drive("bo9864b", "chart",
                           text_of("--uart-in %s --uart-in %s@2900ms --run 3500ms",
                                   scratch_file("first", "-200\r\n"), scratch_file("then", "7,300\n")));
    const char *top = dots_row(report, 10), *bottom = dots_row(report, 63);
    size_t high = strspn(top, "."), low = strspn(bottom, "#");
    cr_expect(high == low && high > 70 && high < 80, "%s\n%s", top, bottom);
    cr_expect_eq(strspn(top + high, "#"), 98 - high);
    for (size_t y = 11; y < 63; y++)
        cr_expect_eq(strspn(dots_row(report, y), "."), y < 37 ? high : high - 1, "row %zu: %s", y,
                     dots_row(report, y));
}
