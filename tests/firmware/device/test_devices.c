/* The chips of --device. The expected bytes are from their datasheets' tables. */
#include "firmware/device/shell.h"

static json_t *with(const char *device, const char *run, const char *commands, const char *answers,
                    int status)
{
    return shell("bc2004b-4", text_of("--device %s --run %s", device, run), text_of("pa;%s", commands),
                 answers, status);
}

Test(devices, lm75_temperatures)
{
    with("lm75@0x4f,temperature=125,temperature=0.5@150ms,temperature=-0.5@250ms,temperature=-25@350ms,"
         "temperature=-55@450ms",
         "600ms", "t0x4f 2;z160;t0x4f 2;z50;t0x4f 2;z100;t0x4f 2;z100;t0x4f 2;z100;t0x4f 2;t0x48 0;",
         "7d00|7d00|0080|ff80|e700|c900|nack|", 0);
}

Test(devices, lm75_registers_and_shutdown)
{
    with("lm75,temperature=30@50ms", "400ms",
         "t0x48 2 2;t0x48 2 3;t0x48 0 3 0x20 0xff;t0x48 2;t0x48 0 1 1;t0x48 1;z150;t0x48 2 0;t0x48 0 1 "
         "0;z110;t0x48 2 0;",
         "4b00|5000||2080||01|1900||1e00|", 0);
}

Test(devices, ds3231_starts_stopped_and_wraps_its_pointer)
{
    with("ds3231,temperature=25.25", "100ms", "t0x68 7 0;t0x68 6 0x0e;t0x68 0 0x0f 0x03;t0x68 1 0x0f;",
         "00000001010100|1c8800194000||00|", 0);
}

Test(devices, ds3231_carries)
{
    static const char *const cases[][2] = {
        {"2099-12-31T23:59:59", "00000005018100|"},
        {"2028-02-28T23:59:59", "00000002290228|"},
        {"2027-02-28T23:59:59", "00000001010327|"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        with(text_of("ds3231,time=%s", cases[i][0]), "1100ms", "z1000;t0x68 7 0;", cases[i][1], 0);
    /* 11:59:59 PM, with the first alarm at 12:00:00 AM, and the second at a minute past. */
    with("ds3231", "1700ms",
         "z500;t0x68 0 0 0x59 0x59 0x71 7 0x30 4 0x30 0 0 0x52 0x80 1 0x80 0x80 0x1c 0;z900;t0x68 1 "
         "0;z150;t0x68 7 0;t0x68 1 15;",
         "|59|00005201010530|01|", 0);
}

Test(devices, misuse_is_a_finding)
{
    static const char *const cases[][4] = {
        {"lm75", "t0x48 0 4;", "|", "no register 0x04"},
        {"lm75", "t0x48 0 1 0x80;", "|", "bits 7 to 5"},
        {"lm75", "t0x48 0 1 0 0;", "|", "more bytes"},
        {"ds3231", "t0x68 0 0x13;", "|", "no register 0x13"},
        {"ds3231", "t0x68 0 1 45;", "|", "0x2D was written to the minutes"},
        {"ds3231", "t0x68 0 2 0x24;", "|", "the hours, which must be 0 to 23"},
        {"ds3231", "t0x68 0 4 0x31 4;t0x68 1 4;", "|31|", "day 31 of month 4"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        expect_contains(finding_message(with(cases[i][0], "100ms", cases[i][1], cases[i][2], 1), "device"),
                        cases[i][3]);
}

Test(devices, their_timing_is_checked_beside_a_parallel_panel)
{
    with("lm75 --pullup 10k --bus-cap 100pF", "100ms", "t0x48 2;", "1900|", 0);
    json_t *report = with("lm75 --pullup 10k --bus-cap 130pF", "100ms", "t0x48 2;", "1900|", 1);
    expect_contains(finding_message(report, "device-timing"),
                    "(tr) is 1.101 us, and the lm75 needs at most 1 us");
}

Test(devices, a_power_cut_resets_the_thermometer_and_not_the_clock)
{
    const char *later = scratch_file("later", "pa;t0x48 2 3;t0x68 2 0;");
    with(text_of("lm75 --device ds3231 --fault power-cut@200ms+2s --uart-in %s@2300ms", later), "2400ms",
         "t0x48 0 3 0x20 0;t0x68 0 1 0x42;", "||5000|0242|", 0);
}

Test(devices, bad_options_name_their_cause)
{
    static const char *const cases[][2] = {
        {"bme280", "the kinds are ds3231, lm75"},
        {"lm75@0x90", "0x48 to 0x4F, in 7 bits"},
        {"ds3231@0x69", "always 0x68"},
        {"lm75,time=2030-01-01T00:00", "no setting 'time', only temperature, absent, stretch, stuck"},
        {"lm75,temperature", "needs a value"},
        {"lm75,temperature=nan", "from -55 to 125"},
        {"lm75,temperature=20@soon", "temperature: "},
        {"lm75,stuck=1s", "takes no value"},
        {"ds3231,time=2030-02-30T00:00:00", "not a date and time"},
        {"lm75 --device LM75@72", "two devices are at 0x48"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome outcome =
            run("%s --device %s", lcdsim_command("bo1602d", "device_shell"), cases[i][0]);
        cr_expect_eq(outcome.status, 2, "%s", cases[i][0]);
        expect_contains(outcome.err, cases[i][1]);
    }
}
