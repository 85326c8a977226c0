/* The times are the HD44780U's: tDDR 160 ns and tDHR 5 ns at 5 V, tDDR 360 ns at 3 V, and 1.52 ms for Clear
 * at 270 kHz, with the oscillator between 190 and 350 kHz. */
#include <criterion/criterion.h>
#include <string.h>

#include "host/library/host.h"
#include "support/command.h"

#define START_UP "\x38\x0c\x01\x06"

static int data_at(struct host *host, ps_t time)
{
    return icelcd_read(host->lcd, time) & ICELCD_D0_D7;
}

Test(answers, read_data_is_wrong_until_its_delay_and_goes_after_its_hold)
{
    static const struct {
        const char *options;
        ps_t delay;
    } cases[] = {{"--panel hd44780", NS(160)}, {"--panel hd44780 --supply 3.3V", NS(360)}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct host host = host_open(cases[i].options, 0);
        host_write(&host, ICELCD_E, 0, START_UP "\xc5");
        host_release(&host, ICELCD_D0_D7, 0);
        host_set(&host, ICELCD_RW, ICELCD_RW, US(1));
        cr_expect_eq(data_at(&host, host.now), 0xff);
        host_set(&host, ICELCD_E, ICELCD_E, 0);
        cr_expect_eq(data_at(&host, host.now + cases[i].delay - 1), 0xba);
        cr_expect_eq(data_at(&host, host.now + cases[i].delay), 0x45);
        host.now += US(1);
        host_set(&host, ICELCD_E, 0, 0);
        cr_expect_eq(data_at(&host, host.now + NS(5) - 1), 0x45);
        cr_expect_eq(data_at(&host, host.now + NS(5)), 0xff);
        cr_expect_str_empty(host_rules(&host));
        icelcd_free(host.lcd);
    }
}

Test(answers, the_busy_flag_lasts_as_the_oscillator_says)
{
    static const struct {
        const char *options;
        int us;
    } cases[] = {{"", 1520}, {"--osc slow", 2160}, {"--osc fast", 1172}, {"--wait-scale 10", 152}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct host host = host_open(text_of("--panel hd44780 %s", cases[i].options), 0);
        host_write(&host, ICELCD_E, 0, START_UP);
        host_strobe(&host, ICELCD_E, 0x01);
        int polls = 0; /* of a microsecond each */
        while (polls < 5000 && host_strobe(&host, ICELCD_E, ICELCD_RW) & 0x80)
            polls++;
        cr_expect_leq(abs(polls - cases[i].us), 1, "%s: busy for %d us", cases[i].options, polls);
        icelcd_free(host.lcd);
    }
}

Test(answers, the_ack_comes_and_goes_after_its_delay)
{
    struct host host = host_open("--panel bo1602d", 0);
    host_i2c_start(&host);
    for (int bit = 7; bit >= 0; bit--)
        host_i2c_clock(&host, 0x7c >> bit & 1);
    host_set(&host, ICELCD_SCL, 0, NS(50));
    host_release(&host, ICELCD_SDA, NS(50));
    cr_expect(icelcd_read(host.lcd, host.now - 1) & ICELCD_SDA);
    cr_expect_not(icelcd_read(host.lcd, host.now) & ICELCD_SDA);
    host.now += US(5);
    host_release(&host, ICELCD_SCL, US(5));
    host_set(&host, ICELCD_SCL, 0, NS(100));
    cr_expect_not(icelcd_read(host.lcd, host.now - 1) & ICELCD_SDA);
    cr_expect(icelcd_read(host.lcd, host.now) & ICELCD_SDA);
    icelcd_free(host.lcd);
}

static void to_backpack(struct host *host, int address, int port)
{
    host_i2c_start(host);
    cr_assert(host_i2c_send(host, address << 1) && host_i2c_send(host, port));
    host_i2c_stop(host);
}

