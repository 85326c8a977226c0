/* What goes wrong for other people's drivers of these chips, and does not for this one. The model runs on its
 * slowest oscillator throughout. */
#include <criterion/criterion.h>

#include "lcd/io.h"
#include "lcd/text/text.h"
#include "support/command.h"
#include "support/driver/rig.h"

TestSuite(field, .fini = rig_close);

static const uint8_t box[LCD_GLYPH_ROWS] = {31, 17, 17, 17, 17, 17, 17, 31};

static struct lcd *start(struct rig_options options)
{
    rig_power(options);
    return rig_start();
}

/* From the end of write `index` to the end of the next. */
static ps_t gap_after(size_t index)
{
    cr_assert_lt(index + 1, rig.sniffer.count);
    return rig.sniffer.writes[index + 1].end - rig.sniffer.writes[index].end;
}

static size_t find_instruction(uint8_t value)
{
    size_t i = 0;
    while (i < rig.sniffer.count && (rig.sniffer.writes[i].data || rig.sniffer.writes[i].value != value))
        i++;
    cr_assert_lt(i, rig.sniffer.count, "c%02x was not sent", value);
    return i;
}

static const struct timing_row *row(enum parameter parameter)
{
    return row_of(checker_result(rig.attached.checker, rig_now()), parameter);
}

Test(field, 01_a_nack_is_reported_and_nothing_hangs)
{
    struct lcd *lcd = start((struct rig_options){.wiring = "bo2002a", .absent = true});
    cr_expect_eq(lcd_wait(lcd), LCD_NO_ANSWER);
    cr_expect(rig_now() < MS(45) && rig.sniffer.transfers == 4 && lcd_link(lcd).no_answers == 1);
    lcd_print(lcd, "runs on");
    ps_t before = rig_now();
    cr_expect_eq(lcd_wait(lcd), LCD_NO_ANSWER);
    cr_expect_lt(rig_now() - before, US(100));
}

Test(field, 01_the_clock_can_be_slowed_for_weak_pull_ups)
{
    rig_power((struct rig_options){.wiring = "bo9864b"});
    rig_start();
    rig_run(US(100)); /* the interrupt comes before the next call */
    cr_assert_eq(lcd_set(&rig.lcd, LCD_I2C_KHZ, 100), LCD_OK);
    rig_settled();
    cr_expect_leq(row(PARAM_FSCL)->worst, 100000, "from the very first byte");
    cr_expect_geq(row(PARAM_THIGH)->worst, NS(600 + 1204), "10 kOhm and 100 pF");
    cr_expect_leq(row(PARAM_THD_DAT)->worst, NS(370));
    lcd_set(&rig.lcd, LCD_I2C_KHZ, 200);
    lcd_put(&rig.lcd, 'a');
    rig_settled();
    cr_expect_eq(row(PARAM_FSCL)->worst, 190476, "21 clocks, as 20 would be too few on a fast crystal");
    rig_expect_no_findings();
}

Test(field, 02_03_bytes_are_spaced_by_time_and_nothing_is_read)
{
    struct lcd *lcd = start((struct rig_options){.wiring = "bo1602d"});
    lcd_print(lcd, "ABCD");
    expect_text("ABCD|");
    cr_expect_gt(row(PARAM_FSCL)->worst, 315000, "the clock alone would not space them");
    for (size_t i = 0; i + 1 < rig.sniffer.count; i++)
        cr_assert_geq(gap_after(i), NS(28550));
    cr_expect_eq(rig.sniffer.reads, 0);
    rig_expect_no_findings();
}

