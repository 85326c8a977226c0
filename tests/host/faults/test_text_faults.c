/* Text in the wrong place or the wrong characters, and what emulators have got wrong. */
#include "host/faults/cases.h"

Test(text_faults, long_text_runs_from_row_1_to_row_3)
{
    EXPECT_CASES({"hd44780 20x4", TRAFFIC_4_BIT, INIT_4_BIT "c80 d61*20 d62*20 d63*5", "",
                  "crossed the end of row 1 and went on in row 3",
                  "aaaaaaaaaaaaaaaaaaaa|ccccc|bbbbbbbbbbbbbbbbbbbb|"});
}

Test(text_faults, a_row_that_is_laid_out_has_not_run_over)
{
    const struct result *result =
        check_script("hd44780 20x4", TRAFFIC_4_BIT, INIT_4_BIT "c80 \"left\" d20*11 \"right\" \"third\"");
    cr_expect_str_eq(screen_text(&result->glass), "left           right||third|");
    cr_expect_null(strstr(all_messages(result), "Text crossed"), "%s", all_messages(result));
}

Test(text_faults, row_starts_depend_on_the_width)
{
    EXPECT_CASES({"hd44780 16x4", TRAFFIC_4_BIT, INIT_4_BIT "c94 \"A\"", "", "start at 0x10", "||    A|"},
                 {"hd44780 20x4", TRAFFIC_4_BIT, INIT_4_BIT "c94 \"A\"", "", NULL, "||A|"});
}

Test(text_faults, text_is_written_outside_the_visible_area)
{
    EXPECT_CASES({"hd44780 16x1", TRAFFIC_4_BIT, INIT_4_BIT "c80 \"0123456789abcdef\"", "warning:hidden-text",
                  "right half", "01234567"},
                 {"hd44780 16x1", TRAFFIC_4_BIT, INIT_4_BIT "\"01234567\" cC0 \"89abcdef\"", "", NULL,
                  "0123456789abcdef"},
                 {LCD_4, INIT_4_BIT "d41*20 c01", "warning:hidden-text", "4 characters", "|"},
                 {LCD_4, INIT_4_BIT "c04 \"Hello\"", "warning:hidden-text", "counts addresses down", "H|"},
                 {LCD_4, INIT_4_BIT "c20 \"A\" cC0 \"B\"", "warning:one-line-mode", "0x28", "A|"},
                 {LCD_4, INIT_4_BIT "cC0 \"B\" c20", "", "chose one line", "|"},
                 {LCD_4, INIT_4_BIT "cA8 \"A\"", "warning:ram-address", "taken as 0x40", "|A"},
                 {ST7032, INIT_ST703X "cE8 \"A\"", "error:ram-address", "taken as 0x00", "A|"});
}

Test(text_faults, the_address_still_points_into_cgram)
{
    EXPECT_CASES({LCD_4, INIT_4_BIT "c80 c48 " HEART "d01", "warning:cgram-data", "1 row of glyph 2", "|"},
                 {LCD_4, INIT_4_BIT "c48 " HEART "\"Hi there\"", "warning:cgram-data", "'H' (0x48)", "|"},
                 {LCD_4, INIT_4_BIT "c48 " HEART "c0C d01 c80", "warning:cgram-data", "glyph 2", "|"},
                 {LCD_4, INIT_4_BIT "c40 \"Row two!\"", "warning:cgram-data", "0xC0, not 0x40", "|"},
                 {LCD_4, INIT_4_BIT "c48 [01 02 03] c80", "warning:cgram-data", "3 rows", "|"},
                 {LCD_4, INIT_4_BIT "\"A\" d0D d0A", "warning:undefined-ram", "line ends", NULL},
                 {LCD_4, INIT_4_BIT "\"A\" d00", "warning:undefined-ram", "NUL", NULL});
}

Test(text_faults, utf_8_or_latin_1_is_sent_to_the_rom)
{
    EXPECT_CASES(
        {LCD_4, INIT_4_BIT "dC2 dB0", "warning:encoding", "UTF-8 for U+00B0, which this ROM has at 0xDF",
         "ﾂｰ|"},
        {LCD_4, INIT_4_BIT "dE2 d86 d92", "warning:encoding", "U+2192, which this ROM has at 0x7E", NULL},
        {LCD_4, INIT_4_BIT "\"21\" dB0 \"C\"", "warning:encoding", "Latin-1 for U+00B0", NULL},
        {LCD_4, INIT_4_BIT "\"21 \" dB0 \"C\"", "warning:encoding", "Latin-1 for U+00B0", NULL},
        {LCD_4, INIT_4_BIT "\"Caf\" dE9", "warning:encoding", "Latin-1 for U+00E9", NULL},
        {LCD_4, INIT_4_BIT "dDC \"ber\"", "warning:encoding", "Latin-1 for U+00DC", NULL},
        {LCD_4, INIT_4_BIT "[CF F0 E8 E2 E5 F2]", "warning:encoding", "Windows-1251", NULL},
        {LCD_4, INIT_4_BIT "[DF 43 DF 43 C3 A9]", "warning:encoding", "UTF-8 for U+00E9", NULL},
        {LCD_4, INIT_4_BIT "\"5\" dE4 \"sec 1k\" dF4 \" in\" dDF \"C\"", "", NULL, NULL},
        {LCD_4, INIT_4_BIT "[E0 E1 E2 E3 E4 E5 E6 E7]", "", NULL, NULL},
        {LCD_4, INIT_4_BIT "\"f\" dFC \"r\"", "warning:encoding", "which this ROM has at 0xF5", NULL},
        {LCD_4, INIT_4_BIT "\"21\" dDF \"C f\" dF5 \"r 5\" dE4 \"s\"", "", NULL, NULL},
        {LCD_4, INIT_4_BIT "[BA DD C6 C1 CA C2 B0]", "", NULL, "ｺﾝﾆﾁﾊﾂｰ|"});
}

