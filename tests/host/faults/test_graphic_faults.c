/* The usual faults of OLEDs and graphic LCDs, and the liberties of popular drivers. */
#include "host/faults/cases.h"

#define DOTS(count)             "S 3CW 40 55*" #count " P "
#define EACH_PAGE(column, data) "{B0 " column "} " data "{B1 " column "} " data "{B2 " column "} " data
#define ACROSS                  "{20 00} "
#define POWERED                 "rst=0 power=0 +1ms power=1 +1ms rst=1 +1ms "
#define DOGM                    INIT_ST7565
#define NOKIA                   "{21 B8 13 20 0C} "

Test(graphic_faults, a_dark_oled)
{
    EXPECT_CASES(
        {SSD1306, INIT_OLED "d55", "", "clean", NULL},
        {SSD1306, "{AE D5 80 A8 3F A1 C8 AF} d55", "warning:lcd-voltage", "never switched on. Send 0x8D 0x14",
         NULL},
        {SSD1306, INIT_OLED "d55 {8D 10}", "warning:lcd-voltage", "the charge pump is off", NULL},
        {SSD1306, "{AE 8D 14 A1 C8} d55", "warning:display-off", "dark because the display was never", NULL},
        {SSD1306, INIT_OLED "d55 cA5", "warning:display-off", "all lit", NULL},
        {SSD1306, "cAE cD5 d80 cA8 d3F c8D d14 cA1 cC8 cAF d55", "error:argument...",
         "Set Clock (0xD5) was waiting", NULL},
        {SSD1306, "cAE cD5 c80 cA8 c3F c8D c14 cA1 cC8 cAF d55", "", NULL, NULL},
        {SH1106, "{AE AD 8A A1 C8 AF 02} d55", "warning:lcd-voltage", "0xAD 0x8B", NULL});
}

Test(graphic_faults, the_pump_comes_before_display_on)
{
    EXPECT_CASES({SSD1306, "{AE D5 80 A1 C8 AF 8D 14} d55", "warning:pump-order", "before 0xAF", NULL},
                 {SSD1306, "{AE D5 80 A1 C8 AF 8D 14 A6} d55", "warning:pump-order", NULL, NULL},
                 {SSD1306, INIT_OLED "d55 {AE 8D 10} +1ms {AF 8D 14}", "warning:pump-order", NULL, NULL},
                 {SH1106, "{AE AD 8A A1 C8 AF AD 8B 02} d55", "warning:pump-order", "display is off", NULL},
                 {SSD1306, "{AE D5 80 A1 C8 AF 8D 14 AF} d55", "", "clean", NULL},
                 {SSD1306, INIT_OLED "d55 {8D 14}", "", "clean", NULL},
                 {SSD1306, INIT_OLED "d55 {8D 10 AE} +1ms {8D 14 AF}", "", "clean", NULL},
                 {DOGM128, "{E2 A2 A1 C0 AF 2F 27 81 16} d55", "", "clean", NULL});
}

Test(graphic_faults, a_start_up_that_comes_as_data)
{
    EXPECT_CASES(
        {"ssd1306", TRAFFIC_SPI, "[AE D5 80 A8 3F 8D 14 A1 C8 AF] {FF 01 01 FF}", "error:wrong-rs...",
         "D/C is inverted", NULL},
        {SSD1306, "[AE D5 80 A8 3F 8D 14 A1 C8 AF] d55", "error:wrong-rs", "control byte 0x00", NULL},
        {DOGM128, "[E2 A2 A1 C0 2F 27 81 16 AF] d55", "error:wrong-rs", "stuck high", NULL},
        {PCD8544, "[21 14 B0 20] {00 7F 08}", "error:wrong-rs...", "D/C is inverted", NULL},
        {PCD8544, "[21 14 B0 7F 20 0C] {40 80} d55", "", NULL, NULL},
        {SSD1306, "[AE D5 80 A8 3F FF 8D 14 AF] " EACH_PAGE("00 10", "d55 "), "", NULL, NULL});
}

Test(graphic_faults, a_picture_that_comes_as_instructions)
{
    EXPECT_CASES(
        {SSD1306, INIT_OLED "{FF 01 01 FF 00 00}*20", "warning:wrong-rs...", "control byte 0x40", NULL},
        {DOGM128, "[B0 00 10] {01 FF 01 FF 00 00}*20", "warning:wrong-rs...", "D/C", NULL},
        {SSD1306, INIT_OLED "d55 {81 FF 81 FE}*40", "", "clean", NULL});
}

