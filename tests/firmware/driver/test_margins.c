/* Parts that are not the nominal chip, and what the driver keeps in hand for them. */
#include <criterion/criterion.h>

#include "report/wording.h"
#include "support/command.h"
#include "support/driver/rig.h"

TestSuite(margins, .fini = rig_close);

struct part {
    enum oscillator oscillator;
    int data_us, home_percent, clear_percent;
};

static void power(const char *wiring, struct part part)
{
    struct timing_table *timing = &rig.panel.timing;
    rig_power((struct rig_options){.wiring = wiring, .oscillator = part.oscillator});
    timing->data_time = US(part.data_us);
    timing->home_time = timing->long_time * part.home_percent / 100;
    timing->clear_time = timing->long_time * part.clear_percent / 100;
}

static int cells_showing(uint8_t code)
{
    const struct glass *glass = rig_settled();
    int count = 0;
    for (int i = 0; i < glass->rows * glass->columns; i++)
        count += glass->text[i / glass->columns][i % glass->columns] == code;
    return count;
}

static int fill(uint8_t code)
{
    lcd_fill(&rig.lcd, code);
    return cells_showing(code);
}

Test(margins, a_slower_copy_of_the_chip_loses_nothing_without_reads)
{
    const struct part slowest = {OSC_SLOW, 43, 100, 100};
    power("bc2004b-8", slowest);
    rig.facts.waits.instruction = 52579; /* 37 us at 190 kHz, as for a real ST7066U */
    rig_start();
    cr_expect_eq(fill('a'), 40);

    power("bc2004b-8", slowest);
    rig_start();
    cr_expect_eq(fill('a'), 80);
    rig_expect_no_findings();
}

Test(margins, a_panel_file_that_vouches_for_its_chip_keeps_the_quicker_frame)
{
    const char *file =
        scratch_file("real.panel", run_ok("grep -v ^equivalent constraints/panels/bc2004b.panel"));
    rig_power((struct rig_options){.wiring = "bc2004b-4", .clock_hz = 12000000});
    rig.facts.waits.instruction =
        (uint32_t)atoi(run_ok("build/tools/lcdgen %s 4 | sed -n 's/.*waits.instruction = //p'", file));
    lcd_wait(rig_start());
    ps_t start = rig_now();
    cr_expect_eq(fill('a'), 80);
    cr_expect_lt(rig_now() - start, US(4470));
    rig_expect_no_findings();
}

Test(margins, a_quick_home_does_not_quicken_the_pace)
{
    static const int shares[] = {3, 73, 85};
    for (size_t i = 0; i < COUNT_OF(shares); i++) {
        power("bc2004b-4r", (struct part){OSC_TYP, 43, shares[i], 100});
        rig_start();
        cr_expect_eq(fill('a'), 80);
        cr_expect_float_eq((double)lcd_link(&rig.lcd).oscillator_hz, 270000, 3000);
        cr_expect_eq(lcd_link(&rig.lcd).losses, 0);
        rig_expect_no_findings();
    }
}

Test(margins, a_lost_byte_is_noticed_and_the_pace_slows_until_none_is)
{
    static const struct {
        const char *wiring;
        struct part part;
        unsigned losses;
    } cases[] = {
        {"bc2004b-4r", {OSC_TYP, 43, 75, 75}, 1},    /* both measures mislead */
        {"bc2004b-8r", {OSC_SLOW, 43, 60, 60}, 1},   /* and the chip is the slowest that is rated */
        {"bc2004b-8r", {OSC_SLOW, 60, 100, 100}, 3}, /* 85 us, beyond any datasheet: 65 and 81 fail too */
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        power(cases[i].wiring, cases[i].part);
        rig_start();
        cr_expect_eq(fill('a'), 80, "case %zu", i);
        cr_expect_eq(lcd_link(&rig.lcd).losses, cases[i].losses, "case %zu: %u", i,
                     lcd_link(&rig.lcd).losses);
        cr_expect_eq(fill('b'), 80, "case %zu", i);
        cr_expect_eq(lcd_link(&rig.lcd).losses, cases[i].losses, "case %zu", i);
    }
}