Test(text_faults, cyrillic_depends_on_the_rom)
{
    EXPECT_CASES(
        {LCD_4, INIT_4_BIT "dD0 dAF", "warning:encoding", "U+042F, which this ROM lacks", NULL},
        {"bc2004b", TRAFFIC_4_BIT, INIT_4_BIT "dD0 dAF", "warning:encoding", "has at 0xB1", NULL},
        {"bc2004b", TRAFFIC_4_BIT, INIT_4_BIT "dB1", "", "as in st7066u-cyrillic. That is assumed", "Я|||"},
        {"bc2004b", TRAFFIC_4_BIT, INIT_4_BIT "[70 C3 B2 61]", "", NULL, "pыбa|||"});
}

Test(text_faults, the_counter_skips_the_gaps_in_ddram)
{
    EXPECT_CASES(
        {"hd44780 20x4", TRAFFIC_4_BIT, INIT_4_BIT "cA7 \"AB\"", "", NULL, "|B|                   A|"},
        {"hd44780 20x4", TRAFFIC_4_BIT, INIT_4_BIT "cE7 \"AB\"", "", NULL, "B|||                   A"},
        {"hd44780 20x4", TRAFFIC_4_BIT, INIT_4_BIT "c04 cC0 \"AB\"", "", NULL, "|A|                   B|"},
        {LCD_4, INIT_4_BIT "c04 c01 \"AB\"", "", NULL, "AB|"});
}

Test(text_faults, reads_keep_the_nibble_phase)
{
    EXPECT_CASES({LCD_4, INIT_4_BIT "d41 +5us r81 +10us r01 +5us d42", "", NULL, "AB|"},
                 {BACKPACK, INIT_4_BIT "d41 r01 d42", "", NULL, "AB|"});
    expect_contains(decoded_words(), "0x01 Read Busy Flag and Address: ready, address 0x01");
}

Test(text_faults, each_line_rotates_by_itself)
{
    EXPECT_CASES({LCD_4, INIT_4_BIT "cC0 \"A\" c18", "warning:hidden-text", "shifted left by 1", "|"},
                 {LCD_4, INIT_4_BIT "cC0 \"A\" c18*25", "", "shifted left by 25", "|               A"},
                 {LCD_4, INIT_4_BIT "c07 \"Hello\"", "warning:hidden-text", "entry mode shifts", "|"});
}

Test(text_faults, a_blank_glass_is_explained)
{
    EXPECT_CASES({LCD_4, INIT_4_BIT "\"A\" c08", "warning:display-off", "switched off at", "|"},
                 {LCD_8, "c38 c01 c06 \"A\"", "warning:display-off", "never switched on", "|"},
                 {LCD_4, INIT_4_BIT "\"A\" c01", "", "it was cleared", "|"},
                 {LCD_4, INIT_4_BIT, "", "none was written", "|"});
}

Test(text_faults, repeats_are_grouped_under_the_first_cause)
{
    const struct result *result = check_script(LCD_8, "c38 c01 +100us c0C c06 +3ms \"A\"");
    expect_findings(result, "error:busy warning:display-off");
    cr_expect_eq(result->findings[0].count, 2);
    cr_expect_eq(result->findings[0].time, US(300));
}

Test(text_faults, different_causes_under_one_rule_are_different_findings)
{
    EXPECT_CASES({ST7032, INIT_ST703X "c75 c80 \"Hi\" c39 c18 c18",
                  "warning:instruction-table warning:instruction-table", "looks like a shift", "Hi|"},
                 {LCD_8, INIT_8_BIT "c01 +100us \"A\" +3ms \"B\" +10us \"C\"", "error:busy error:busy",
                  "after Write Data", "B|"});
}

Test(text_faults, what_explains_the_glass_comes_before_what_does_no_harm)
{
    const struct result *result = check_script(LCD_8, "c30 +1ms c30 +200us c30 c38 c01 +2ms \"A\"");
    expect_findings(result, "warning:display-off error:init-wait warning:busy");
    cr_expect_eq(result->findings[0].bearing, BEARING_GLASS);
    cr_expect_eq(result->findings[1].bearing, BEARING_MARGIN);
}