Test(field, 04_booster_and_contrast_follow_the_supply)
{
    static const struct {
        uint16_t supply_mv;
        const char *traffic;
    } cases[] = {{3300, "c38 c39 c14 c70 c56 c6c c38"}, {5000, "c38 c39 c14 c74 c52 c69 c38"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        rig_power((struct rig_options){.wiring = "bo2002a"});
        rig.panel.supply_mv = rig.facts.supply_mv = cases[i].supply_mv;
        lcd_wait(rig_start());
        cr_expect_geq(gap_after(find_instruction(0x0c) - 1), MS(200));
        cr_expect_eq(lcd_max(&rig.lcd, LCD_BOOSTER), cases[i].supply_mv == 3300);
        expect_contains(rig_traffic(), cases[i].traffic);
    }
}

Test(field, 05_20_each_ram_is_addressed_in_its_own_table_and_text_goes_on)
{
    struct lcd *lcd = rig_open("bo1602d");
    lcd_print(lcd, "a");
    lcd_set_icons(lcd, 0, 0x10);
    expect_traffic("c80 d61 c39 c40 d10 c38");
    lcd_set_glyph(lcd, 1, box);
    expect_traffic("c48 d1f d11 d11 d11 d11 d11 d11 d1f");
    lcd_print(lcd, "b\uE001");
    lcd_set(lcd, LCD_ICONS, true);
    lcd_shift(lcd, 1);
    expect_text(" ab\uE001|");
    cr_expect_eq(rig_glass()->icons[0], 0x10);
    rig_expect_no_findings();
}

Test(field, 06_a_held_sda_is_clocked_free_and_the_panel_started_again)
{
    struct lcd *lcd = rig_open("bo9864b");
    rig.bench.outside.sda_shorted = true;
    lcd_set_pixel(lcd, 5, 5, true);
    cr_expect_eq(lcd_wait(lcd), LCD_SDA_STUCK);
    sniffer_forget(&rig.sniffer);
    while (rig.sniffer.scl_pulses < 3 && !rig.sniffer.resets)
        rig_run(US(1));
    rig.bench.outside.sda_shorted = false;
    rig_run(MS(1));
    cr_expect(rig.sniffer.scl_pulses >= 3 && rig.sniffer.scl_pulses <= 4, "%u pulses",
              rig.sniffer.scl_pulses);

    rig_run(MS(250));
    cr_expect(rig.sniffer.resets && rig_settled()->dots[5][5]);
    cr_expect(lcd_link(lcd).sda_stuck == 1 && lcd_link(lcd).starts == 2);
}

Test(field, 07_08_clear_gets_the_slowest_parts_time_and_the_panels_margin)
{
    static const struct {
        const char *wiring;
        uint8_t margin_percent;
        ps_t clear, instruction;
    } cases[] = {{"bo2002a", 0, US(1172), NS(28550)},
                 {"bc2004b-8", 0, US(2160), NS(52570)},
                 {"bc2004b-8", 20, US(2592), NS(63090)}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        rig_power((struct rig_options){.wiring = cases[i].wiring});
        rig.facts.margin_percent = cases[i].margin_percent;
        lcd_print(rig_start(), "Hello");
        expect_contains(screen_text(rig_settled()), "Hello|");
        cr_expect_geq(gap_after(find_instruction(0x01)), cases[i].clear);
        cr_expect_geq(gap_after(find_instruction(0x06)), cases[i].instruction);
        rig_expect_no_findings();
    }
}

Test(field, 09_10_11_16_start_up_is_timed_and_write_only)
{
    struct lcd *lcd = start((struct rig_options){.wiring = "bc2004b-4", .clock_hz = 12000000});
    lcd_print(lcd, "ok");
    expect_text("ok|||");
    cr_expect(rig.sniffer.writes[0].start > MS(40) && gap_after(0) > US(4100) && gap_after(1) > US(100));
    cr_expect(row(PARAM_TCYCE)->worst >= NS(1200) && row(PARAM_PWEH)->worst >= NS(230) &&
              row(PARAM_TAS)->worst >= NS(40) && row(PARAM_TH)->worst >= NS(10));
    cr_expect_eq(rig.sniffer.reads, 0);
    cr_expect_eq(lcd_read_address(lcd, &(uint8_t){0}), LCD_UNSUPPORTED);

    lcd_restart(lcd);
    expect_text("ok|||");
    cr_expect_eq(lcd_link(lcd).starts, 2);
    rig_expect_no_findings();
}

static void stray_strobe(uint8_t nibble)
{
    lcd_io_write(LCDC_REG_PAR_COMMAND, LCDC_PAR_WRITE << LCDC_COMMAND_OP_SHIFT | nibble << 4);
}

Test(field, 12_a_host_restart_between_two_nibbles_is_survived)
{
    struct lcd *lcd = rig_open("bc2004b-4");
    stray_strobe(0); /* the first 3 then completes a Home */
    rig_run(US(100));
    bench_reset(&rig.bench, 4);
    rig.host = (struct lcd_host){.clock_hz = rig.host.clock_hz, .sleep = rig.host.sleep};
    sniffer_forget(&rig.sniffer);
    lcd_print(rig_start(), "again");
    cr_expect_eq(lcd_wait(lcd), LCD_OK);
    for (int i = 0; i < 4; i++)
        cr_expect_eq(rig.sniffer.writes[i].value >> 4, i < 3 ? 3 : 2);
    expect_text("again|||");
}

Test(field, 13_a_stray_strobe_is_repaired)
{
    struct lcd *lcd = rig_open("bc2004b-4");
    stray_strobe(4);
    lcd_print(lcd, "AB");
    cr_expect_str_neq(screen_text(rig_settled()), "AB|||");
    lcd_set(lcd, LCD_UPKEEP, true);
    rig_run(MS(1400));
    expect_text("AB|||");
}

Test(field, 14_the_busy_poll_is_bounded)
{
    struct lcd *lcd = start((struct rig_options){.wiring = "bc2004b-4r", .absent = true});
    cr_expect_eq(lcd_wait(lcd), LCD_NO_ANSWER);
    cr_expect(rig_now() < MS(60) && rig.sniffer.reads && rig.sniffer.reads % 2 == 0);
}

Test(field, 15_16_the_manual_gives_each_supply_and_the_level_shifter)
{
    const char *page = read_file("docs/first-power-up.md", NULL);
    expect_contains(page, "| BC2004B | 5 V");
    expect_contains(page, "| BO2002A, BO2002B, BO1602D | 3.3 V");
    expect_contains(page, "| BO9864B | 3.0 V");
    expect_contains(page, "level shifter");
}

Test(field, 17_18_19_text_runs_in_reading_order_on_every_geometry)
{
    static const struct {
        const char *size, *screen;
    } cases[] = {
        {"20x4", "abcdefghijklmnopqrst|uvwxyzABCDEFGHIJKLMN|OPQRSTUVWXYZ|"},
        {"16x4", "abcdefghijklmnop|qrstuvwxyzABCDEF|GHIJKLMNOPQRSTUV|WXYZ"},
        {"16x1", "WXYZKLMNOPQRSTUV"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lcd *lcd = start((struct rig_options){.wiring = "hd44780-4", .size = cases[i].size});
        for (int letter = 0; letter < 52; letter++)
            lcd_put(lcd, (uint8_t)(letter < 26 ? 'a' + letter : 'A' + letter - 26));
        expect_text(cases[i].screen);
        rig_expect_no_findings();
    }
}

Test(field, 21_22_utf8_is_mapped_for_the_rom_and_raw_codes_are_not)
{
    struct lcd *lcd = rig_open("bc2004b-8");
    lcd_print(lcd, "Я");
    lcd_write(lcd, "\xd0", 1);
    expect_traffic("c80 db1 dd0");

    lcd = rig_open("hd44780-8");
    lcd_print(lcd, "°Я\u4e2d");
    cr_expect_eq(lcd_cell(lcd, 0, 0), 0xdf);
    cr_expect_lt(lcd_cell(lcd, 1, 0), 8, "the A00 ROM has no Я");
    cr_expect(rig_settled()->text[0][2] != ' ' && rig_glass()->text[0][3] == ' ');
}

Test(field, 23_25_the_gaps_in_ddram_and_the_shift_of_each_line)
{
    struct lcd *lcd = rig_open("hd44780-8");
    lcd_set_cell(lcd, 39, 0, 'A');
    lcd_set_cell(lcd, 0, 1, 'B');
    lcd_set_cell(lcd, 39, 1, 'C');
    expect_traffic("ca7 d41 d42 ce7 d43");
    lcd_shift(lcd, -25);
    expect_text("              A|              CB");
    lcd_set(lcd, LCD_LEFTWARD, true);
    lcd_clear(lcd);
    lcd_put(lcd, 'A');
    lcd_put(lcd, 'B');
    expect_text("AB|");
}

Test(field, 24_reads_keep_the_nibble_phase)
{
    struct lcd *lcd = rig_open("bc2004b-4r");
    uint8_t address;
    lcd_put(lcd, 'A');
    cr_expect(lcd_read_address(lcd, &address) == LCD_OK && address == 1);
    lcd_put(lcd, 'B');
    expect_text("AB|||");
    rig_expect_no_findings();
}