Test(graphic_faults, every_row_goes_to_one_page)
{
#define ROW(byte) "{10 00} [" byte " 00 00 00 00 00 00 00]*16 "
    EXPECT_CASES({DOGM128,
                  DOGM ROW("01") ROW("02") ROW("03") ROW("04") ROW("05") ROW("06") ROW("07") ROW("08"),
                  "warning:page-overrun", "page was never set", NULL},
                 {DOGM128, DOGM ROW("01") ROW("02"), "", NULL, NULL},
                 {DOGM128,
                  DOGM "cB0 " ROW("01") "cB0 " ROW("02") "cB0 " ROW("03") "cB0 " ROW("04") "cB0 " ROW(
                      "05") "cB0 " ROW("06") "cB0 " ROW("07") "cB0 " ROW("08"),
                  "", NULL, NULL});
}

Test(graphic_faults, an_argument_that_the_chip_takes_as_a_column)
{
    EXPECT_CASES(
        {SH1106, INIT_OLED "d55", "warning:stray-argument", "column 64", NULL},
        {SH1106, INIT_OLED ACROSS "d55", "warning:stray-argument", "driver for the SSD1306", NULL},
        {SH1106, INIT_OLED ACROSS "d55", "warning:stray-argument", "64, because the SH1106 lacks 0x8D", NULL},
        {SH1106, "{AE D5 80 A1 C8 20 00 AF} d55*4", "warning:stray-argument", "column 0", NULL},
        {SH1106, "{AE D5 80 A1 C8 02 10 8D 14 AF} d55", "warning:stray-argument", "column 66", NULL},
        {SH1106, INIT_OLED ACROSS "{B0 02 10} d55", "", "clean", NULL},
        {SH1106, "{AE D5 80 A1 C8 2E 02 AF} d55", "", "clean", NULL},
        {"jlx12864", TRAFFIC_SPI, "{E2 A3 A1 C0 2F 23 81 0A 04 AC 00 AF} d55 {04} d55",
         "warning:stray-argument", "column 0", NULL});
}

Test(graphic_faults, an_oled_that_does_not_answer)
{
    EXPECT_CASES({SSD1306, "S 78W N P", "error:no-traffic", "shifted by a bit", NULL},
                 {SSD1306, "S 3CW N 00 N AF N P", "error:nack...", "reset pin", NULL},
                 {SSD1306, "rst=0 " INIT_OLED, "error:not-ready...", "reset pin was low", NULL});
}

Test(graphic_faults, one_good_strip)
{
    EXPECT_CASES(
        {SSD1306, INIT_OLED DOTS(1024), "warning:page-overrun",
         "896 bytes were written beyond the end of page 0", NULL},
        {SSD1306, INIT_OLED ACROSS DOTS(1024), "", NULL, NULL},
        {SH1106, INIT_OLED "{20 00 21 00 7F 22 00 07} " DOTS(1024), "warning:reserved-instruction...",
         "This is a driver for the SSD1306", NULL},
        {SH1106, INIT_OLED ACROSS DOTS(1024), "warning:stray-argument warning:page-overrun",
         "which the SH1106 lacks", NULL},
        {DOGM128, DOGM "[55 55 55 55 55 55 55 55]*32", "warning:page-overrun", "only one strip", NULL},
        {"st7567", TRAFFIC_I2C,
         "{E2 A2 A1 C0 2F 23 81 32 AF} {18 00} [55 55 55 55 55 55 55 55] {18 08} d55 {10 04} d55", "",
         "clipping", NULL},
        {DOGM128, DOGM "cB9 d55", "error:ram-address", "Page 9 does not exist", NULL});
}

Test(graphic_faults, columns_lost_at_one_edge)
{
    EXPECT_CASES(
        {SH1106, INIT_OLED EACH_PAGE("00 10", DOTS(128)), "warning:column-offset",
         "2 columns too far to the left", NULL},
        {SH1106, INIT_OLED EACH_PAGE("02 10", DOTS(128)), "", NULL, NULL},
        {SH1106, INIT_OLED EACH_PAGE("00 10", DOTS(132)) "{B3 00 10} " DOTS(9), "", NULL, NULL},
        {SSD1306, INIT_OLED EACH_PAGE("02 10", DOTS(128)), "warning:page-overrun", "--panel sh1106", NULL},
        {DOGM128, DOGM EACH_PAGE("04 10", "[55 55 55 55 55 55 55 55]*16 "), "warning:column-offset",
         "4 columns too far to the right", NULL},
        {DOGM128, DOGM "{A0 C8} " EACH_PAGE("00 10", "[55 55 55 55 55 55 55 55]*16 "),
         "warning:column-offset", "starts at column 4", NULL});
}

