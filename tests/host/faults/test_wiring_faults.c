/* Wires that are stuck, crossed or undriven: the traffic is legal, and the glass is wrong. */
#include "host/faults/cases.h"
#include "host/faults/faulty_lines.h"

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

static const struct result *check_spoiled(const char *script, struct line_fault fault)
{
    struct traffic traffic = traffic_new(TRAFFIC_8_BIT);
    traffic_add(&traffic, script);
    spoil_lines(&traffic, fault);
    return check_traffic(panel_for_test("hd44780"), &traffic, NULL);
}

Test(wiring_faults, the_start_up_names_a_line_where_the_text_says_little)
{
    static const char *const starts[] = {INIT_8_BIT, "c38 c0C c01 c06 ",
                                         "c38 +5ms c38 c38 c38 c08 c01 c06 c0C "};
    static const char *const texts[] = {"\"OK\"", "\"RPM 1200\"", "\"0x3F A7 00 FF\" cC0 \"fx7q zkw\""};
    for (size_t start = 0; start < COUNT_OF(starts); start++) {
        for (size_t text = 0; text < COUNT_OF(texts); text++) {
            const char *script = text_of("%s%s", starts[start], texts[text]);
            expect_contains(all_messages(check_spoiled(script, (struct line_fault){LINE_LOW, 5, 5})),
                            "D5 is low in every write");
            const struct result *result = check_spoiled(script, (struct line_fault){LINES_SWAPPED, 0, 5});
            cr_assert(result->finding_count);
            expect_contains(result->findings[0].message, "D0 and D5 seem swapped");
        }
    }
}

Test(wiring_faults, a_start_up_with_a_slip_of_its_own_blames_no_line)
{
    static const char *const scripts[] = {"c0C c01 c06 c80 \"OK\"", "c38 c0C c01 c04 \"Hi\"",
                                          "c28 c0C c01 c06 \"Hi\"", "c18 +300ms c0C c01 c06 \"OK\"",
                                          "c10 c0C c01 c80 \"OK\""};
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        const struct result *result = check_script(LCD_8, scripts[i]);
        cr_expect(!strstr(finding_names(result), "wiring"), "%s:\n%s", scripts[i], all_messages(result));
    }
}

Test(wiring_faults, addresses_that_go_along_a_row_blame_no_line)
{
    for (int slides = false; slides <= true; slides++) {
        const char *script = "c38 c0E c06", *text = "per cell write";
        for (int i = 0; text[i]; i++)
            script = text_of("%s c%02X \"%s\"", script, 0x80 + i, slides ? " 14:2" : text_of("%c", text[i]));
        const struct result *result = check_script(LCD_8, script);
        cr_expect(!strstr(finding_names(result), "wiring"), "%s", all_messages(result));
    }
}

Test(wiring_faults, a_sound_start_up_clears_the_lines_that_it_tried)
{
    EXPECT_CASES({LCD_8, INIT_8_BIT "\"bdfh jlnp\" cC0 \"2468 0246\"", "", NULL, NULL});
}

Test(wiring_faults, wires_that_undo_the_start_up_fail_a_run_from_power_on)
{
    static const char *const scripts[] = {INIT_8_BIT "\"Hello\"", "c38 c0C c01 c06 \"Hello\"",
                                          "c38 c0C c01 c06 c80 \"12:00\" cD4 \"Hi\"", "c38 c0C c01 c06"};
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        struct traffic traffic = traffic_new(TRAFFIC_8_BIT);
        traffic_add(&traffic, text_of("power=1 +50ms %s", scripts[i]));
        reverse_lines(&traffic);
        const struct result *result = check_traffic(panel_for_test("hd44780"), &traffic, NULL);
        expect_contains(result->findings[0].message, "D0 to D7 in reverse order");
        expect_contains(finding_names(result), "error:not-initialised");
    }
    const struct result *result =
        check_spoiled("power=1 +50ms " INIT_8_BIT "\"OK\"", (struct line_fault){LINE_LOW, 5, 5});
    expect_contains(finding_names(result), "warning:wiring error:not-initialised");
    result = check_spoiled("power=1 +50ms " INIT_8_BIT "\"Water level\"",
                           (struct line_fault){LINES_SWAPPED, 6, 7});
    cr_expect(!strstr(finding_names(result), "not-initialised"), "%s", all_messages(result));
    EXPECT_CASES({LCD_8, "power=1 +50ms c30 +5ms c30 +200us c30 \"Hi\"", "error:not-initialised...",
                  "row of blocks", BLOCKS "|"});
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

Test(wiring_faults, text_follows_the_control_byte_for_instructions)
{
    static const char *const texts[] = {"c54 c65 c6D c70 c20 c32 c33", "c56 c6F c6C c74 cC0", "c48 c69",
                                        "c31 c32 c3A c33 c35", "c39 c48 c65 c6C c6C c6F"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const struct result *result = check_script(ST7032, text_of(INIT_ST703X "%s", texts[i]));
        expect_contains(finding_names(result), "warning:text-as-instructions");
        cr_expect(!strstr(finding_names(result), "instruction-table"), "%s", all_messages(result));
    }
    EXPECT_CASES(
        {"aip31068", TRAFFIC_I2C, "c38 c0C c01 c06 c48 c69", "warning:text-as-instructions", "\"Hi\"", "|"},
        {ST7032, INIT_ST703X "c39 c70 c71 c72 c56 c6C c38", "", NULL, "|"},
        {ST7032, INIT_ST703X "c7F c56 c6C c40 " HEART "c80 \"A\"", "warning:instruction-table", NULL, "A|"});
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
