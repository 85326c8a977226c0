/* lcdcheck without --panel, and the names of SPI's channels. */
#include "host/cli/lcdcheck_run.h"
#include "support/traffic.h"

#define PAGES "{B0 00 10} [01 02 04 08] {B1 00 10} [10 20 40 80] "

static const char *capture_of(enum traffic_bus bus, int address, const char *script)
{
    struct traffic traffic = traffic_new(bus);
    traffic.address = address;
    traffic_add(&traffic, script);
    const char *path = traffic_write_vcd(&traffic, scratch_path("bus.vcd"));
    traffic_free(&traffic);
    return path;
}

static const char *panel_of(json_t *report)
{
    json_t *panel = json_object_get(report, "panel");
    return text_of("%s %dx%d %s", json_string_value(json_object_get(panel, "name")),
                   (int)json_integer_value(json_object_get(panel, "columns")),
                   (int)json_integer_value(json_object_get(panel, "rows")),
                   json_string_value(json_object_get(panel, "bus")));
}

Test(choose_panel, the_traffic_names_the_bus_and_the_chip)
{
    static const struct {
        enum traffic_bus bus;
        int address;
        const char *script, *panel;
    } cases[] = {
        {TRAFFIC_8_BIT, 0, INIT_8_BIT "\"Hi\"", "hd44780 16x2 parallel"},
        {TRAFFIC_4_BIT, 0, INIT_4_BIT "cD4 \"Hi\"", "hd44780 20x4 parallel"},
        {TRAFFIC_4_BIT, 0, "both " INIT_4_BIT "lower \"Hi\"", "hd44780 40x4 parallel"},
        {TRAFFIC_BACKPACK, 0x3f, "S 68W 00 P S 20W 01 02 04 08 10 20 40 80 P " INIT_4_BIT "\"Hi\"",
         "hd44780 16x2 parallel"},
        {TRAFFIC_BACKPACK, 0x27, "both " INIT_4_BIT "lower \"Hi\"", "hd44780 40x4 parallel"},
        {TRAFFIC_I2C, 0x3e, "c28 c0C c01 c06 \"Hi\"", "aip31068 16x2 i2c"},
        {TRAFFIC_I2C, 0x3e, INIT_ST703X "\"Hi\"", "st7032 16x2 i2c"},
        {TRAFFIC_I2C, 0x3c, INIT_ST703X "\"Hi\"", "st7036 20x2 i2c"},
        {TRAFFIC_SPI, 0, "c39 c15 c55 c6E +200ms c72 c38 c0C c01 cA0 \"Hi\"", "st7036 16x3 spi"},
        {TRAFFIC_I2C, 0x3c, INIT_ST7548 "c40 c80 dFF", "bo9864b 98x64 i2c"},
        {TRAFFIC_I2C, 0x3d, INIT_OLED "{A8 1F DA 02} d55", "ssd1306 128x32 i2c"},
        {TRAFFIC_I2C, 0x3c, "{8D 14 20 00 A1 C8} S 3CW 40 55*1024 P cAF", "ssd1306 128x64 i2c"},
        {TRAFFIC_SPI, 0, "{8D 14 AF A1 C8} d55", "ssd1306 128x64 spi"},
        {TRAFFIC_SPI, 0, INIT_ST7565 PAGES, "st7565 128x64 spi"},
        {TRAFFIC_SPI, 0, INIT_OLED "{B0 02 10} d55 {B1 02 10} d55", "sh1106 128x64 spi"},
        {TRAFFIC_SPI, 0, INIT_OLED PAGES "{B3 02 10} d55", "ssd1306 128x64 spi"},
        {TRAFFIC_SPI, 0, "{21 00 7F 22 00 07} d55 {B3 02 10} d55", "ssd1306 128x64 spi"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        json_t *report = lcdcheck_report(0, capture_of(cases[i].bus, cases[i].address, cases[i].script));
        expect_text(panel_of(report), cases[i].panel);
        expect_text(findings_of(report), "");
    }
}

Test(choose_panel, it_says_why_also_for_a_pipe_and_keeps_the_size_given)
{
    const char *out = run_ok("cat %s | " LCDCHECK " --size 20x2 - | tr -s ' \\n' ' '",
                             capture_of(TRAFFIC_BACKPACK, 0x27, INIT_4_BIT "\"Hi\""));
    expect_contains(out, "--panel hd44780 --size 20x2. The traffic to 0x27 fits an HD44780 behind a PCF8574: "
                         "one output pulses like E.");
}

static void expect_refusal(const char *options, const char *path, const char *words)
{
    struct outcome outcome = run(LCDCHECK " %s %s", options, path);
    cr_expect_eq(outcome.status, 2, "%s", outcome.out);
    expect_contains(outcome.err, words);
}

Test(choose_panel, several_that_would_differ_are_listed)
{
    expect_refusal("", capture_of(TRAFFIC_I2C, 0x3c, PAGES), "--panel st7567");
    expect_refusal("", capture_of(TRAFFIC_SPI, 0, "[01 80 FF 00]"), "--panel pcd8544");
    expect_refusal("", capture_of(TRAFFIC_I2C, 0x3c, "{B0 08 10} [01 02 04 08] {B1 08 10} [10 20]"),
                   "--panel sh1106 --size 128x64");
    const char *path =
        capture_of(TRAFFIC_I2C, 0x3c, INIT_OLED "d55 S 3EW 00 28 P S 3EW 00 0C P S 3EW 40 48 P");
    expect_refusal("", path, "--panel aip31068 --size 16x2 --address 0x3E");
    expect_text(screen_of(lcdcheck_report(0, text_of("--address 0x3E %s", path))), "H|");
}

/* Bytes of a picture, which hold the signs of several chips. */
#define PICTURE "FF 01 40 80 21 FE 20 0C 7E A2 2F 81 99 AF 39 5A 66 7E F0 F1 F2 F3 F4 F5 F6 F7 FF FF 9F 9E"

Test(choose_panel, a_faulty_driver_is_judged_as_its_own_chips)
{
    static const struct {
        enum traffic_bus bus;
        const char *script, *panel, *finding;
    } cases[] = {
        {TRAFFIC_I2C, "{AE D5} d80 cA8 d3F {40 8D} d14 c20 d00 {A1 C8 AF} [" PICTURE "]*8", "ssd1306",
         "error:argument"},
        {TRAFFIC_SPI, "{A2 A1 C0 2F 27 81} d16 cAF " PAGES, "st7565", "error:argument"},
        {TRAFFIC_SPI, "[AE D5 80 A8 3F 8D 14 20 00 A1 C8 AF] {" PICTURE "}*8", "ssd1306", "error:wrong-rs"},
        {TRAFFIC_I2C, "[AE D5 80 A8 3F 8D 14 20 00 A1 C8 AF] {" PICTURE "}*8", "ssd1306", "error:wrong-rs"},
        {TRAFFIC_SPI, "[E2 A2 A1 C0 2F 27 81 16 AF B0 00 10] {" PICTURE "}", "st7565", "error:wrong-rs"},
        {TRAFFIC_SPI, "[21 14 B0 20 0C] {" PICTURE "}*8", "pcd8544", "error:wrong-rs"},
        {TRAFFIC_SPI, "{21 14 B0 20 0C} {" PICTURE "}*8", "pcd8544", "warning:wiring"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        json_t *report =
            lcdcheck_report(1, text_of("--strict %s", capture_of(cases[i].bus, 0x3c, cases[i].script)));
        expect_contains(panel_of(report), cases[i].panel);
        expect_contains(findings_of(report), cases[i].finding);
    }
}

Test(choose_panel, a_picture_that_comes_as_instructions_names_no_chip)
{
    expect_refusal("", capture_of(TRAFFIC_SPI, 0, "[B0 00 10] {" PICTURE "} [B1 00 10] {" PICTURE "}"),
                   "D/C");
    expect_refusal("", capture_of(TRAFFIC_I2C, 0x3c, "{" PICTURE "}*8"), "control byte");
}

Test(choose_panel, a_picture_is_no_start_up_of_a_text_panel)
{
    const char *script = "[39 00 20 54 54 54 78 00 7E 11 11 11 7E 00 0C 50 6C 50 3C] " PAGES;
    expect_refusal("", capture_of(TRAFFIC_SPI, 0, script), "--panel st7565");
}

Test(choose_panel, a_picture_that_opens_like_text_is_none)
{
    expect_refusal("", capture_of(TRAFFIC_SPI, 0, "[55 2A 55 2A]*12 [00 FF 80 01]*8"), "--panel ssd1306");
    expect_refusal("", capture_of(TRAFFIC_SPI, 0, "[55 55 55 55]*32"), "--panel ssd1306");
    expect_refusal("", capture_of(TRAFFIC_I2C, 0x3c, "S 3CW 40 55*128 P"), "--panel ssd1306");
}

Test(choose_panel, a_second_enable_is_found_beside_a_panel_that_has_none)
{
    const char *path = capture_of(TRAFFIC_4_BIT, 0, "both " INIT_4_BIT "\"Hi\"");
    expect_text(findings_of(lcdcheck_report(0, text_of("--panel hd44780 %s", path))),
                "warning:second-enable ");
    expect_text(findings_of(lcdcheck_report(0, text_of("--panel hd44780 --map e2=none %s", path))), "");
}

Test(choose_panel, an_address_that_is_never_acknowledged_is_named)
{
    expect_refusal("", capture_of(TRAFFIC_I2C, 0, "S 68W 00 P S 3CW N P S 3CW N P"),
                   "0x3C is never acknowledged");
    expect_refusal("", capture_of(TRAFFIC_I2C, 0, "S 78W N P"), "0x3C shifted by a bit");
    expect_refusal("", capture_of(TRAFFIC_I2C, 0, "S 13W N P"), "0x26 or 0x27 shifted by a bit");
}

Test(choose_panel, other_devices_are_no_display)
{
    const char *counter = "S 20W 00 00 00 P ";
    for (int count = 0; count < 40; count++)
        counter = text_of("%sS 20W 14 %02X %02X P ", counter, count, count ^ 0xff);
    expect_refusal("", capture_of(TRAFFIC_I2C, 0, counter), "--panel i2c-fast checks the bus alone");
    expect_refusal("", capture_of(TRAFFIC_I2C, 0, "S 68W 00 P S 3CW 12 34 P"), "no display");
    expect_refusal("--size 16x2", capture_of(TRAFFIC_I2C, 0x3c, INIT_OLED "d55"), "but not with --size 16x2");
}

Test(choose_panel, spi_is_found_by_the_names_that_modules_print)
{
    static const char *const names[][4] = {{"CLK", "DIN", "CE", "DC"},
                                           {"SCL", "SDA", "CS", "RS"},
                                           {"SCL", "SI", "CS", "A0"},
                                           {"oled_d0", "oled_d1", "oled_cs_n", "oled_dc"},
                                           {"spi_sclk", "spi_mosi", "spi_ss_n", "lcd_dc"}};
    const char *path = capture_of(TRAFFIC_SPI, 0, INIT_OLED "d55"), *renamed = scratch_path("renamed.vcd");
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        run_ok("sed 's/ sck / %s /; s/ mosi / %s /; s/ cs_n / %s /; s/ dc / %s /' %s > %s", names[i][0],
               names[i][1], names[i][2], names[i][3], path, renamed);
        expect_text(panel_of(lcdcheck_report(0, renamed)), "ssd1306 128x64 spi");
    }
    expect_refusal("--panel ssd1306 --bus i2c", path, "no channel for scl, sda");
    expect_refusal("--panel pcd8544 --bus i2c", path, "which has spi");
}

Test(choose_panel, spi_may_open_inside_a_byte_with_or_without_cs)
{
    struct traffic traffic = traffic_new(TRAFFIC_SPI);
    traffic_add(&traffic, "[55 55 55] " PAGES PAGES);
    traffic_cut(&traffic, 12, SIZE_MAX - 1);
    const char *path = traffic_write_vcd(&traffic, scratch_path("cut.vcd"));
    traffic_free(&traffic);
    for (int with_cs = 0; with_cs <= 1; with_cs++) {
        json_t *report = lcdcheck_report(
            0, text_of("--panel ssd1306 --strict %s %s", with_cs ? "" : "--map cs_n=none", path));
        expect_contains(json_string_value(json_array_get(json_object_get(report, "dots"), 13)), ".#..");
        cr_expect_eq(json_string_value(json_array_get(json_object_get(report, "dots"), 0))[0], '#');
    }
}
