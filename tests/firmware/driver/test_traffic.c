/* The bytes that each call puts on the bus: the datasheets' encodings, and no more than are needed. */
#include <criterion/criterion.h>

#include "support/command.h"
#include "support/driver/rig.h"

TestSuite(traffic, .fini = rig_close);

struct change {
    enum lcd_setting setting;
    int value;
    const char *traffic;
};

static void expect_changes(struct lcd *lcd, const struct change *changes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        cr_assert_eq(lcd_set(lcd, changes[i].setting, changes[i].value), LCD_OK, "change %zu", i);
        cr_expect_eq(lcd_get(lcd, changes[i].setting), changes[i].value);
        expect_traffic(changes[i].traffic);
    }
    rig_expect_no_findings();
}

static unsigned bus_bytes(void)
{
    rig_settled();
    unsigned bytes = rig.sniffer.bytes;
    sniffer_forget(&rig.sniffer);
    return bytes;
}

Test(traffic, only_what_changed_is_sent)
{
    struct lcd *lcd = rig_open("bc2004b-4");
    lcd_set_cells(lcd, 3, 1, "abcde", 5);
    expect_traffic("cc3 d61 d62 d63 d64 d65");
    lcd_set_cell(lcd, 8, 1, 'f');
    expect_traffic("d66");
    lcd_set_cells(lcd, 3, 1, "AbcDe", 5);
    expect_traffic("cc3 d41 cc6 d44");
    lcd_clear(lcd);
    lcd_set_cells(lcd, 3, 1, "AbcDef", 6);
    expect_traffic("");

    lcd_fill(lcd, 'x');
    cr_expect_eq(strlen(rig_traffic()), 81 * 4 - 1, "one address and 80 bytes");
    lcd_clear(lcd);
    lcd_put(lcd, 'y');
    expect_traffic("c01 d79");
    lcd_clear(lcd);
    expect_traffic("c80 d20");
    rig_expect_no_findings();
}

Test(traffic, on_i2c_a_short_gap_is_cheaper_to_send_than_to_skip)
{
    struct lcd *lcd = rig_open("bo2002a");
    lcd_set_cell(lcd, 2, 1, 'a');
    cr_expect_eq(bus_bytes(), 5);
    lcd_set_cells(lcd, 0, 0, "ab   cd", 7);
    expect_traffic("c80 d61 d62 d20 d20 d20 d63 d64");
    lcd_set_cells(lcd, 0, 0, "Ab   Cd", 7);
    expect_traffic("c80 d41 c85 d43");
    lcd_fill(lcd, 'x');
    cr_expect_eq(bus_bytes(), 2 * (4 + 20));
    rig_expect_no_findings();
}

Test(traffic, cursor_shift_and_entry_mode)
{
    struct lcd *lcd = rig_open("bc2004b-8");
    lcd_move(lcd, 5, 1);
    expect_traffic("");
    lcd_set(lcd, LCD_CURSOR, true);
    expect_traffic("cc5 c0e");
    lcd_step(lcd, 1);
    expect_traffic("c14");
    lcd_step(lcd, -1);
    expect_traffic("c10");
    lcd_shift(lcd, 2);
    expect_traffic("c1c c1c");
    lcd_shift(lcd, 37);
    expect_traffic("c18 c18 c18");
    lcd_set(lcd, LCD_LEFTWARD, true);
    expect_traffic("c04");
    lcd_put(lcd, 'a');
    expect_traffic("d61");
    lcd_set(lcd, LCD_AUTOSHIFT, true);
    expect_traffic("c05");
    lcd_put(lcd, 'b');
    expect_traffic("d62");
    cr_expect(rig_glass()->shift == 0 && rig_glass()->cursor_column == 3);

    static const struct change changes[] = {
        {LCD_BLINK, 1, "c0f"}, {LCD_DISPLAY, 0, "c0b"}, {LCD_DISPLAY, 0, ""}, {LCD_BACKLIGHT, 0, ""}};
    cr_expect(rig_glass()->backlight);
    expect_changes(lcd, changes, COUNT_OF(changes));
    cr_expect_not(rig_glass()->backlight);
}

