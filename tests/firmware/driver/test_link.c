/* Opening, waiting, errors, and other platforms. */
#include <criterion/criterion.h>

#include "board/board_lcd.h"
#include "lcd/scan.h"
#include "lcd_regs.h"
#include "model/catalog.h"
#include "support/command.h"
#include "support/driver/rig.h"
#include "support/wirings.h"

TestSuite(link, .fini = rig_close);

static const uint8_t arrow[LCD_GLYPH_ROWS] = {0x04, 0x0e, 0x15, 0x04, 0x04, 0x04, 0x04, 0x00};

Test(link, a_change_reaches_the_glass_with_no_call_but_not_while_it_is_fresh)
{
    ps_t tick = MS(1000) / 4000000 << 18;
    lcd_put(rig_open("bc2004b-8"), 'a');
    rig_run(tick);
    cr_expect_eq(rig.sniffer.count, 0);
    rig_run(tick + MS(1));
    cr_expect_str_eq(screen_text(rig_glass()), "a|||");
}

Test(link, update_does_not_wait_and_flush_waits_only_for_the_queue)
{
    struct lcd *lcd = rig_open("bc2004b-8");
    ps_t start = rig_now();
    lcd_fill(lcd, 'a');
    lcd_update(lcd);
    cr_expect_eq(lcd_flush(lcd), LCD_OK);
    cr_expect_lt(rig_now() - start, US(200));
    lcd_fill(lcd, 'b');
    rig_run(MS(5));
    cr_expect_eq(rig_glass()->text[3][19], 'a');
}

Test(link, the_address_is_probed)
{
    rig_power((struct rig_options){.wiring = "bo9864b", .address = 0x3f});
    cr_expect_eq(lcd_link(rig_start()).status, LCD_STARTING);
    rig_settled();
    struct lcd_link link = lcd_link(&rig.lcd);
    cr_expect(link.address == 0x3f && link.no_answers == 0 && link.starts == 1);
}

Test(link, a_known_address_is_kept_until_a_restart)
{
    struct lcd *lcd = rig_open("bo9864b");
    checker_free(rig.attached.checker);
    rig.bench.listener_count--;
    bench_attach_panel(&rig.bench, &rig.attached, &rig.panel,
                       (struct run_options){.wired = rig.attached.wired, .address = 0x3d});
    lcd_put(lcd, 'a');
    lcd_update(lcd);
    rig_run(MS(70));
    cr_expect(lcd_link(lcd).no_answers == 2 && lcd_link(lcd).address == 0x3c);
    lcd_restart(lcd);
    rig_run(MS(250));
    cr_expect(lcd_link(lcd).status == LCD_OK && lcd_link(lcd).address == 0x3d);
}

Test(link, a_stuck_clock_is_an_error)
{
    rig_power((struct rig_options){.wiring = "bo9864b"});
    rig.bench.outside.scl_low_until = UINT64_MAX;
    cr_expect_eq(lcd_wait(rig_start()), LCD_SCL_STUCK);
    cr_expect_eq(lcd_link(&rig.lcd).scl_stuck, 1);
}

Test(link, a_wait_is_bounded)
{
    rig_power((struct rig_options){.wiring = "bc2004b-8"});
    rig.facts.waits.power_on = 3000000000;
    cr_expect_eq(lcd_wait(rig_start()), LCD_TIMEOUT);
    cr_expect_lt(rig_now(), MS(2100));
}

Test(link, bad_arguments_change_nothing)
{
    struct lcd *lcd = rig_open("bo2002a");
    uint8_t byte = 0;
    const enum lcd_status out_of_range[] = {
        lcd_set_cell(lcd, 40, 0, 'x'),       lcd_set_cell(lcd, 0, -1, 'x'),
        lcd_set_cells(lcd, 38, 0, "xyz", 3), lcd_move(lcd, 0, 2),
        lcd_set_glyph(lcd, 6, arrow),        lcd_set_glyph(lcd, -1, arrow),
        lcd_set(lcd, LCD_CONTRAST, 64),      lcd_set(lcd, LCD_BIAS, 3),
        lcd_set(lcd, LCD_CURSOR, -1),        lcd_set(lcd, LCD_I2C_KHZ, 0),
        lcd_set(lcd, LCD_I2C_KHZ, 301),      lcd_set_millivolts(lcd, 7000),
    };
    const enum lcd_status unsupported[] = {
        lcd_set_icons(lcd, 0, 1),
        lcd_set(lcd, LCD_OSCILLATOR, 1),
        lcd_set(lcd, LCD_SETTING_COUNT, 0),
        lcd_set_pixel(lcd, 0, 0, true),
        lcd_fill_bytes(lcd, 1),
        lcd_draw_cell(lcd, 0, 0, arrow),
        lcd_set_bytes(lcd, 0, 0, &byte, 1),
        lcd_read_address(lcd, &byte),
    };
    for (size_t i = 0; i < COUNT_OF(out_of_range); i++)
        cr_expect_eq(out_of_range[i], LCD_OUT_OF_RANGE, "call %zu", i);
    for (size_t i = 0; i < COUNT_OF(unsupported); i++)
        cr_expect_eq(unsupported[i], LCD_UNSUPPORTED, "call %zu", i);
    cr_expect(lcd_cell(lcd, 40, 0) == -1 && !lcd_page(lcd, 0) && !lcd_pixel(lcd, 0, 0) &&
              lcd_get(lcd, LCD_INVERT) == -1 && !lcd_reserved_glyphs(lcd));
    expect_traffic("");
}

