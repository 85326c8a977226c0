/* Legal traffic that makes a wrong glass: the cause is named, and its right twin raises nothing. */
#include "host/faults/cases.h"
#include "host/faults/faulty_lines.h"

static const struct result *check_fault(enum traffic_bus bus, struct line_fault fault)
{
    struct traffic traffic = traffic_new(bus);
    traffic_add(&traffic, bus == TRAFFIC_4_BIT ? INIT_4_BIT : INIT_8_BIT);
    traffic_add(&traffic, "\"Water level: low\" cC0 \"Pump is running\"");
    spoil_lines(&traffic, fault);
    return check_traffic(panel_for_test("hd44780"), &traffic, NULL);
}

Test(causes, any_two_data_lines_are_swapped_or_bridged)
{
    for (enum traffic_bus bus = TRAFFIC_4_BIT; bus <= TRAFFIC_8_BIT; bus++)
        for (struct line_fault fault = {.kind = LINES_SWAPPED}; fault.kind <= LINE_FOLLOWS; fault.kind++)
            for (fault.line = bus == TRAFFIC_4_BIT ? PIN_D4 : PIN_D0; fault.line < PIN_D7; fault.line++)
                for (fault.other = fault.line + 1; fault.other <= PIN_D7; fault.other++) {
                    const char *said = all_messages(check_fault(bus, fault));
                    const char *how = fault.kind == LINES_SWAPPED ? "seem swapped" : "are alike";
                    cr_expect(strstr(said, text_of("D%d and D%d %s", fault.line, fault.other, how)) ||
                                  strstr(said, text_of("D%d and D%d %s", fault.other, fault.line, how)),
                              "bus %d, kind %d, D%d and D%d:\n%s", bus, fault.kind, fault.line, fault.other,
                              said);
                }
    expect_contains(all_messages(check_fault(TRAFFIC_8_BIT, (struct line_fault){LINES_SWAPPED, 0, 1})),
                    "reads \"Water level: low\"");
}

Test(causes, rs_is_wrong_for_one_byte)
{
    EXPECT_CASES({LCD_4, INIT_4_BIT "\"Temp\" dC0 \"21.5\"", "warning:wrong-rs", "came as data", NULL},
                 {LCD_4, INIT_4_BIT "\"Temp\" dC0 \"Hello\"", "warning:wrong-rs", "came as data", NULL},
                 {ST7032, INIT_ST703X "dC0 \"Hi\"", "warning:wrong-rs", "control byte", NULL},
                 {LCD_8, INIT_8_BIT "c80 c48 \"ello\"", "warning:wrong-rs...", "0x48 ('H')", "|"},
                 {LCD_8, INIT_8_BIT "\"He\" c6C \"lo\"", "warning:wrong-rs...", "0x6C ('l')", "He|"},
                 {LCD_8, INIT_8_BIT "cC0 c31 \"2:35\"", "warning:wrong-rs...", "Function Set", NULL},
                 {LCD_4, INIT_4_BIT "cC0 c31 \"2:35\"", "warning:wrong-rs...", "0x31 ('1')", NULL},
                 {LCD_4, INIT_4_BIT "\"Temp\" c45 \"21\"", "warning:cgram-data...", "0xC0, not 0x40", NULL},
                 {LCD_4, INIT_4_BIT "[C0 B2 20] dC0 \"12\"", "", NULL, NULL},
                 {"bc2004b", TRAFFIC_4_BIT, INIT_4_BIT "dC0 \"ac\"", "", NULL, "чac|||"});
}

Test(causes, rs_is_high_for_all)
{
    EXPECT_CASES(
        {ST7032, "[38 39 14 70 56 6C] +200ms [0C 01] \"Hi\"", "warning:wrong-rs", "arrives as data", "|"},
        {LCD_4, "[02 28 0C 01 06] \"Hi\"", "warning:wrong-rs", "stuck high", "|"});
}

