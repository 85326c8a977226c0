/* board_i2c_transfer(), beside a display. */
#include <stdlib.h>

#include "firmware/device/shell.h"

static const char *const wirings[] = {"bo1602d", "bo2002a", "bo9864b", "bc2004b-4"};

Test(shared_bus, transfers_back_to_back_do_not_starve_the_display)
{
    for (size_t i = 0; i < sizeof wirings / sizeof *wirings; i++) {
        const char *frames = scratch_path("frames");
        json_t *report = shell(wirings[i], text_of("--device lm75 --run 900ms --frames %s", frames),
                               i % 2 ? "k400;h700;n;" : "k100;h700;n;", "0|0|1 starts, 0 faults|", 0);
        expect_no_findings(report);
        cr_expect_geq(atoi(run_ok("wc -l < %s", frames)), 5, "%s", wirings[i]);
        for (char digit = '3'; digit <= '6' && strcmp(wirings[i], "bo9864b") != 0; digit++)
            cr_expect(strstr(read_file(frames, NULL), text_of("\"%c ", digit)), "%s never shows %c",
                      wirings[i], digit);
    }
}

Test(shared_bus, a_missing_chip_leaves_the_display_alone)
{
    for (size_t i = 0; i < sizeof wirings / sizeof *wirings; i++) {
        json_t *report = shell(wirings[i], "--device lm75,absent=400ms --run 750ms",
                               "pa;t0x48 2 0;t0x50 0;t0x48 1;m0x48;w;pb;z400;t0x48 2 0;n;",
                               "nack|nack|nack|5|1900|1 starts, 0 faults|", 0);
        expect_no_findings(report);
        if (strcmp(wirings[i], "bo9864b") != 0)
            cr_expect_str_eq(screen_row(report, 0), "ab");
    }
}

Test(shared_bus, a_stuck_chip_is_an_error_and_the_bus_is_cleared)
{
    const char *commands = "pa;w;t0x48 2 0;pb;w;t0x68 1 0x0e;n;";
    json_t *report = shell("bo1602d", "--device lm75,stuck --device ds3231 --run 500ms", commands,
                           "sda|1c|1 starts, 0 faults|", 1);
    expect_contains(finding_message(report, "transfer-cut"), "to 0x48");
    cr_expect_str_eq(screen_row(report, 0), "ab");
    report = shell("bo1602d", "--device lm75,stretch=120ms --device ds3231 --run 500ms", commands,
                   "scl|1c|1 starts, 0 faults|", 1);
    cr_expect_str_eq(screen_row(report, 0), "ab");
    shell("bo1602d", "--device lm75,stretch=5ms --device ds3231 --run 500ms", commands,
          "1900|1c|1 starts, 0 faults|", 0);
}

Test(shared_bus, lines_that_stay_low_are_named)
{
    shell("bc2004b-4", "--device lm75 --fault sda-stuck@0ms+50ms --fault scl-stuck@100ms+200ms --run 500ms",
          "pa;t0x48 2 0;z100;t0x48 2 0;z100;t0x48 2 0;", "sda|scl|1900|", 0);
}

Test(shared_bus, an_unplugged_panel_does_not_fail_the_transfers)
{
    json_t *report =
        shell("bo1602d", "--device lm75 --fault unplug@350ms+150ms --run 1200ms", "h1000;", "0|", 1);
    cr_expect_str_eq(screen_row(report, 0), "9");
}

Test(shared_bus, refusals_and_long_writes)
{
    shell("bo1602d", "--device ds3231 --run 400ms",
          "pa;w;t0x90 1;t0x3e 0 0 1;t0x3e 0;k24;k401;k25;t0x68 1 0x0e;", "range|in use||1|1|0|1c|", 0);
    json_t *report = shell("bc2004b-4", "--device lm75 --run 200ms", "pa;m0x48;", "0|", 1);
    expect_contains(finding_message(report, "device"), "cannot be written");
}

Test(shared_bus, a_slow_transfer_or_a_save_does_not_show_half_a_frame)
{
    const char *frames = scratch_path("frames");
    shell("bo9864b", text_of("--device lm75,stretch=70ms --run 1800ms --frames %s", frames), "w;f;", "", 0);
    /* The first frame comes before the library knows that frames are ended. */
    const char *last = run_ok("tail -n 1 %s", frames);
    cr_expect_lt(json_number_value(json_object_get(parse_json(last), "time_ns")), 500e6, "%s", last);
}