Test(graphic_faults, the_wrong_height)
{
    EXPECT_CASES({SSD1306, INIT_OLED "{A8 1F DA 02} d55", "warning:glass-height",
                  "stretched, with every other row dark", NULL},
                 {"ssd1306 128x32", TRAFFIC_I2C, INIT_OLED "d55", "warning:glass-height", "squashed", NULL},
                 {"ssd1306 128x32", TRAFFIC_I2C, INIT_OLED "{A8 1F DA 02} d55", "", NULL, NULL},
                 {SSD1306, INIT_OLED "{DA 02} d55", "warning:glass-height", "0xDA 0x12", NULL});
}

Test(graphic_faults, mirrored_or_rotated)
{
    EXPECT_CASES(
        {SSD1306, INIT_OLED "cC0 d55", "warning:mirrored",
         "0xA1 and 0xC0, but this glass needs 0xA1 and 0xC8", NULL},
        {SSD1306, INIT_OLED "cA0 d55 cA1", "warning:mirrored", "0xA1 came after it", NULL},
        {SSD1306, INIT_OLED "{A0 C0} d55", "", "180 degrees", NULL},
        {"gmg12864", TRAFFIC_SPI, "{A2 A0 C8 E2 2F 27 81 12 AF} d55", "warning:mirrored", "soft reset", NULL},
        {DOGM128, DOGM "c48 d55 cB1 d55", "", "start line is 8", NULL});
}

Test(graphic_faults, a_sliding_picture)
{
    EXPECT_CASES({SSD1306, INIT_OLED ACROSS DOTS(1025) DOTS(1025), "warning:window", "slides", NULL},
                 {SSD1306, INIT_OLED ACROSS DOTS(1024) DOTS(1024), "", NULL, NULL},
                 {SSD1306, INIT_OLED ACROSS "{21 00 03 22 00 01} d55*7 +20ms d55*7", "warning:window",
                  "has 7 bytes, but the window holds 8", NULL},
                 {SSD1306, INIT_OLED ACROSS "{21 00 03 22 00 01} d55*7 +20ms {21 00 03 22 00 01} d55*7", "",
                  NULL, NULL},
                 {SSD1306, INIT_OLED ACROSS "{21 00 03 22 00 01} d55*10 {21 00 03}", "warning:window",
                  "overwrote its start", NULL});
}

Test(graphic_faults, liberties_are_notes)
{
    EXPECT_CASES(
        {SSD1306, INIT_OLED "{20 10} d55", "", "0x20 0x10 selects horizontal mode", NULL},
        {SSD1306, INIT_OLED "{DB 40} d55", "", "0xDB 0x40 is not in the datasheet", NULL},
        {SSD1306, INIT_OLED "{AD 30} d55", "", "0xAD 0x30", NULL},
        {SSD1306, INIT_OLED ACROSS "{22 00 FF} d55", "", "beyond 7", NULL},
        {SSD1306, INIT_OLED ACROSS EACH_PAGE("00 10", "d55 "), "", "only in page mode", NULL},
        {SSD1306, INIT_OLED "S 3CW 00 Sr 3CR 06 N P d55", "", NULL, NULL},
        {SH1106, INIT_OLED "{20 10 02} d55", "", "which the SH1106 lacks", NULL},
        {SSD1306, INIT_OLED "cFF d55", "warning:reserved-instruction", "0xFF is not an instruction", NULL},
        {SSD1306, INIT_OLED "{26 00 00 00 07 00 FF 2F} d55", "warning:scrolling", "0x2E", NULL});
}

Test(graphic_faults, a_blank_or_dark_lcd)
{
    EXPECT_CASES({DOGM128, DOGM "d55", "", "no pulse on the reset pin", NULL},
                 {DOGM128, "{E2 A2 A1 C0 27 81 16 AF} d55", "warning:lcd-voltage", "0x2F", NULL},
                 {DOGM128, DOGM "{23 81 0A} d55", "warning:lcd-voltage", "so it is blank", NULL},
                 {"jlx12864", TRAFFIC_SPI, DOGM "{A3 04} d55", "warning:lcd-voltage", "too dark", NULL},
                 {DOGM128, DOGM "d55 {AE A5}", "warning:display-off", "powered down", NULL},
                 {DOGM128, DOGM "d55 cA5", "warning:display-off", "all dark", NULL},
                 {PCD8544, POWERED NOKIA "[00 00 00 00 00 00 55]*72", "", NULL, NULL},
                 {PCD8544, "rst=1 power=0 +1ms power=1 " NOKIA "[00 00 00 00 00 00 55]*72",
                  "warning:no-reset", "never low", NULL},
                 {PCD8544,
                  "rst=1 power=0 +1ms power=1 +40ms rst=0 +1ms rst=1 " NOKIA "[00 00 00 00 00 00 55]*72",
                  "warning:init-wait", "reset-delay", NULL},
                 {PCD8544, NOKIA "{21 C0} d55", "warning:instruction-table", "with H=1 it sets V0", NULL});
}