Test(link, bad_dots_change_nothing)
{
    struct lcd *lcd = rig_open("bo9864b");
    cr_expect_eq(lcd_set_pixel(lcd, 98, 0, true), LCD_OUT_OF_RANGE);
    cr_expect_eq(lcd_set_pixel(lcd, 0, 64, true), LCD_OUT_OF_RANGE);
    cr_expect_eq(lcd_set_pixel(lcd, 0, -1, true), LCD_OUT_OF_RANGE);
    cr_expect_eq(lcd_set_bytes(lcd, 91, 0, arrow, 8), LCD_OUT_OF_RANGE);
    cr_expect_eq(lcd_draw_cell(lcd, 16, 0, arrow), LCD_OUT_OF_RANGE);
    cr_expect_eq(lcd_shift(lcd, 1), LCD_UNSUPPORTED);
    expect_traffic("");
}

Test(link, a_port_takes_one_display_and_can_be_given_back)
{
    static struct lcd second;
    struct lcd *lcd = rig_open("bc2004b-4");
    cr_expect_eq(lcd_open(&second, &rig.host, &rig.facts), LCD_IN_USE);
    cr_expect_eq(lcd_wait(&second), LCD_CLOSED);
    lcd_put(lcd, 'a');
    lcd_close(lcd);
    cr_expect_str_eq(screen_text(rig_glass()), "a|||");
    cr_expect_eq(lcd_link(lcd).status, LCD_CLOSED);

    rig.facts.columns = 21;
    cr_expect_eq(lcd_open(lcd, &rig.host, &rig.facts), LCD_OUT_OF_RANGE);
    rig.facts.columns = 20;
    lcd_put(rig_start(), 'b');
    expect_text("b|||");
    rig_expect_no_findings();
}

Test(link, two_displays_run_at_once)
{
    static struct lcd other;
    static struct panel other_panel;
    static struct glass glass;
    struct bench_panel attached;
    struct error error;

    rig_power((struct rig_options){.wiring = "bo1602d"});
    cr_assert(panel_load("bc2004b", &other_panel, &error));
    bench_attach_panel(
        &rig.bench, &attached, &other_panel,
        (struct run_options){.wired = PINS_NIBBLE | PIN_BIT(PIN_E) | PIN_BIT(PIN_RS) | PIN_BIT(PIN_POWER)});
    cr_assert_eq(lcd_open(&other, &rig.host, &panel_bc2004b), LCD_OK);
    lcd_wait(rig_start());
    ps_t start = rig_now();
    lcd_fill(&other, 'p');
    lcd_fill(&rig.lcd, 'i');
    lcd_update(&rig.lcd);
    cr_expect_eq(lcd_wait(&other), LCD_OK);

    cr_expect_lt(rig_now() - start, US(5500), "the two frames overlap");
    checker_glass(attached.checker, rig_now(), &glass);
    cr_expect(glass.text[3][19] == 'p' && rig_glass()->text[1][15] == 'i');
    expect_findings(checker_result(attached.checker, rig_now()), "");
    rig_expect_no_findings();
    checker_free(attached.checker);
}

Test(link, it_works_by_polling_alone)
{
    rig_power((struct rig_options){.wiring = "bo9864b"});
    rig.host.sleep = NULL;
    lcd_fill_bytes(rig_start(), 0x80);
    cr_expect(rig_settled()->dots[63][97] && !rig_glass()->dots[62][97]);
    rig_expect_no_findings();
}

Test(link, reads_come_from_the_panel)
{
    for (size_t i = 0; i < COUNT_OF(wirings); i++) {
        if (!wiring_has_reads(&wirings[i]))
            continue;
        struct lcd *lcd = rig_open(wirings[i].name);
        uint8_t byte, rows[LCD_GLYPH_ROWS];
        lcd_set_glyph(lcd, 7, arrow);
        lcd_set_cell(lcd, 19, 3, 0xa5);
        lcd_move(lcd, 2, 2);
        cr_expect(lcd_read_cell(lcd, 19, 3, &byte) == LCD_OK && byte == 0xa5);
        cr_expect(lcd_read_glyph(lcd, 7, rows) == LCD_OK && memcmp(rows, arrow, sizeof rows) == 0);
        cr_expect(lcd_read_address(lcd, &byte) == LCD_OK && byte == 0x16);
        cr_expect_geq(rig.sniffer.reads, 10);
        cr_expect_eq(lcd_read_cell(lcd, 20, 0, &byte), LCD_OUT_OF_RANGE);
        rig_expect_no_findings();
    }
}

