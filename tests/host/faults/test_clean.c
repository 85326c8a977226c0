/* What well-behaved drivers send must raise no finding, wherever the capture starts and ends. */
#include "host/faults/cases.h"

#define ARDUINO_BEGIN "n3 +4.5ms n3 +4.5ms n3 +250us n2 "
#define RPLCD_BEGIN   "n0 n3 +4.5ms n0 n3 +4.5ms n0 n3 +200us n0 n2 c28 c0C c01 c06 "

Test(clean, libraries_for_the_hd44780)
{
    EXPECT_CASES(
        {LCD_4,
         "e=1 rs=1 +1ms e=0 +0 rs=0 +1ms " ARDUINO_BEGIN "c20 c0C c01 c06 " ARDUINO_BEGIN
         "c28 c0C c01 c06 cC0 \"A\"",
         "", NULL, "|A"},
        {LCD_4, "rs=1 +1ms e=1 +50ms rs=0 +0 d4=1 +0 d5=1 +1ms e=0 +5ms n3 +200us n3 n2 c28 c0C c01 \"A\"",
         "", NULL, "A|"},
        {LCD_4, RPLCD_BEGIN "\"A\"", "", NULL, "A|"}, {BACKPACK, RPLCD_BEGIN "\"A\"", "", NULL, "A|"},
        {LCD_4, "n0 n2 c28 c0C c01 \"A\"", "", NULL, "A|"},
        {LCD_4, "n3 c28 c28 c0C c01 c06 cC0 \"A\"", "", NULL, "|A"},
        {LCD_8, "c38 c38 c0C c01 c06 \"A\"", "", NULL, "A|"},
        {LCD_4, "nF " INIT_4_BIT "\"A\"", "", NULL, "A|"},
        {LCD_4, INIT_4_BIT "c40 [0A 1F 1F 1F 0E 04 00] c80 d00 c42 d11", "", NULL, "\ue000|"},
        {LCD_4, INIT_4_BIT "d41*30 c18*3", "", NULL, "AAAAAAAAAAAAAAAA|"});
}

Test(clean, a_backpack_library_that_raises_e_with_rs_is_unresolved)
{
    EXPECT_CASES({BACKPACK, INIT_4_BIT "S 27W 4D 49 1D 19 P", "unresolved:tAS", "Most panels take it", "A|"});
}

Test(clean, flows_for_the_i2c_controllers)
{
    EXPECT_CASES(
        {ST7032, "c38 c39 c14 c78 c5E c6A +200ms c0C c01 c06 \"A\"", "", "faint", "A|"},
        {ST7036, "c38 c39 c14 c78 c5E c6A +200ms c0C c01 c06 \"A\"", "", NULL, "A|"},
        {ST7032, "c38 c39 c1C c6C +200ms c38 c0C c01 c06 c39 c5D c7E c38 \"A\"", "", NULL, "A|"},
        {ST7036, INIT_ST703X "S 3EW 80 C0 C0 41 80 80 40 42 43 P", "", NULL, "BC|A"},
        {ST7036, INIT_ST703X "c39 c40 d00*16 c38 c80 \"A\"", "", NULL, "A|"},
        {ST7548, "rst=0 +5ms rst=1 +5ms " INIT_ST7548 "c40 c80 d00*816 c40 c80 dFF", "", NULL, NULL});
}

Test(clean, probes_scans_and_other_devices)
{
    EXPECT_CASES(
        {ST7036, "S 3CW N P S 3DW N P S 3EW P " INIT_ST703X "\"A\"", "", "taken to be at 0x3E", "A|"},
        {ST7036, "S 3FW FF P S 3FW 0F P " INIT_ST703X "\"A\" S 3FW FF P", "", "taken to be at 0x3E", "A|"},
        {ST7036, "S 3CW 00 01 02 P S 3DW 40 99 P " INIT_ST703X "\"A\"", "", "taken to be at 0x3E", "A|"},
        {ST7032, "S 08W N P S 3EW P S 50R N P S 68W 00 Sr 68R 12 N P " INIT_ST703X "\"A\"", "", "0x68", "A|"},
        {BACKPACK, "S 20W N P S 27W P S 3FW N P " INIT_4_BIT "S 68W 00 P \"A\"", "", "0x68", "A|"},
        {ST7032, "scl=0 b111111111 P " INIT_ST703X "\"A\"", "", "bus clear", "A|"},
        {ST7032, INIT_ST703X "S 3EW 40 +30ms 41 P", "", "That is legal", "A|"},
        {ST7032, INIT_ST703X "S 3EW b01000000 sda=0 +5us scl=1 +2ms scl=0 41 P", "", NULL, "A|"},
        {"i2c-standard", TRAFFIC_I2C, "S 50W 00 01 P S 50W N P S 50W P", "", NULL, NULL});
}

#define UPKEEP_4_BIT "n3 +2.2ms n3 n3 n2 c28 c0C c06 c40 " HEART "c80 \"A\" d20*79 c81"

Test(clean, a_running_panel_is_set_up_and_repainted_again)
{
    EXPECT_CASES({LCD_4, INIT_4_BIT "\"A\" " UPKEEP_4_BIT, "", "resynchronisation", "A|"},
                 {LCD_4, UPKEEP_4_BIT, "", "running already", "A|"},
                 {ST7032, INIT_ST703X "\"A\" c39 c14 c72 c56 c6C c38 c0C c06 c80 \"B\"", "", NULL, "B|"},
                 {ST7032, "c39 c14 c72 c56 c6C c38 c0C c06 c80 \"B\"", "", NULL, "B|"});
}

