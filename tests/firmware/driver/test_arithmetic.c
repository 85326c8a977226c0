/* Clock counts and voltages. The expected values are worked from the datasheets' tables. */
#include <criterion/criterion.h>

#include "base/error.h"
#include "board/board_lcd.h"
#include "lcd/chips/voltages.h"
#include "lcd/core/clocks.h"
#include "lcd/ports/phases.h"

Test(arithmetic, times_round_up_to_whole_clocks_of_a_crystal_122_ppm_fast)
{
    static const struct {
        uint32_t hz, ns, clocks;
    } cases[] = {
        {12000000, 0, 0},
        {12000000, 1, 1},
        {12000000, 999, 12},
        {12000000, 1000, 13},
        {12000000, 1300, 16},
        {48000000, 40000000, 1920235},
        {48000000, 2000000000, 96011718},
        {25175000, 200000000, 5035615},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        cr_expect_eq(lcd_clocks(cases[i].hz, cases[i].ns), cases[i].clocks, "case %zu", i);
}

Test(arithmetic, long_division_agrees_with_the_hosts)
{
    unsigned short seed[3] = {1};
    for (int i = 0; i < 100000; i++) {
        uint32_t n[3];
        for (int k = 0; k < 3; k++)
            n[k] = (uint32_t)jrand48(seed) >> nrand48(seed) % 32 | (k == 2);
        uint64_t exact = ((uint64_t)n[0] * n[1] + n[2] - 1) / n[2];
        if (lcd_scale(n[0], n[1], n[2]) != (exact > UINT32_MAX ? UINT32_MAX : exact))
            cr_assert_fail("%u * %u / %u", n[0], n[1], n[2]);
    }
}

Test(arithmetic, i2c_counts_at_12_mhz)
{
    struct lcd_i2c_counts c;
    /* Low: 4 clocks of hold, then 426 ns of rise and 1800 ns of set-up. High: 328 ns of rise and 600 ns. */
    cr_assert(lcd_i2c_counts(&panel_bo2002a.i2c, 12000000, 300000, &c));
    cr_expect(c.low == 31 && c.hold == 4 && c.high == 12 && c.start_hold == 23);
    /* 400 kHz is 30 clocks, or 31 on a fast crystal, and the rise takes one. */
    cr_assert(lcd_i2c_counts(&panel_bo1602d.i2c, 12000000, 400000, &c));
    cr_expect(c.low == 18 && c.hold == 4 && c.high == 12);
}

/* 4.7 kOhm and 74 pF reach 70 % after 419 ns, and 0.8 V, where the FPGA may already see a high, after 97. */
static void expect_legal(const struct lcd_i2c_limits *limits, uint32_t hz, uint32_t rate)
{
    struct lcd_i2c_counts c;
    double ns = 1e9 / hz;
    cr_assert(lcd_i2c_counts(limits, hz, rate, &c), "%u Hz", hz);
    cr_expect(c.low * ns >= limits->low && c.high * ns - (419 - 97) >= limits->high &&
                  (c.low - c.hold) * ns - 419 >= limits->data_setup && c.hold >= 1 &&
                  c.hold * ns + 124 <= 500 && c.start_hold * ns >= limits->start_hold &&
                  c.stop_setup * ns - (419 - 97) >= limits->stop_setup &&
                  c.bus_free * ns - 419 >= limits->bus_free && (uint64_t)(c.low + c.high + 1) * rate >= hz,
              "%u Hz, SCL at %u Hz", hz, rate);
}

Test(arithmetic, i2c_counts_are_legal_at_any_clock)
{
    for (uint32_t hz = 4000000; hz <= 96000000; hz += 500000) {
        expect_legal(&panel_bo2002a.i2c, hz, 300000);
        expect_legal(&panel_bo1602d.i2c, hz, 400000);
        expect_legal(&panel_bo1602d.i2c, hz, hz / 500 < 400000 ? hz / 500 : 400000);
    }
}

Test(arithmetic, counts_that_do_not_fit_are_refused)
{
    struct lcd_i2c_counts i2c;
    struct lcd_parallel_counts parallel;
    cr_expect_not(lcd_i2c_counts(&panel_bo2002a.i2c, 110000000, 300000, &i2c));
    cr_expect_not(lcd_i2c_counts(&panel_bo2002a.i2c, 12000000, 23000, &i2c));
    cr_expect_not(lcd_parallel_counts(&panel_bc2004b.parallel, false, 220000000, &parallel));
}

Test(arithmetic, the_strobe_suits_the_equivalent_chip_too)
{
    struct lcd_parallel_counts c;
    /* The ST7066U's 1200 ns cycle, with the HD44780U's 230 ns pulse, 40 ns set-up and 160 ns read delay. */
    cr_assert(lcd_parallel_counts(&panel_bc2004b.parallel, false, 100000000, &c));
    cr_expect(c.cycle == 121 && c.pulse >= 23 + 1 && c.setup >= 4 + 1 && c.hold >= 1 + 1);
    cr_assert(lcd_parallel_counts(&panel_bc2004b.parallel, true, 12000000, &c));
    cr_expect_geq((c.pulse - 2) * 1000 / 12, 160 + 2 * 25);
}

static const struct lcd_panel *on_supply(int supply_mv)
{
    static struct lcd_panel panel;
    panel = panel_bo2002a;
    panel.supply_mv = (uint16_t)supply_mv;
    return &panel;
}

Test(arithmetic, voltages_give_the_datasheets_settings)
{
    static const struct {
        const struct lcd_voltage *voltage;
        int supply_mv, mv, contrast, ratio, gives_mv;
    } cases[] = {
        {&lcd_follower_voltage, 3300, 4500, 32, 4, 4488}, {&lcd_follower_voltage, 3300, 4800, 37, 4, 4818},
        {&lcd_follower_voltage, 5000, 4500, 36, 1, 4500}, {&lcd_pump_voltage, 3300, 8670, 128 + 64, 0, 8670},
        {&lcd_pump_voltage, 3300, 6750, 127, 0, 6750},    {&lcd_pump_voltage, 3300, 10560, 255, 0, 10560},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lcd_voltage_level level;
        cr_assert(cases[i].voltage->choose(on_supply(cases[i].supply_mv), cases[i].mv, &level), "case %zu",
                  i);
        cr_expect(level.contrast == cases[i].contrast && level.ratio == cases[i].ratio, "case %zu", i);
        cr_expect_eq(cases[i].voltage->millivolts(on_supply(cases[i].supply_mv), level), cases[i].gives_mv,
                     "case %zu", i);
    }
}

Test(arithmetic, voltages_out_of_reach_are_refused)
{
    struct lcd_voltage_level level;
    cr_expect_not(lcd_follower_voltage.choose(on_supply(3300), 6700, &level), "the booster only doubles");
    cr_expect_not(lcd_follower_voltage.choose(on_supply(5000), 5100, &level), "no booster at 5 V");
    cr_expect_not(lcd_follower_voltage.choose(on_supply(3300), 1000, &level));
    cr_expect_not(lcd_follower_voltage.choose(on_supply(3300), -1, &level));
    cr_expect_not(lcd_pump_voltage.choose(on_supply(3300), 11900, &level));
    cr_expect_not(lcd_pump_voltage.choose(on_supply(3300), 0, &level));
}
