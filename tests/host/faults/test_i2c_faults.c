/* Faults that users of the I2C controllers have reported. */
#include "host/faults/cases.h"

Test(i2c_faults, a_weak_ack_reads_as_a_nack)
{
    EXPECT_CASES({ST7036, "S 3CW N 00 N 38 N P", "error:nack", "address byte for 0x3C", NULL},
                 {ST7036, "S 3CW N 00 N 38 N P", "error:nack", "may have acted on the byte", NULL},
                 {ST7032, INIT_ST703X "S 3EW 40 41 N 42 P", "error:nack", "Byte 2 (0x41)", "AB|"},
                 {ST7032, INIT_ST703X "\"A\" S 3EW N P", "error:nack", "though it was before", "A|"},
                 {ST7032, "S 3EW N P " INIT_ST703X "\"A\"", "warning:nack", "at first", "A|"},
                 {ST7032, "S 3EW N P", "error:nack error:no-traffic", "pull-ups", "|"},
                 {BACKPACK, "S 27W N P", "error:nack error:no-traffic", "jumpers", "|"},
                 {"i2c-standard", TRAFFIC_I2C, "S 50W 01 N P", "warning:nack", "Byte 1", NULL});
}

Test(i2c_faults, a_stream_at_400_khz_outruns_a_slow_part)
{
    static const struct {
        enum oscillator oscillator;
        const char *findings, *words, *screen;
    } cases[] = {
        {OSC_TYP, "warning:busy", "22.5 us after Write Data (0x41)", "ABCD|"},
        {OSC_SLOW, "error:busy", "which takes 28.55 us", "AC|"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct traffic traffic = traffic_new(TRAFFIC_I2C);
        traffic.low = NS(1500);
        traffic.high = NS(1000);
        traffic_add(&traffic, INIT_ST703X "S 3EW 40 41 42 43 44 P");
        const struct result *result = check_traffic(panel_for_test("bo1602d"), &traffic,
                                                    &(struct run_options){.oscillator = cases[i].oscillator});
        expect_findings(result, cases[i].findings);
        expect_contains(all_messages(result), cases[i].words);
        expect_screen(result, cases[i].screen);
    }
    EXPECT_CASES({ST7032, INIT_ST703X "S 3EW 40 41 42 43 44 P", "", NULL, "ABCD|"});
}

Test(i2c_faults, there_is_no_busy_flag_and_an_ack_is_not_ready)
{
    EXPECT_CASES(
        {ST7032, INIT_ST703X "S 3ER FF N P", "error:write-only", "write-only", NULL},
        {ST7548, INIT_ST7548 "S 3ER N P", "error:write-only", NULL, NULL},
        {ST7032, INIT_ST703X "S 3EW 00 01 P S 3EW 40 41 P", "error:busy", "ACK does not mean ready", "|"});
}

static const struct result *check_at_5_volts(const char *script)
{
    struct panel *panel = panel_for_test("bo1602d");
    struct traffic traffic = traffic_new(TRAFFIC_I2C);
    panel->supply_mv = 5000;
    traffic_add(&traffic, script);
    return check_traffic(panel, &traffic, NULL);
}

Test(i2c_faults, booster_and_contrast_depend_on_the_supply)
{
    expect_findings(check_at_5_volts("S 3EW 00 38 39 14 70 56 6C P"),
                    "warning:lcd-voltage warning:lcd-voltage");
    expect_findings(check_at_5_volts("S 3EW 00 38 39 14 73 51 6C P"), "");
    EXPECT_CASES(
        {ST7032, "S 3EW 00 38 39 14 70 56 6C P", "", "LCD voltage of 4.488 V", NULL},
        {ST7032, "+2s c38 c0C c01 \"Hi\"", "warning:lcd-voltage", "never set", "|"},
        {ST7032, "c38 c38 c0C c01 \"Hi\"", "warning:lcd-voltage", "never set", "|"},
        {ST7032, "c38 c39 c14 c70 c56 c64 c0C c01 \"Hi\"", "warning:lcd-voltage", "follower is off", "|"},
        {ST7032, "c38 c39 c14 c73 c51 c6C +200ms c0C c01 \"Hi\"", "warning:lcd-voltage", "booster on", "|"},
        {ST7032, "c38 c39 c14 c70 c54 c6C +200ms c0C c01 \"Hi\"", "warning:lcd-voltage", "both halves", "|"},
        {ST7036, "c38 c39 c14 c78 c5E c6D +200ms c0C c01 \"Hi\"", "warning:lcd-voltage", "too dark", NULL},
        {ST7032, "c38 c39 c14 c70 c56 c6C c0C c01 \"Hi\"", "error:init-wait", "drive-wait", "Hi|"},
        {ST7032, "c38 c39 c0C c14 c70 c56 c6C c01 \"Hi\"", "error:init-wait", "drive-wait", "Hi|"});
}

Test(i2c_faults, the_wrong_instruction_table_is_in_force)
{
    EXPECT_CASES(
        {ST7036, INIT_ST703X "c39 c40 " HEART, "warning:icon-ram", "no icons", NULL},
        {ST7032, INIT_ST703X "c39 c40 " HEART "c80 d00", "warning:undefined-ram", "icon RAM", NULL},
        {ST7032, INIT_ST703X "c39 c41 d01 \"Hi\"", "warning:icon-ram", "looks like text", "|"},
        {ST7032, INIT_ST703X "c39 c18", "warning:instruction-table", "looks like a shift", NULL},
        {ST7032, INIT_ST703X "c39 c80 \"A\" c1C", "warning:instruction-table", "looks like a shift", "A|"},
        {ST7036, INIT_ST703X "c39 c18", "warning:reserved-instruction", "For a shift", NULL},
        {ST7032, INIT_ST703X "c38 c70", "warning:instruction-table", "select table 1", NULL},
        {ST7032, INIT_ST703X "c39 c70 " HEART, "warning:instruction-table...", "user glyph", NULL},
        {ST7032, "c38 c14 c70 c56 c6C c0C c01 \"Hi\"", "warning:instruction-table warning:lcd-voltage", NULL,
         "|"},
        {ST7036, INIT_ST703X "c39 c15", "warning:reserved-instruction", "three-line", NULL},
        {ST7036, INIT_ST703X "c78 " HEART "c80 d07", "", "not as user glyph 7", "→|"},
        {ST7032, INIT_ST703X "c3C", "warning:reserved-instruction", "double height", NULL},
        {ST7036, INIT_ST703X "c3B c38 c3A c40", "warning:reserved-instruction warning:reserved-instruction",
         "table 3", NULL});
    check_script(ST7032, INIT_ST703X "c39 c48 c38 c48");
    expect_contains(decoded_words(), "0x48 Set Icon Address: icon RAM 0x08");
    expect_contains(decoded_words(), "0x48 Set CGRAM Address: CGRAM 0x08 (glyph 1, row 0)");
}

#define STALLED_IN_ACK "S b01111100 sda=0 +5us scl=1 +2ms "

Test(i2c_faults, a_device_holds_sda_after_the_master_restarts)
{
    EXPECT_CASES(
        {ST7032, INIT_ST703X STALLED_IN_ACK, "error:sda-stuck", "ACK clock of the address byte", NULL},
        {ST7032, INIT_ST703X STALLED_IN_ACK "scl=0 b1 P \"A\"", "error:sda-stuck", "held low for 2 ms", "A|"},
        {ST7032, INIT_ST703X STALLED_IN_ACK "scl=0 b111111111 P \"A\"", "error:sda-stuck",
         "9 recovery clocks", "A|"},
        {ST7032, INIT_ST703X "S 3EW 40 b01000001 sda=0 +5us scl=1 +2ms scl=0 b111111111 P", "error:sda-stuck",
         "byte 2", "A|"},
        {ST7032, "sda=0 +2ms scl=0 b001 P " INIT_ST703X, "warning:sda-stuck", "no START", NULL},
        {ST7032, INIT_ST703X "S 3EW 40 b0100 P", "error:transfer-cut", "after 4 bits of byte 2", "|"},
        {ST7032, INIT_ST703X "S 3EW 40 b0100 sda=1 +5us scl=1 +50ms", "warning:transfer-cut", "abandoned",
         NULL},
        {ST7032, INIT_ST703X "scl=0 +50ms", "warning:scl-stuck", "at the end", NULL},
        {ST7032, INIT_ST703X "scl=0 +50ms scl=1 \"A\"", "warning:scl-stuck", "50 ms", "A|"});
}

Test(i2c_faults, control_bytes_are_missing_or_misused)
{
    EXPECT_CASES(
        {ST7032, INIT_ST703X "S 3EW 48 65 P", "error:control-byte", "0x48", "e|"},
        {ST7032, INIT_ST703X "S 3EW 40 41 40 42 40 43 P", "warning:control-byte", "Co bit", "A@B@C|"},
        {ST7032, INIT_ST703X "S 3EW 00 48 65 6C P", "warning:text-as-instructions", "\"Hel\"", "|"},
        {ST7032, INIT_ST703X "S 3EW 00 80 Sr 3EW 40 41 P", "warning:repeated-start", NULL, "A|"});
}

Test(i2c_faults, no_traffic_for_the_panel_does_not_pass)
{
    EXPECT_CASES(
        {ST7032, "", "error:no-traffic", "no I2C transfer", NULL},
        {"i2c-fast", TRAFFIC_I2C, "", "error:no-traffic", NULL, NULL},
        {ST7032, "S 3EW P", "error:no-traffic", NULL, NULL},
        {ST7032, "scl=0 +5us b010101010010101010010101010", "error:no-traffic", "inside one long", NULL},
        {ST7032, "S 68W 00 P", "error:no-traffic", "Answering on the bus: 0x68", NULL},
        {ST7032, "S 7CW N 00 N P", "error:no-traffic", "shifted by a bit", NULL},
        {ST7032, "S 27W 08 P", "error:no-traffic", "--panel hd44780", NULL},
        {BACKPACK, "S 68W 00 P", "error:no-traffic", "an expander", NULL},
        {LCD_4, "", "error:no-traffic", "E never pulses", NULL},
        {LCD_8, "r00 r00", "error:no-traffic", "R/W high", NULL});
}

Test(i2c_faults, the_reset_pin)
{
    EXPECT_CASES(
        {ST7032, "+1ms rst=0 +99us rst=1 +40ms " INIT_ST703X, "error:reset-pulse", NULL, NULL},
        {ST7032, "+1ms rst=0 +1ms rst=1 +1ms " INIT_ST703X "\"A\"", "warning:init-wait", "reset-wait", "A|"},
        {ST7032, "rst=0 +10us rst=1 +40ms " INIT_ST703X "\"A\"", "", NULL, "A|"},
        {ST7032, "rst=0 " INIT_ST703X "\"A\"", "error:not-ready...", "reset pin was low", "|"},
        {ST7032, INIT_ST703X "\"A\" rst=0 +1ms rst=1", "warning:not-ready", "not been initialised since",
         "|"},
        {ST7032, "power=1 rst=1 +50ms " INIT_ST703X, "", "never pulsed", NULL});
}

#define RESET_ST7548 "rst=0 +1ms rst=1 +1ms "

Test(i2c_faults, a_graphic_panel_is_blank_or_wrong)
{
    EXPECT_CASES(
        {ST7548, "c35 c12 c0C cC0 c34 c05 c0C c40 c80 dFF", "warning:display-off", "powered down", NULL},
        {ST7548, "c31 c12 c0C cC0 c30 c05 c40 c80 dFF", "warning:display-off", "never switched on", NULL},
        {ST7548, INIT_ST7548 "dFF c09", "warning:display-off", "all dots on", NULL},
        {ST7548, "c30 c0C c40 c80 dFF", "warning:lcd-voltage", "pump was never switched on", NULL},
        {ST7548, "c31 c12 c0C cC0 c30 c0C dFF", "warning:lcd-voltage", "low range", NULL},
        {ST7548, "c31 c12 c0C cC0 c20 c05 c0C c40 c90 dFF", "warning:mirrored", "MX=0", NULL},
        {ST7548, INIT_ST7548 "c03", "warning:reserved-instruction", "ST7558", NULL},
        {ST7548, INIT_ST7548 "c31 c41", "warning:instruction-table", "Set Y Address only with H=0", NULL},
        {ST7548, INIT_ST7548 "c31 cB0 dFF", "warning:instruction-table", "sets V0", NULL},
        {ST7548, INIT_ST7548 "cE6", "error:ram-address", "Column 102", NULL},
        {ST7548, INIT_ST7548 "c48 c80 dFF", "warning:hidden-text", "outside", NULL},
        {ST7548, RESET_ST7548 INIT_ST7548 "c40 c80 dFF", "warning:undefined-ram", "783 bytes", NULL},
        {ST7548, RESET_ST7548 "c31 c0C cC0 c30 c05 c0C c40 c80 d00*816", "warning:unset-register", "Bias",
         NULL});
}