Test(causes, the_entry_mode_is_wrong)
{
    EXPECT_CASES(
        {LCD_8, "c38 c0C c01 c05 \"Tank 42\"", "warning:entry-mode", "Entry Mode Set 0x05", NULL},
        {LCD_8, "c38 c0C c01 c04 c88 \"Tank\"", "warning:entry-mode", "runs backwards", "     knaT|"},
        {LCD_8, "c38 c0C c01 c07 \"Tank\"", "warning:entry-mode...", "slides off", "|"},
        {LCD_8, "c38 c0C c01 c04 c8F \"24 knaT\"", "", NULL, "         Tank 42|"},
        {LCD_8, "c38 c0C c01 c07 c90 \"Tank\"", "", NULL, "            Tank|"});
}

#define ROUND "c01 \"42\" "

Test(causes, a_clear_in_a_loop_flickers)
{
    EXPECT_CASES(
        {LCD_4, INIT_4_BIT ROUND ROUND ROUND ROUND ROUND ROUND ROUND ROUND ROUND, "warning:flicker", NULL,
         "42|"},
        {LCD_4, INIT_4_BIT ROUND ROUND ROUND ROUND "+500ms " ROUND ROUND ROUND ROUND ROUND, "", NULL, "42|"});
}

Test(causes, the_start_up_is_odd)
{
    EXPECT_CASES(
        {LCD_4, "c30 +5ms c30 c30 c20 c28 c0C c01 \"A\"", "warning:wake-up...", "extra 0 nibble", NULL},
        {BACKPACK, "c30 +5ms c30 c30 c20 c28 c0C c01 \"A\"", "warning:wake-up...", "extra 0 nibble", NULL},
        {LCD_4, "n3 +5ms n3 +200us n3 n2 c0C c01 c28 cC0 \"A\"", "", "is set late", "|A"},
        {LCD_8, "c38 c0E c06 \"T\"", "", "the other 31 cells may hold anything", "T|"});
}

Test(causes, glyphs_are_numbered_and_not_addressed)
{
    EXPECT_CASES({LCD_4, INIT_4_BIT "c41 " HEART "c80 d01", "warning:glyph-address...",
                  "send 0x48 and not 0x41", NULL},
                 {LCD_4, INIT_4_BIT "c40 " HEART HEART "c41 " HEART "c80 d01", "", NULL, NULL});
}

Test(causes, shifts_that_cancel_bring_nothing_into_view)
{
    EXPECT_CASES({LCD_4, INIT_4_BIT "c18 c1C d41*30", "warning:hidden-text", "14 characters", NULL},
                 {LCD_4, INIT_4_BIT "d41*30 c18 c1C", "warning:hidden-text", "13 characters", NULL},
                 {LCD_4, INIT_4_BIT "d41*18 c18*2 c1C*2", "", NULL, NULL},
                 {LCD_4, INIT_4_BIT "d41*30 c18*14 c01 d41*30", "", NULL, NULL});
}

#define WRITE "S 27W 08 "

Test(causes, the_i2c_framing_or_address_is_odd)
{
    EXPECT_CASES({BACKPACK, INIT_4_BIT WRITE WRITE WRITE WRITE WRITE WRITE WRITE WRITE "P", "warning:no-stop",
                  "8 transfers", NULL},
                 {BACKPACK, INIT_4_BIT WRITE WRITE WRITE "P", "", NULL, NULL},
                 {BACKPACK, "S 13W N P", "error:no-traffic", "shifted by a bit", NULL},
                 {BACKPACK, "S 7EW N P", "error:no-traffic", "shifted by a bit", NULL},
                 {LCD_4, "m4", "error:no-traffic", "not one whole byte", NULL});
}

Test(causes, katakana_and_short_texts_are_meant)
{
    EXPECT_CASES({LCD_4, INIT_4_BIT "[C3 BD C4]", "", NULL, "ﾃｽﾄ|"},
                 {LCD_4, INIT_4_BIT "[D0 BD]", "", NULL, "ﾐｽ|"},
                 {LCD_4, INIT_4_BIT "\"f\" [C3 BC] \"r\"", "warning:encoding", "U+00FC", NULL},
                 {LCD_4, INIT_4_BIT "\"21\" [C2 B0]", "warning:encoding", "U+00B0", NULL},
                 {LCD_8, INIT_8_BIT "\"Hi 10\"", "", NULL, "Hi 10|"});
}