Test(answers, a_backpack_acknowledges_its_own_address_and_can_be_read)
{
    enum { RW = 2, E = 4, ADDRESS = 0x3f };
    struct host host = host_open("--panel hd44780 --address 0x3f", ICELCD_SCL | ICELCD_SDA);
    host_i2c_start(&host);
    cr_expect_not(host_i2c_send(&host, 0x27 << 1));
    host_i2c_stop(&host);
    for (const char *nibble = "3332280<<5"; *nibble; nibble++, host.now += MS(5))
        for (int step = 0; step < 3; step++)
            to_backpack(&host, ADDRESS, (*nibble - '0') << 4 | (step == 1 ? E : 0));

    int status = 0;
    for (int half = 0; half < 2; half++) {
        to_backpack(&host, ADDRESS, 0xf0 | RW);
        to_backpack(&host, ADDRESS, 0xf0 | RW | E);
        host_i2c_start(&host);
        cr_assert(host_i2c_send(&host, ADDRESS << 1 | 1));
        for (int clock = 0; clock < 9; clock++) {
            bool bit = host_i2c_clock(&host, 1);
            status = clock < 4 ? status << 1 | bit : status;
        }
        host_i2c_stop(&host);
        to_backpack(&host, ADDRESS, 0xf0 | RW);
    }
    cr_expect_eq(status, 0x45);
    cr_expect_str_empty(host_rules(&host), "%s", icelcd_report(host.lcd, "text"));
    icelcd_free(host.lcd);
}

Test(answers, both_sides_driving_is_a_finding_at_any_level)
{
    for (uint32_t level = 0; level <= 0xff; level += 0xff) {
        struct host host = host_open("--panel hd44780", 0);
        host_write(&host, ICELCD_E, 0, START_UP);
        host_set(&host, ICELCD_RW | ICELCD_D0_D7, ICELCD_RW | level, US(1));
        host_set(&host, ICELCD_E, ICELCD_E, US(1));
        host_set(&host, ICELCD_E, 0, US(1));
        cr_expect_str_eq(host_rules(&host), "contention ");
        icelcd_free(host.lcd);
    }

    struct host host = host_open("--panel bo1602d", 0);
    host_i2c_start(&host);
    for (int bit = 7; bit >= 0; bit--)
        host_i2c_clock(&host, 0x7c >> bit & 1);
    host_set(&host, ICELCD_SCL, 0, NS(500));
    host_set(&host, ICELCD_SDA, ICELCD_SDA, US(5));
    host_release(&host, ICELCD_SCL, US(5));
    cr_expect_str_eq(host_rules(&host), "contention ");
    expect_contains(icelcd_finding_message(host.lcd, 0), "open-drain");
    icelcd_free(host.lcd);
}

Test(answers, a_graphic_panel_on_spi_shows_its_dots)
{
    static const uint8_t bytes[] = {0x21, 0xc0, 0x13, 0x20, 0x0c, 0x40, 0x82, 0x05};
    struct host host = host_open("--panel pcd8544", 0);
    host.now = MS(1);
    host_set(&host, ICELCD_RST_N, 0, US(10));
    host_release(&host, ICELCD_RST_N, US(10));
    host_set(&host, ICELCD_CS_N, 0, US(1));
    for (size_t i = 0; i < sizeof bytes; i++) {
        for (int bit = 7; bit >= 0; bit--) {
            host_set(&host, ICELCD_SCK | ICELCD_MOSI | ICELCD_DC,
                     (bytes[i] >> bit & 1 ? ICELCD_MOSI : 0) | (i == sizeof bytes - 1 ? ICELCD_DC : 0),
                     US(1));
            host_set(&host, ICELCD_SCK, ICELCD_SCK, US(1));
        }
    }
    cr_expect(icelcd_width(host.lcd) == 84 && icelcd_height(host.lcd) == 48 && icelcd_rows(host.lcd) == 0);
    for (int y = 0; y < 8; y++)
        cr_expect_eq(icelcd_dot(host.lcd, 2, y), y == 0 || y == 2, "row %d", y);
    icelcd_free(host.lcd);
}

