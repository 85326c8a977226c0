/* Wires that are stuck, crossed or undriven: the traffic is legal, and the glass is wrong. */
#include "host/faults/cases.h"

static const struct result *check_stuck(enum traffic_bus bus, const char *script, pins_t pin, bool high)
{
    struct traffic traffic = traffic_new(bus);
    traffic_add(&traffic, script);
    for (struct pin_change *change = traffic.changes; change < traffic.changes + traffic.count; change++)
        change->levels = high ? change->levels | pin : change->levels & ~pin;
    return check_traffic(panel_for_test("hd44780"), &traffic, NULL);
}

static void expect_stuck_line_found(enum traffic_bus bus, const char *script, int line)
{
    for (int high = 0; high < 2; high++) {
        const struct result *result = check_stuck(bus, script, PIN_BIT(line), high);
        cr_assert(result->finding_count, "D%d stuck at %d", line, high);
        expect_contains(result->findings[0].message, text_of("D%d is %s", line, high ? "high" : "low"));
    }
}

Test(wiring_faults, a_data_line_is_stuck)
{
    for (int line = 4; line < 8; line++)
        expect_stuck_line_found(TRAFFIC_4_BIT, INIT_4_BIT "\"Hello World\"", line);
    for (int line = 0; line < 6; line++)
        expect_stuck_line_found(TRAFFIC_8_BIT, INIT_8_BIT "\"Hello World\"", line);
    expect_stuck_line_found(TRAFFIC_8_BIT, "c80 \"The quick brown fox\" cC0 \"Jumps 0123456789\"", 1);
    expect_contains(all_messages(check_stuck(TRAFFIC_8_BIT, INIT_8_BIT "\"Hello\"", PINS_NIBBLE, false)),
                    "D7 to D4 never change");
}

Test(wiring_faults, a_line_that_the_text_does_not_need_is_not_stuck)
{
    EXPECT_CASES({LCD_8, INIT_8_BIT "\"0123456789:.-+ \"", "", NULL, NULL},
                 {LCD_8, "\"abcdefghijklmnop\"", "", NULL, NULL},
                 {LCD_4, "\"01234567 ABCDEFG\"", "", NULL, NULL},
                 {LCD_4, "\"3333\" +1s \"3333\"", "", NULL, NULL},
                 {LCD_8, "c18 +300ms c18 +300ms c18 c02 \"ABCDEF\"", "", NULL, NULL});
}

Test(wiring_faults, the_start_up_arrives_scrambled)
{
    EXPECT_CASES(
        {LCD_8, "c0C +5ms c0C c0C c1C c30 c80 c60 [12 A6]", "warning:wiring...", "reverse order", NULL},
        {LCD_8, "[38 0C 01 06] \"Hi\"", "warning:wiring", "with RS high", NULL},
        {LCD_4, "n3 +5ms n3 +200us n3 n2 c82 cC0 c10 c60 [84 96]", "warning:wiring...", "upper half first",
         NULL},
        {BACKPACK, "n3 +5ms n3 n3 n2 c82 cC0 c10 c60 [84 96]", "warning:wiring...", "upper half first", NULL},
        {LCD_4, INIT_4_BIT "r48 r65 r6C r6C r6F", "warning:wiring", "RS and R/W are swapped", "|"},
        {BACKPACK, INIT_4_BIT "S 27W 4A 4E 4A 8A 8E 8A 6A 6E 6A 9A 9E 9A P", "warning:wiring",
         "give --backpack", "|"},
        {LCD_4, INIT_4_BIT "r00 r00 c85 r85 r05 r05 c81 r00 r01", "", NULL, "|"});
}

Test(wiring_faults, short_text_is_sent_with_rs_low)
{
    EXPECT_CASES({LCD_4, INIT_4_BIT "c48 c69", "warning:text-as-instructions", "\"Hi\"", "|"},
                 {LCD_8, INIT_8_BIT "c31 c32 c3A c33 c35", "warning:text-as-instructions", "\"12:35\"", "|"},
                 {LCD_4, INIT_4_BIT "n3 +5ms n3 n3 n2 c28", "", NULL, "|"});
}

Test(wiring_faults, scl_and_sda_are_swapped)
{
    struct traffic traffic = traffic_new(TRAFFIC_I2C);
    traffic_add(&traffic, INIT_ST703X "\"Hi\"");
    for (struct pin_change *change = traffic.changes; change < traffic.changes + traffic.count; change++)
        change->levels ^= __builtin_parity(change->levels & PINS_I2C) ? PINS_I2C : 0;
    const struct result *result = check_traffic(panel_for_test("bo1602d"), &traffic, NULL);
    expect_contains(result->findings[0].message, "SCL and SDA are swapped");
}

Test(wiring_faults, a_simulator_shows_x_where_it_matters)
{
    EXPECT_CASES({LCD_4, INIT_4_BIT "e=x +1us e=0 \"A\"", "error:unknown-level", "E was unknown", NULL},
                 {LCD_4, "e=x +1ms e=0 " INIT_4_BIT "\"A\" e=x", "", NULL, "A|"},
                 {ST7032, INIT_ST703X "S 3EW 40 b01 sda=x +5us scl=1 +5us scl=0 b000010 P",
                  "error:unknown-level...", "SDA is unknown", NULL},
                 {ST7032, INIT_ST703X "S 3EW scl=x +5us scl=0 40 41 P", "error:unknown-level...",
                  "SCL was unknown", NULL});
}