Test(graphic_faults, a_capture_that_opens_inside_the_start_up_is_not_blamed_for_the_rest)
{
    EXPECT_CASES({"ssd1306 128x32", TRAFFIC_I2C, "{DA 02 D5 80 DB 30 AF} " DOTS(512), "", NULL, NULL},
                 {SSD1306, "+5ms {DA 12 D5 80 DB 30 A1 C8 AF} d55", "warning:lcd-voltage", NULL, NULL},
                 {SH1106, "{22 DB 20 AF B0 02 10} d55", "", NULL, NULL},
                 {PCD8544, "{14 B0 20 40 80} d55", "", NULL, NULL});
}

Test(graphic_faults, a_capture_may_open_among_the_arguments_of_an_instruction)
{
    EXPECT_CASES({SSD1306, "{00 FF 21 00 7F} d55", "", NULL, NULL},
                 {SSD1306, "{00 00 07 00 FF 2F}", "", NULL, NULL},
                 {SSD1306, "{B0 00 FF} d55", "warning:reserved-instruction", NULL, NULL},
                 {SSD1306, "d55 {00 FF}", "warning:reserved-instruction", NULL, NULL});
}

Test(graphic_faults, an_unnamed_module_is_wired_as_its_driver_draws)
{
    const char *row = "[01 00 00 00 00 00 00 00]*16 ";
    static const char *const drivers[] = {"{E2 A2 A1 C0 2F 25 81 20 AF}", "{E2 A2 A0 C8 2F 25 81 20 AF}",
                                          "{E2 A2 A1 C0 2F 25 81 20 AF 04}"};
    for (size_t i = 0; i < 2 * COUNT_OF(drivers); i++) {
        const struct result *result =
            check_script(i % 2 ? "st7565" : "st7567", TRAFFIC_SPI, text_of("%s %s", drivers[i / 2], row));
        expect_findings(result, "");
        cr_expect(result->glass.dots[0][0] && result->glass.dots[0][120] && !result->glass.dots[0][124], "%s",
                  drivers[i / 2]);
    }
}

Test(spi_faults, are_named)
{
    EXPECT_CASES(
        {DOGM128, DOGM "cs=0 b101 +1us cs=1 d55", "warning:transfer-cut", "after 3 bits", NULL},
        {DOGM128, "b1010101010101010", "error:no-traffic", "only while CS is high", NULL},
        {DOGM128, DOGM "d55 cs=0 mosi=x b10101010 +1us cs=1", "error:unknown-level...", "MOSI", NULL},
        {DOGM128, POWERED "dE2 dAF d55", "warning:wiring...", "D/C is high for every byte", NULL},
        {DOGM128, DOGM "{FF 81 81 FF}*30", "warning:wiring...", "D/C is low for every byte", NULL});
}

/* Each row passes at its limit and fails 2 ns short of it. */
Test(spi_faults, the_clock_and_the_select_are_timed)
{
    static const struct {
        ps_t low, high, data_hold, hold;
        const char *findings;
    } cases[] = {{150, 100, 50, 0, ""},
                 {148, 100, 48, 0, "error:tSCYC"},
                 {152, 98, 50, 2, "error:tSHW"},
                 {98, 152, 0, 0, "error:tSLW error:tSDS"},
                 {150, 100, 52, 0, "error:tSDS"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct traffic traffic = traffic_new(TRAFFIC_SPI);
        traffic.low = NS(cases[i].low);
        traffic.high = NS(cases[i].high);
        traffic.data_hold = NS(cases[i].data_hold);
        traffic.hold = NS(cases[i].hold);
        traffic_add(&traffic, NOKIA "d55");
        const struct result *result = check_traffic(panel_for_test("pcd8544"), &traffic, NULL);
        expect_findings(result, cases[i].findings);
    }
}
