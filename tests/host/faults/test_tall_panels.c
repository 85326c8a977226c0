/* A 40x4 with its two controllers, and the ST7036's three lines. */
#include "host/faults/cases.h"

#define BIG       "hd44780 40x4"
#define FOUR_ROWS "upper \"one\" cC0 \"two\" lower \"three\" cC0 \"four\" "
#define DOGM163   "st7036 16x3", TRAFFIC_SPI
#define EA_START  "c39 c15 c55 c6E +200ms c72 c38 c0C c01 c06 "
#define SPELLED   "d61 d62 d63 "

Test(two_controllers, each_has_its_own_rows_and_start_up)
{
    EXPECT_CASES(
        {BIG, TRAFFIC_4_BIT, "both " INIT_4_BIT FOUR_ROWS, "", "clean", "one|two|three|four"},
        {BIG, TRAFFIC_8_BIT, "upper " INIT_8_BIT "lower " INIT_8_BIT FOUR_ROWS "c01", "", NULL, "one|two||"},
        {BIG, TRAFFIC_BACKPACK, "both " INIT_4_BIT FOUR_ROWS, "", NULL, "one|two|three|four"},
        {BIG, TRAFFIC_BACKPACK, "upper " INIT_4_BIT "lower " INIT_4_BIT FOUR_ROWS, "", NULL,
         "one|two|three|four"},
        {BIG, TRAFFIC_4_BIT, "upper " INIT_4_BIT "\"top\"", "error:second-enable", "E2 never pulses",
         "top|||"},
        {BIG, TRAFFIC_BACKPACK, INIT_4_BIT "\"top\"", "error:second-enable", NULL, "top|||"},
        {BIG, TRAFFIC_4_BIT, "upper c80 \"top\"", "", "E2 does not pulse", "top|||"},
        {BIG, TRAFFIC_4_BIT, "lower c80 \"low\"", "", "E does not pulse", "||low|"},
        {BIG, TRAFFIC_4_BIT, "lower " INIT_4_BIT "\"low\"", "error:no-traffic", "E never pulses", "||low|"},
        {BIG, TRAFFIC_4_BIT, "upper " INIT_4_BIT "d2A*300 c01 lower " INIT_4_BIT FOUR_ROWS, "", NULL,
         "one|two|three|four"});
}

Test(two_controllers, each_has_its_own_busy_time_and_glyphs)
{
    EXPECT_CASES({BIG, TRAFFIC_4_BIT, "both " INIT_4_BIT "upper c01 +10us lower \"A\"", "", NULL, "||A|"},
                 {BIG, TRAFFIC_8_BIT, "both " INIT_8_BIT "lower c01 +10us \"A\"", "error:busy...",
                  "Lower half (E2)", "|||"},
                 {BIG, TRAFFIC_4_BIT,
                  "power=0 +1ms power=1 +50ms both " INIT_4_BIT "upper c40 " HEART "c80 d00 lower d00",
                  "warning:undefined-ram", "Lower half", NULL});
    const struct result *result = check_script(BIG, TRAFFIC_4_BIT, "both " INIT_4_BIT "lower cC5 c0E");
    cr_expect(result->glass.cursor_row == 3 && result->glass.cursor_column == 5 &&
              result->glass.dots[31][25]);
    cr_expect_eq(result->panel->rows, 4);
    cr_expect_eq(result->counts.strobes, 2 * 12 + 4);
}

Test(two_controllers, the_second_is_not_passed_over_in_silence)
{
    EXPECT_CASES({"hd44780 40x2", TRAFFIC_4_BIT, "both " INIT_4_BIT FOUR_ROWS, "warning:second-enable",
                  "--size 40x4", "one|two"},
                 {BACKPACK, "upper " INIT_4_BIT "lower " INIT_4_BIT FOUR_ROWS, "warning:second-enable...",
                  "--size 40x4", NULL},
                 {LCD_4, "upper " INIT_4_BIT "\"top\"", "", "clean", "top|"},
                 {BACKPACK, INIT_4_BIT "r00*12 \"top\"", "", NULL, "top|"});
}

Test(three_lines, follow_one_another_in_ram)
{
    EXPECT_CASES(
        {DOGM163, EA_START "d31 c90 d32 cA0 d33", "", NULL, "1|2|3"},
        {DOGM163, EA_START "c8F " SPELLED "cAF " SPELLED, "", NULL, "bc             a|bc|               a"},
        {DOGM163, EA_START "d31 c90 d32 cA0 d33 c18", "", NULL,
         "               1|               2|               3"},
        {DOGM163, EA_START "cC0 d32", "error:ram-address", "0x00, 0x10 and 0x20", NULL},
        {DOGM163, EA_START "c39 c14 c38 d31", "warning:reserved-instruction", "needs 1", NULL},
        {DOGM163, EA_START "d31 c90 d32 c30", "warning:one-line-mode", "0x10 and above", "1||"},
        {"st7036", TRAFFIC_SPI, EA_START "d31", "warning:reserved-instruction", "--size 16x3", "1|"});
}

Test(three_lines, one_may_be_tall)
{
    EXPECT_CASES({DOGM163, EA_START "d31 c90 d32 c3E c18 c3C", "", NULL, "1||2"},
                 {DOGM163, EA_START "d31 c90 d32 c3E c10 c3C", "", NULL, "1|2|"});
}

Test(three_lines, and_their_relatives_are_busy_on_spi_too)
{
    struct traffic traffic = traffic_new(TRAFFIC_SPI);
    traffic.low = traffic.high = NS(500);
    traffic_add(&traffic, INIT_ST703X "\"Hello\"");
    const struct result *result = check_traffic(panel_for_test("st7032"), &traffic, NULL);
    expect_contains(all_messages(result), "error:busy");
    EXPECT_CASES({"st7032", TRAFFIC_SPI, INIT_ST703X "\"Hello\"", "", NULL, "Hello|"});
}

/* A write takes 43 us, and a byte at 400 kHz 22.5. */
Test(aip31068, takes_the_plain_set_beside_its_backlight_chip)
{
    EXPECT_CASES({"aip31068", TRAFFIC_I2C,
                  "S 30W N P S 62W 04 FF P c28 c0C c01 c06 c40 " HEART "cC0 \"Hi\" d08", "", "0x62",
                  "|Hi\ue000"});
    struct traffic traffic = traffic_new(TRAFFIC_I2C);
    traffic.low = NS(1500);
    traffic.high = NS(1000);
    traffic_add(&traffic, "c28 c0C c01 c06 \"abcde\"");
    const struct result *result = check_traffic(panel_for_test("aip31068"), &traffic, NULL);
    expect_screen(result, "ace|");
}