static ps_t frame_time(struct lcd *lcd, uint8_t code)
{
    rig_settled();
    ps_t start = rig_now();
    lcd_fill(lcd, code);
    rig_settled();
    return rig_now() - start;
}

Test(link, with_reads_the_pace_follows_the_oscillator)
{
    static const int khz[] = {190, 270, 350};
    for (enum oscillator oscillator = 0; oscillator < OSC_COUNT; oscillator++) {
        rig_power((struct rig_options){.wiring = "bc2004b-8r", .oscillator = oscillator});
        struct lcd *lcd = rig_start();
        double least = 81 * 43e6 * 270 / khz[oscillator], time = (double)frame_time(lcd, 'a');
        cr_expect_float_eq((double)lcd_link(lcd).oscillator_hz, khz[oscillator] * 1000, 2000);
        double margin = oscillator == OSC_SLOW ? 1.06 : 1.2; /* no part is rated slower than the slowest */
        cr_expect(time > margin * least && time < (margin + 0.07) * least, "%d kHz: %.3f", khz[oscillator],
                  time / least);
        lcd_set(lcd, LCD_UPKEEP, false);
        cr_expect_geq(frame_time(lcd, 'b'), US(4940), "unmeasured, it is back at the slowest pace");
        rig_expect_no_findings();
    }
}

Test(link, a_scan_finds_the_panel_and_stuck_lines)
{
    struct lcd_scan scan;
    rig_power((struct rig_options){.wiring = "bo9864b", .address = 0x3d});
    cr_expect_eq(lcd_scan(&rig.host, &rig.facts, &scan), LCD_OK);
    cr_expect(scan.count == 1 && scan.addresses[0] == 0x3d);
    rig.bench.outside.sda_shorted = true;
    cr_expect_eq(lcd_scan(&rig.host, &rig.facts, &scan), LCD_SDA_STUCK);
    cr_expect(scan.sda_low && !scan.scl_low && !scan.count);
    rig_start();
    cr_expect_eq(lcd_scan(&rig.host, &rig.facts, &scan), LCD_IN_USE);
}

/* A frame, a Clear, a glyph and a read, so that every row of the timing table that can be is measured. */
static void expect_legal_at_48_mhz(const char *wiring, ps_t frame_target)
{
    uint8_t byte;
    rig_power((struct rig_options){.wiring = wiring, .clock_hz = 48000000});
    struct lcd *lcd = rig_start();
    ps_t time = frame_time(lcd, 'A');
    cr_expect_leq(time, frame_target, "%s: %s", wiring, format_moment(time).text);
    lcd_clear(lcd);
    lcd_set_glyph(lcd, 0, arrow);
    lcd_put(lcd, 0);
    lcd_read_cell(lcd, 0, 0, &byte);
    cr_expect(rig_settled()->dots[2][rig.panel.graphic]);
    cr_expect_eq(row_of(checker_result(rig.attached.checker, rig_now()),
                        rig.panel.bus == BUS_I2C ? PARAM_TSU_DAT : PARAM_PWEH)
                     ->status,
                 ROW_PASS);
    rig_expect_no_findings();
}

Test(link, i2c_at_48_mhz)
{
    expect_legal_at_48_mhz("bo2002a", US(1660));
}

Test(link, parallel_at_48_mhz)
{
    expect_legal_at_48_mhz("bc2004b-4r", US(5500));
}

/* Each tick falls in the middle of a frame, which the application finishes before the next. */
Test(link, neither_upkeep_nor_blinking_sends_a_frame_that_is_half_drawn)
{
    static const char *const names[] = {"bo1602d", "bo9864b"};
    enum { UNFINISHED = 0x5a };
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        struct lcd *lcd = rig_open(names[i]);
        ps_t start = rig_now();
        lcd_set(lcd, LCD_UPKEEP, true);
        lcd_set(lcd, LCD_BLINK, true);
        while (!lcd_link(lcd).upkeeps) {
            cr_assert_lt(rig_now() - start, MS(1400), "upkeep is held up");
            if (lcd_fill_bytes(lcd, UNFINISHED) != LCD_OK)
                lcd_fill(lcd, UNFINISHED);
            cr_assert(bench_await_irq(&rig.bench, 2 << LCDC_TICK_SHIFT));
            lcd_service(&rig.host);
            lcd_clear(lcd);
            cr_assert_null(strstr(rig_traffic(), "d5a"), "%s at %s", names[i], format_moment(rig_now()).text);
        }
    }
}