Test(traffic, st7032i_instructions)
{
    static const struct change changes[] = {
        {LCD_CONTRAST, 38, "c39 c76 c38"},
        {LCD_CONTRAST, 31, "c39 c7f c55 c38"},
        {LCD_ICONS, 1, "c39 c5d c38"},
        {LCD_BOOSTER, 0, "c39 c59 c38"},
        {LCD_BOOSTER, 1, "c39 c5d c38"},
        {LCD_BIAS, 4, "c39 c1c c38"},
        {LCD_OSCILLATOR, 7, "c39 c1f c38"},
        {LCD_OSCILLATOR, 0, "c39 c18 c38"},
        {LCD_FOLLOWER_RATIO, 3, "c39 c6b c38"},
        {LCD_FOLLOWER, 0, "c39 c63 c38"},
        {LCD_FOLLOWER, 1, "c08 c39 c6b c38 c0c"},
        {LCD_LAYOUT, LCD_ONE_LINE, "c30 c31 c70 c5e c6a c30 c01"}, /* 3.37 V in place of 3.98 */
        {LCD_LAYOUT, LCD_DOUBLE_HEIGHT, "c34 c35 c7f c5d c6b c34 c01"},
    };
    struct lcd *lcd = rig_open("bo1602d");
    lcd_set_icons(lcd, 7, 0x15);
    expect_traffic("c39 c47 d15 c38");
    expect_changes(lcd, changes, COUNT_OF(changes));
    lcd_fill(lcd, 'x');
    rig_settled();
    rig_expect_no_findings();
}

Test(traffic, st7036i_instructions)
{
    static const struct change changes[] = {{LCD_BIAS, 4, "c39 c1c c38"},
                                            {LCD_TALL_ON_TOP, 1, "c3a c18 c38"},
                                            {LCD_TALL_ON_TOP, 0, "c3a c10 c38"}};
    expect_changes(rig_open("bo2002b"), changes, COUNT_OF(changes));
}

Test(traffic, st7548i_instructions)
{
    static const struct change changes[] = {
        {LCD_INVERT, 1, "c0d"},
        {LCD_ALL_DOTS, 1, "c09"},
        {LCD_BIAS, 4, "c31 c17 c30"},
        {LCD_CONTRAST, 127, "c04 c31 cff c30"},
        {LCD_CONTRAST, 129, "c31 c81 c30 c05"},
        {LCD_POWER_DOWN, 1, "c34"},
        {LCD_POWER_DOWN, 0, "c08 c30 c09"},
        {LCD_DISPLAY, 0, "c08"},
    };
    expect_changes(rig_open("bo9864b"), changes, COUNT_OF(changes));
}

Test(traffic, dots_go_by_pages_or_by_columns_whichever_is_cheaper)
{
    struct lcd *lcd = rig_open("bo9864b");
    lcd_set_pixel(lcd, 10, 9, true);
    expect_traffic("c41 c8a d02");
    for (int y = 16; y < 48; y++)
        lcd_set_pixel(lcd, 20, y, true);
    expect_traffic("c32 c42 c94 dff dff dff dff");
    lcd_set(lcd, LCD_ADDRESSING, LCD_VERTICAL);
    lcd_set_pixel(lcd, 10, 9, false);
    expect_traffic("c30 c32 c41 c8a d00");
    lcd_set(lcd, LCD_ADDRESSING, LCD_CHEAPEST);
    rig_traffic();
    lcd_fill_bytes(lcd, 0x55);
    cr_expect_eq(bus_bytes(), 8 * (6 + 98));

    lcd_set(lcd, LCD_MSB_ON_TOP, true);
    expect_contains(rig_traffic(), "c31 c08 c30 c40 c80 daa daa");
    rig_expect_no_findings();
}