Test(margins, a_counter_that_is_never_right_does_not_keep_the_bus_busy)
{
    power("bc2004b-8r", (struct part){OSC_TYP, 160, 100, 100});
    cr_expect_eq(lcd_wait(rig_start()), LCD_OK);
    cr_expect_eq(lcd_link(&rig.lcd).losses, 5);
}

Test(margins, a_flush_does_not_wait_for_the_check_but_a_wait_does)
{
    struct lcd *lcd = rig_open("bc2004b-8r");
    ps_t start = rig_now();
    lcd_fill(lcd, 'a');
    cr_expect_eq(lcd_flush(lcd), LCD_OK);
    cr_expect_lt(rig_now() - start, US(200));
    rig.panel.timing.data_time = US(50);
    cr_expect_eq(cells_showing('a'), 80);
    cr_expect_gt(lcd_link(lcd).losses, 0);
}

static int nacks_left, clocks_since_start;

/* Takes away the ACK of a transfer's fourth byte. */
static void spoil_acks(void *context, struct bench *bench, pins_t before)
{
    (void)context;
    pins_t rose = bench->levels & ~before, fell = before & ~bench->levels;
    if (fell & PIN_BIT(PIN_SDA) && bench->levels & before & PIN_BIT(PIN_SCL))
        clocks_since_start = 0;
    if (rose & PIN_BIT(PIN_SCL) && ++clocks_since_start == 4 * 9 && nacks_left) {
        nacks_left--;
        bench->outside.spiked = PIN_BIT(PIN_SDA);
    }
    if (fell & PIN_BIT(PIN_SCL))
        bench->outside.spiked = 0;
}

static struct lcd_link draw_through_nacks(const char *wiring, int nacks)
{
    static const uint8_t bar[LCD_GLYPH_ROWS] = {0x1f};
    struct lcd *lcd = rig_open(wiring);
    bench_listen(&rig.bench, (struct bench_listener){spoil_acks, NULL});
    nacks_left = nacks;
    lcd_set_glyph(lcd, 0, bar);
    lcd_fill(lcd, 0);
    lcd_set(lcd, LCD_CURSOR, true);
    lcd_wait(lcd);
    cr_expect_eq(nacks_left, 0);
    return lcd_link(lcd);
}

Test(margins, one_nack_costs_a_repaint_and_no_reset)
{
    static const char *const names[] = {"bo1602d", "bo9864b"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        struct lcd_link link = draw_through_nacks(names[i], 1);
        cr_expect(link.status == LCD_OK && link.retries == 1 && link.starts == 1 && !link.no_answers);
        cr_expect(rig_glass()->dots[8][77] && rig_glass()->dots[7][3] && !rig_glass()->dots[9][77]);
        nacks_left = 1;
        lcd_fill(&rig.lcd, 'a');
        rig_settled();
        cr_expect(lcd_link(&rig.lcd).retries == 2 && !rig.sniffer.resets, "each has its retry");
        rig_expect_no_findings();
    }
}

Test(margins, a_nack_in_the_retry_resets_the_panel)
{
    struct lcd_link link = draw_through_nacks("bo9864b", 2);
    cr_expect(link.status == LCD_NO_ANSWER && link.retries == 1 && link.no_answers == 1);
    rig_run(MS(300));
    cr_expect(lcd_link(&rig.lcd).starts == 2 && rig_glass()->dots[8][77]);
}

Test(margins, upkeep_never_shows_the_unshifted_page)
{
    struct lcd *lcd = rig_open("bc2004b-8r");
    uint8_t byte;
    lcd_set(lcd, LCD_UPKEEP, true);
    lcd_set_cells(lcd, 0, 0, "PAGE ONE", 8);
    lcd_set_cells(lcd, 0, 2, "page two", 8);
    lcd_move(lcd, 1, 1);
    lcd_shift(lcd, -18);
    cr_expect(lcd_read_cell(lcd, 5, 0, &byte) == LCD_OK && byte == 'O');
    cr_expect(lcd_read_address(lcd, &byte) == LCD_OK && byte == 0x41);
    for (ps_t start = rig_now(); !lcd_link(lcd).upkeeps && rig_now() < start + MS(1400); rig_run(US(500)))
        cr_assert_str_eq(screen_text(rig_glass()), "  page two||  PAGE ONE|", "at %s",
                         format_moment(rig_now()).text);
    cr_expect_eq(lcd_link(lcd).upkeeps, 1);
}

