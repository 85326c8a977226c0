/* Traffic for other hardware than was named is called that, and judged by nothing. */
#include "host/faults/cases.h"

#define MCP23008_NIBBLES                                                                                     \
    "S 20W 09 98 P S 20W 09 9C P S 20W 09 98 P S 20W 09 90 P S 20W 09 94 P S 20W 09 90 P "
#define OLED_START_UP "S 3CW 00 AE D5 80 A8 3F 8D 14 20 00 AF P S 3CW 40 7E 11 11 7E 00 40 00 40 P "

Test(other_hardware, is_not_taken_for_a_pcf8574)
{
    EXPECT_CASES({BACKPACK, "S 3EW 80 28 P S 3EW 80 0C P S 3EW 80 01 P S 3EW 40 54 P", "error:wrong-panel",
                  "AiP31068", "|"},
                 {BACKPACK, "S 3EW 00 38 39 14 70 56 6C P", "error:wrong-panel", "--panel st7032", "|"},
                 {BACKPACK, "S 3CW 00 38 39 14 70 56 6C P", "error:wrong-panel", "--panel st7036", "|"},
                 {BACKPACK, "S 3EW 00 C0 P S 3EW 40 54 61 6E 6B P", "error:wrong-panel", "control byte", "|"},
                 {BACKPACK, OLED_START_UP, "error:wrong-panel", "SSD1306", "|"},
                 {BACKPACK, "S 3CW 00 B0 00 10 P S 3CW 40 7E 11 P S 3CW 00 B1 00 10 P", "error:wrong-panel",
                  "pages", "|"});
    cr_expect_eq(row_of(check_script(ST7036, OLED_START_UP), PARAM_FSCL)->status, ROW_NOT_MEASURABLE);
}

Test(other_hardware, is_not_taken_for_a_chip_with_i2c_of_its_own)
{
    EXPECT_CASES({ST7036, OLED_START_UP, "error:wrong-panel", "SSD1306", "|"},
                 {ST7036, "S 20W 00 00 P " MCP23008_NIBBLES, "error:wrong-panel", "--bus mcp23008", "|"},
                 {ST7032, OLED_START_UP, "error:wrong-panel", "0x3C fits an SSD1306", "|"},
                 {ST7036, "rst=0 +1ms rst=1 +50ms " OLED_START_UP, "error:wrong-panel", "SSD1306", "|"},
                 {ST7548, "c38 c39 c14 c72 c56 c6C \"Hi\"", "error:wrong-panel", "ST7032i", NULL},
                 {ST7032, INIT_ST7548 "c40 c80 dFF", "error:wrong-panel", "--panel bo9864b", "|"},
                 {ST7036, "S 3FW 38 3C 38 P S 3FW 38 3C 38 P S 3FW 38 3C 38 P S 3FW 28 2C 28 P",
                  "error:wrong-panel", "--panel hd44780", "|"});
}

Test(other_hardware, is_not_made_out_in_text_that_came_as_instructions)
{
    const struct result *result =
        check_script("aip31068", TRAFFIC_I2C, "c28 c0C c01 c80 c31 c39 c20 c57 c61 c74 c65 c72");
    cr_expect_null(strstr(all_messages(result), "wrong-panel"), "%s", all_messages(result));
    EXPECT_CASES({"aip31068", TRAFFIC_I2C, "c38 c39 c70 c56 c6C c38 c0C", "error:wrong-panel", NULL, NULL});
}

Test(other_hardware, may_share_the_bus_with_the_panel)
{
    EXPECT_CASES({BACKPACK,
                  OLED_START_UP "S 20W 09 01 P S 20W 09 03 P S 20W 09 07 P S 20W 09 0F P " INIT_4_BIT
                                "\"Hi\"",
                  "", NULL, "Hi|"},
                 {BACKPACK, OLED_START_UP "S 3CW 40 55*1500 P " INIT_4_BIT "\"Hi\"", "", NULL, "Hi|"},
                 {ST7032, OLED_START_UP INIT_ST703X "\"Hi\"", "", NULL, "Hi|"});
}

static const struct result *check_order(struct backpack driver, const struct run_options *options)
{
    struct traffic traffic = traffic_new(TRAFFIC_BACKPACK);
    traffic.backpack = driver;
    traffic_add(&traffic, INIT_4_BIT "\"Tank\" cC0 \"42\"");
    return check_traffic(panel_for_test("hd44780"), &traffic, options);
}

Test(other_hardware, the_order_that_the_traffic_fits_is_named)
{
    struct backpack driver;
    struct run_options options = {.oscillator = OSC_TYP};
    for (size_t driven = 0; backpack_order(driven, &driver); driven++) {
        for (size_t given = 0; backpack_order(given, &options.backpack); given++) {
            if (driver.chip != options.backpack.chip || driver.port != options.backpack.port ||
                (driven != given && driver.e == options.backpack.e))
                continue;
            const struct result *result = check_order(driver, &options);
            expect_findings(result, driven == given ? "" : "error:pin-order");
            if (driven != given && strcmp(backpack_order(driven, &driver), "lcm1602") != 0)
                expect_contains(all_messages(result),
                                text_of("It fits --backpack %s.", backpack_order(driven, &driver)));
        }
        expect_contains(note_of(check_order(driver, NULL), "backpack"), "That order is the driver's");
    }
}

Test(other_hardware, an_unusual_order_is_worked_out)
{
    const struct result *result = check_order(
        (struct backpack){.rs = 7, .rw = 6, .e = 0, .backlight = 5, .d4 = 4, .d5 = 3, .d6 = 2, .d7 = 1},
        NULL);
    expect_findings(result, "warning:pin-order");
    expect_contains(all_messages(result), "--backpack rs=7,e=0,d4=4,d5=3,d6=2,d7=1");
    expect_screen(result, "Tank|42");
}

Test(other_hardware, an_expander_that_drives_no_lcd_is_not_judged_as_one)
{
    EXPECT_CASES({BACKPACK, "S 20W 01 02 04 08 10 20 40 80 01 02 04 08 10 20 40 80 P", "error:no-traffic",
                  "Nothing that drives an LCD", "|"});
}

Test(other_hardware, a_probe_of_the_expander_is_no_fault)
{
    EXPECT_CASES(
        {BACKPACK, "S 27W 00 FF 00 P " INIT_4_BIT "\"Hi\"", "", "only test the expander", "Hi|"},
        {BACKPACK, "S 27W 00 55 AA P " INIT_4_BIT "\"Hi\"", "", NULL, "Hi|"},
        {BACKPACK, "S 27W 00 FF 00 P n0 n3 +5ms n0 n3 n0 n3 n0 n2 c28 c0C c01 \"Hi\"", "", NULL, "Hi|"},
        {BACKPACK, INIT_4_BIT "\"A\" S 27W 00 FF 00 P " INIT_4_BIT "\"Hi\"", "unresolved:tAS", NULL, "Hi|"});
}