Test(answers, each_half_of_a_40x4_answers_its_own_e)
{
    struct host host = host_open("--panel hd44780 --size 40x4", 0);
    host_write(&host, ICELCD_E | ICELCD_E2, 0, START_UP);
    host_write(&host, ICELCD_E, ICELCD_RS, "top");
    host_strobe(&host, ICELCD_E2, ICELCD_RS | 'b');
    cr_expect_eq(host_strobe(&host, ICELCD_E, ICELCD_RW), 0x03);
    cr_expect_eq(host_strobe(&host, ICELCD_E2, ICELCD_RW) & 0x80, 0x80);
    cr_expect_null(icelcd_news(host.lcd));
    host_strobe(&host, ICELCD_E2, ICELCD_RS | 'x');
    expect_contains(icelcd_news(host.lcd), "error busy");
    cr_expect(strncmp(icelcd_row(host.lcd, 0), "top ", 4) == 0 &&
              strncmp(icelcd_row(host.lcd, 2), "b ", 2) == 0);
    icelcd_free(host.lcd);
}

/* ---- A simulator's own wires ---- */

static icelcd *on_wires(const char *options, ps_t step)
{
    icelcd *lcd = host_open(options, 0).lcd;
    cr_assert_eq(icelcd_set_time_step(lcd, step), ICELCD_OK);
    return lcd;
}

Test(wires, a_glitch_within_a_time_step_is_no_strobe)
{
    icelcd *lcd = on_wires("--panel hd44780", 1);
    icelcd_wires(lcd, MS(50), ICELCD_E | 0x38, 0);
    icelcd_wires(lcd, MS(50), 0x38, 0);
    icelcd_wires(lcd, MS(51), 0x38, 0);
    expect_contains(icelcd_report(lcd, "json"), "\"strobes\": 0");
    icelcd_free(lcd);
}

Test(wires, an_answer_comes_in_the_last_step_before_it_is_due)
{
    static const struct {
        ps_t step, valid_after;
    } cases[] = {{0, NS(160)}, {1, NS(160) - 1}, {NS(1), NS(159)}, {NS(100), NS(100)}, {US(1), 0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        icelcd *lcd = on_wires("--panel hd44780", cases[i].step);
        ps_t now = MS(50);
        icelcd_wires(lcd, MS(49), ICELCD_RW | 0xff, 0);
        icelcd_wires(lcd, now, ICELCD_E | ICELCD_RW | 0xff, 0);
        for (int calls = 0; calls < 5 && (!icelcd_driven(lcd) || icelcd_driven_high(lcd)); calls++)
            icelcd_wires(lcd, now = icelcd_next(lcd), ICELCD_E | ICELCD_RW | 0xff, 0);
        cr_expect_eq(now - MS(50), cases[i].valid_after, "case %zu", i);
        icelcd_free(lcd);
    }
}

/* Such a main calls only at its clock's edges, here those of SCL, so the ACK shows as SCL rises. */
Test(wires, a_late_call_does_not_blame_the_host_for_the_panels_edge)
{
    icelcd *lcd = on_wires("--panel bo1602d", 1);
    ps_t now = MS(50);
    uint32_t sda = 0;
    icelcd_wires(lcd, now, ICELCD_RST_N | ICELCD_SCL, 0);
    for (int clock = 0; clock < 28; clock++) {
        for (uint32_t scl = 0; scl <= ICELCD_SCL; scl += ICELCD_SCL) {
            icelcd_wires(lcd, now += US(50), ICELCD_RST_N | (scl ^ ICELCD_SCL) | sda, 0);
            bool bit = clock < 27 &&
                       (0x7c << 19 | 1 << 18 | 0x00 << 10 | 1 << 9 | 0x39 << 1 | 1) >> (26 - clock) & 1;
            sda = bit && !icelcd_driven(lcd) ? ICELCD_SDA : 0;
            icelcd_wires(lcd, now, ICELCD_RST_N | scl | sda, 0);
        }
    }
    expect_contains(icelcd_report(lcd, "json"), "\"nacks\": 0");
    cr_expect_eq(icelcd_finding_count(lcd), 0, "%s", icelcd_report(lcd, "text"));
    icelcd_free(lcd);
}