Test(margins, the_resynchronisation_is_in_one_line_mode_for_under_150_us)
{
    struct lcd *lcd = rig_open("bc2004b-4");
    lcd_set_cells(lcd, 0, 1, "two", 3);
    lcd_set(lcd, LCD_UPKEEP, true);
    rig_settled();
    sniffer_forget(&rig.sniffer);
    while (!rig.sniffer.count && rig_now() < MS(2000))
        rig_run(MS(1));
    ps_t spell = 0;
    for (ps_t start = rig_now(), before = start; before < start + MS(8); before = rig_now()) {
        rig_run(US(10));
        spell += rig_glass()->text[1][0] == 't' ? 0 : rig_now() - before;
    }
    cr_expect(spell >= US(90) && spell < US(150), "%s", format_moment(spell).text);
}

/* ST7032 and ST7036 datasheets: 0.5 V under twice the supply, and 0.8 V on large glass. */
Test(margins, no_contrast_takes_the_headroom)
{
    static const struct {
        const char *wiring;
        int most_mv;
    } cases[] = {{"bo2002a", 6100}, {"bo2002b", 5800}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lcd *lcd = rig_open(cases[i].wiring);
        lcd_set(lcd, LCD_CONTRAST, 63);
        lcd_set(lcd, LCD_FOLLOWER_RATIO, 7);
        int mv = rig_settled()->drive_mv;
        cr_expect(mv <= cases[i].most_mv && mv > cases[i].most_mv - 100, "%d mV", mv);
        cr_expect(lcd_millivolts(lcd) == cases[i].most_mv && lcd_get(lcd, LCD_CONTRAST) == 63);
        cr_expect_eq(lcd_set_millivolts(lcd, 6600), LCD_OK);
        cr_expect_eq(rig_settled()->drive_mv, mv);
    }
}

/* A dot's share of V0 rises from 0.275 to 0.325, as the mean of dark and clear. */
Test(margins, one_line_gets_a_lower_voltage)
{
    struct lcd *lcd = rig_open("bo1602d");
    lcd_set(lcd, LCD_LAYOUT, LCD_ONE_LINE);
    cr_expect_float_eq(rig_settled()->drive_mv, 4818 * 0.275 / 0.325, 35);
    cr_expect_eq(lcd_millivolts(lcd), 4818);
    lcd_set(lcd, LCD_LAYOUT, LCD_DOUBLE_HEIGHT);
    cr_expect_eq(rig_settled()->drive_mv, 4818);
}

Test(margins, each_named_icon_lights_the_one_of_that_name)
{
    static const struct {
        enum lcd_icon icon;
        const char *name;
    } cases[] = {
        {LCD_ICON_ANTENNA, "antenna"},
        {LCD_ICON_PHONE, "phone"},
        {LCD_ICON_SOUND, "sound"},
        {LCD_ICON_INPUT, "input"},
        {LCD_ICON_UP, "up"},
        {LCD_ICON_DOWN, "down"},
        {LCD_ICON_LOCK, "lock"},
        {LCD_ICON_MUTE, "mute"},
        {LCD_ICON_BATTERY_1, "battery-1"},
        {LCD_ICON_BATTERY_2, "battery-2"},
        {LCD_ICON_BATTERY_3, "battery-3"},
        {LCD_ICON_BATTERY, "battery"},
        {LCD_ICON_OTHER, "other"},
    };
    struct lcd *lcd = rig_open("bo1602d");
    for (unsigned i = 0; i < COUNT_OF(cases); i++) {
        cr_expect_eq(lcd_set_icon(lcd, cases[i].icon, true), LCD_OK);
        cr_assert_eq(icons_lit(rig_settled()), i + 1);
        cr_expect_str_eq(lit_icon_name(rig_glass(), i), cases[i].name);
    }
    lcd_set_icon(lcd, LCD_ICON_UP, false);
    cr_expect(rig_settled()->icons[7] == 0x08 && rig_glass()->icons[13] == 0x1e);
    cr_expect_eq(lcd_set_icon(lcd, (enum lcd_icon)0x1010, true), LCD_OUT_OF_RANGE);
    cr_expect_eq(lcd_set_icon(rig_open("bc2004b-8"), LCD_ICON_LOCK, true), LCD_UNSUPPORTED);
}
