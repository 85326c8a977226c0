/* The SSD1306, the SH1106 and the ST7567. Expected bytes are from their datasheets' tables. */
#include <criterion/criterion.h>

#include "support/command.h"
#include "support/driver/rig.h"

TestSuite(page_chips, .fini = rig_close);

static const char *const chips[] = {"ssd1306", "sh1106", "st7567-i2c"};

Test(page_chips, one_dot_is_one_byte_at_its_chips_column)
{
    static const char *const wanted[] = {"c21 c21 c7f c22 c02 c07 d02", "cb2 c12 c03 d02", "cb2 c12 c05 d02"};
    for (size_t i = 0; i < COUNT_OF(chips); i++) {
        struct lcd *lcd = rig_open(chips[i]);
        lcd_set_pixel(lcd, 33, 17, true);
        expect_traffic(wanted[i]);
        cr_expect(rig_glass()->dots[17][33]);
        lcd_set_pixel(lcd, 33, 17, true);
        expect_traffic("");
        rig_expect_no_findings();
    }
}

Test(page_chips, no_pattern_overflows_the_queue)
{
    for (size_t i = 0; i < COUNT_OF(chips); i++) {
        struct lcd *lcd = rig_open(chips[i]);
        for (uint8_t pitch = 6; pitch <= 12; pitch++) {
            for (int byte = 0; byte < 3 * 128; byte += pitch)
                lcd_set_bytes(lcd, byte % 128, byte / 128, &pitch, 1);
            cr_assert_eq(lcd_flush(lcd), LCD_OK);
        }
        const struct glass *glass = rig_settled();
        for (int dot = 0; dot < 128 * 64; dot++)
            cr_assert_eq(glass->dots[dot / 128][dot % 128], lcd_pixel(lcd, dot % 128, dot / 128));
        rig_expect_no_findings();
    }
}

Test(page_chips, power_down_stops_the_voltage_and_keeps_the_picture)
{
    for (size_t i = 0; i < COUNT_OF(chips); i++) {
        struct lcd *lcd = rig_open(chips[i]);
        lcd_set_pixel(lcd, 5, 6, true);
        int millivolts = (int)rig_settled()->drive_mv;
        lcd_set(lcd, LCD_POWER_DOWN, true);
        cr_expect(!rig_settled()->visible && !rig_glass()->drive_mv, "%s", chips[i]);
        lcd_set(lcd, LCD_POWER_DOWN, false);
        const struct glass *glass = rig_settled();
        cr_expect(glass->dots[6][5] && !glass->dots[6][6] && glass->drive_mv == millivolts && millivolts,
                  "%s", chips[i]);
        rig_expect_no_findings();
    }
}

Test(page_chips, contrast_is_two_bytes)
{
    for (size_t i = 0; i < COUNT_OF(chips); i++) {
        struct lcd *lcd = rig_open(chips[i]);
        cr_expect_eq(lcd_max(lcd, LCD_CONTRAST), i < 2 ? 255 : 63);
        lcd_set(lcd, LCD_CONTRAST, 0);
        expect_traffic("c81 c00");
        cr_expect_eq(lcd_set(lcd, LCD_ADDRESSING, LCD_VERTICAL), LCD_UNSUPPORTED);
    }
}

/* Half a step of the contrast is at most 42 mV. */
Test(page_chips, the_st7567_makes_the_voltage_that_it_is_asked_for)
{
    struct lcd *lcd = rig_open("st7567-i2c");
    for (int millivolts = 4000; millivolts <= 12000; millivolts += 500) {
        cr_assert_eq(lcd_set_millivolts(lcd, millivolts), LCD_OK);
        int made = (int)rig_settled()->drive_mv;
        cr_expect(abs(made - millivolts) <= 42 && abs(made - lcd_millivolts(lcd)) <= 1, "%d for %d", made,
                  millivolts);
    }
    cr_expect_eq(lcd_set_millivolts(lcd, 13300), LCD_OUT_OF_RANGE, "the booster gives 13.2 V");
    cr_expect_eq(lcd_set(lcd, LCD_BIAS, 8), LCD_OUT_OF_RANGE);
    rig_traffic();
    lcd_set(lcd, LCD_BIAS, 7);
    expect_traffic("ca3");
}

/* With no reset pin, the chip still waits for the window's arguments when the repaint begins. */
Test(page_chips, a_nack_among_an_instructions_arguments_is_mended)
{
    struct lcd *lcd = rig_open("ssd1306-128x32");
    for (unsigned nacks = 1; nacks <= 6; nacks++) {
        sniffer_forget(&rig.sniffer);
        rig_spoil_ack(2 * nacks); /* each of the two windows' six bytes */
        lcd_set_pixel(lcd, 70 + (int)nacks, 20, true);
        const struct glass *glass = rig_settled();
        cr_expect_eq(lcd_link(lcd).retries, nacks);
        for (int dot = 0; dot < 128 * 32; dot++)
            cr_assert_eq(glass->dots[dot / 128][dot % 128], lcd_pixel(lcd, dot % 128, dot / 128), "NACK %u",
                         nacks);
    }
}

Test(page_chips, what_the_board_cannot_drive_is_refused_with_the_reason)
{
    static const char *const cases[][2] = {
        {"st7565", "cannot drive st7565 on SPI"},
        {"pcd8544", "cannot drive pcd8544 on SPI"},
        {"ssd1306 spi", "cannot drive ssd1306 on SPI"},
        {"st7567", "BUS=i2c"},
        {"sh1106 size=130x64", "with 130x64 glass"},
        {"ssd1306 size=128x8", "128x8"},
        {"ssd1306 pcf8574", "not a bus of the SSD1306"},
        {"hd44780 size=40x4", "40x4"},
        {"hd44780 pcf8574 reads", "cannot have reads"},
        {"hd44780 pcf8574 address=0x4E", "without its R/W bit that is 0x27"},
        {"hd44780 mcp23008 address=0x3F", "cannot be at 0x3F, only at 0x20 to 0x27"},
        {"ssd1306 address=0x27", "SSD1306 cannot be at 0x27, only at 0x3C to 0x3D"},
        {"bo1602d address=0x3C", "ST7032i cannot be at 0x3C, only at 0x3E"},
        {"sh1106 size=132x64", "with 132x64 glass"},
        {"hd44780 pcf8574 backpack=adafruit", "mcp23008"},
        {"hd44780 backpack=auto", "name it"},
        {"hd44780 address=0x27", "not on I2C"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct outcome outcome = run("build/tools/lcdgen %s", cases[i][0]);
        cr_expect(outcome.status == 2 && !*outcome.out, "%s", cases[i][0]);
        expect_contains(outcome.err, cases[i][1]);
    }
}