Test(clean, a_driver_paces_itself_to_the_oscillator_that_it_has_measured)
{
    EXPECT_CASES(
        {LCD_8, INIT_8_BIT "c01 +1.5ms r80 +30us r00 +5us d41 +40us d42", "", "268.2 kHz or faster", "AB|"},
        {LCD_8, INIT_8_BIT "c01 +1.9ms r00 +5us d41 +40us d42", "warning:busy", NULL, "AB|"});
}

Test(clean, a_quick_home_does_not_show_a_quick_oscillator)
{
    EXPECT_CASES(
        {LCD_8, INIT_8_BIT "c02 +1.4ms r00 +5us d41 +40us d42", "warning:busy", "Home", "AB|"},
        {LCD_8, "c02 +1.4ms r00 +5us d41 +40us d42", "unresolved:busy", "Clear", "AB|"},
        {LCD_8, "c02 +1.9ms r00 +5us d41 +40us d42", "warning:busy", NULL, "AB|"},
        {LCD_8, INIT_8_BIT "c02 +1.2ms r00 +5us d41 +34us d42", "warning:busy", NULL, "AB|"},
        {LCD_8, INIT_8_BIT "c01 +1.5ms r00 c02 +1.2ms r00 +5us d41 +40us d42", "", "kHz or faster", "AB|"});
}

Test(clean, a_capture_starts_after_the_initialisation)
{
    EXPECT_CASES({LCD_4, "cC0 \"Hi\"", "", "starts after the initialisation", "|Hi"},
                 {LCD_4, "m1 cC0 \"Hi\"", "", "middle of a byte", "|Hi"},
                 {LCD_4, "h0 r00*100 c80 \"Hi\"", "", "middle of a byte", "Hi|"},
                 {LCD_4, "c02 \"Hi\"", "", NULL, "Hi|"}, {LCD_4, "n3 \"Hi\"", "", "\"Hi\"", "|"},
                 {LCD_4, "m1 m4 m8 m6 m9 m2", "", "\"Hi\"", "|"},
                 {LCD_8, "c80 \"Hi\" d03", "", "defined before the capture", "Hi\ue003|"},
                 {BACKPACK, "m1 cC0 \"Hi\"", "", NULL, "|Hi"},
                 {ST7032, "c39 c74 c38 c01 \"Hi\"", "", NULL, "Hi|"},
                 {ST7032, "c72 c56 c6C c38 c0C c80 \"Hi\"", "", "table 1 is taken", "Hi|"},
                 {ST7548, "c40 c80 dFF", "", NULL, NULL});
}

Test(clean, a_capture_ends_before_the_start_up_does)
{
    EXPECT_CASES({ST7032, "c38 c39 c14 c38 c01 S 3EW 40 41", "", "ends in mid-traffic", "|"},
                 {ST7548, "c31 c12 c30 S 3EW 40 FF", "", "ends in mid-traffic", NULL},
                 {LCD_8, INIT_8_BIT "c40 " HEART HEART "d01 d02 +10us", "", NULL, NULL});
}

static void expect_no_blame_however_cut(const char *panel, enum traffic_bus bus, const char *init,
                                        size_t stride)
{
    static const char text[] = "c80 \"Hi\" cC3 \"there\" c0E c02 \"2\" cC2 \"3\"";
    const struct panel *loaded = panel_for_test(panel);
    for (size_t cut = 0;; cut += stride) {
        for (int cuts_start = 0; cuts_start < 2; cuts_start++) {
            struct traffic traffic = traffic_new(bus);
            traffic_add(&traffic, init);
            size_t place = traffic.count + cut;
            traffic_add(&traffic, text);
            size_t last = traffic.count - 1;
            traffic_add(&traffic, "cC9 \"end\"");
            if (place > last) {
                traffic_free(&traffic);
                return;
            }
            traffic_cut(&traffic, cuts_start ? place : 0, cuts_start ? traffic.count : place);
            const struct result *result = check_traffic(loaded, &traffic, NULL);
            cr_assert_eq(result->finding_count, 0, "cut at %zu (%d):\n%s", cut, cuts_start,
                         all_messages(result));
            cr_assert(!cuts_start || result->glass.text[1][11] == 'd', "cut at %zu", cut);
        }
    }
}

Test(clean, a_capture_starts_or_ends_at_any_edge)
{
    expect_no_blame_however_cut(LCD_4, INIT_4_BIT, 1);
    expect_no_blame_however_cut(LCD_8, INIT_8_BIT, 1);
    expect_no_blame_however_cut(ST7032, INIT_ST703X, 3);
    expect_no_blame_however_cut(BACKPACK, INIT_4_BIT, 13);
}

Test(clean, a_capture_shows_only_part_of_a_marquee)
{
    EXPECT_CASES({LCD_4, INIT_4_BIT "d41*20 e=1", "", NULL, NULL},
                 {LCD_4, "\"end\" c18*8", "", "shifted", "|"},
                 {LCD_4, INIT_4_BIT "d41*20 cC0 e=1", "warning:hidden-text", NULL, NULL});
}

Test(clean, a_capture_starts_in_a_long_run_of_glyph_rows)
{
    EXPECT_CASES({BACKPACK, "d04*62 c80 \"Hi\"", "", NULL, NULL},
                 {LCD_4, "d04*70 c80 \"Hi\"", "", NULL, NULL},
                 {BACKPACK, "m4 d04*62 c80 \"Hi\"", "", "middle of a byte", NULL});
}
