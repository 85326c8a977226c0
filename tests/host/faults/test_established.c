/* What a capture does not show is not drawn, stated or judged. */
#include "host/faults/cases.h"

Test(established, text_before_any_address_is_listed_and_not_drawn)
{
    EXPECT_CASES({LCD_4, "\"41\" cC0 \"43\"", "", "Unplaced, and not drawn: \"41\"", "|43"},
                 {LCD_8, "\"ab\" c10 \"c\" c02 \"d\"", "", "\"abc\"", "d|"},
                 {ST7032, "\"hello\"", "", "no start-up was seen", "|"},
                 {BACKPACK, "[0E 04 00] c80 \"A\"", "", "3 bytes of a glyph's rows", "A|"});
    const struct result *result = check_script(LCD_8, "c0F d41*100");
    expect_contains(decoded_words(), "'A', address unknown");
    cr_expect_eq(result->knowledge.unplaced_count, 1);
    cr_expect_eq(result->knowledge.unplaced[0].count, 100);
    cr_expect_eq(strlen(result->knowledge.unplaced[0].text), DDRAM_CELLS);
    cr_expect_str_eq(result->knowledge.facts[FACT_ADDRESS], "unknown");
    cr_expect_eq(result->glass.cursor_row, -1);
}

Test(established, reads_of_the_address_counter_place_it_afterwards)
{
    EXPECT_CASES({LCD_4, "\"Ta\" r45 \"n\" r46 \"k\"", "", "placed afterwards", "|   Tank"},
                 {LCD_8, "\"ab\" r27 \"c\" r40 \"d\"", "", NULL, "|d"},
                 /* A bench that ties the lines low, and a counter that is read before it has moved. */
                 {LCD_8, "\"a\" r00 \"b\" r00 \"c\"", "", "Unplaced", "|"},
                 {LCD_8, "\"a\" +36us r84 +2us r04 +100us \"b\" +36us r85 +2us r05 +100us \"c\"", "",
                  "Unplaced", "|"});
}

Test(established, a_program_that_shifts_has_no_known_window_until_it_goes_home)
{
    EXPECT_CASES({LCD_4, "c82 \"Hi\" cC0 \"there\" c18", "", "\"Hi\", at address 0x02", "|"},
                 {LCD_4, "c82 \"Hi\" c18 c02", "", NULL, "  Hi|"},
                 {LCD_4, "c02 c82 \"Hi\" c18", "", NULL, " Hi|"},
                 {LCD_4, "cC8 c07 \"12\"", "", "\"12\", at address 0x48", "|"},
                 {LCD_4, "cC8 \"12\" c06", "", "Unplaced", "|"},
                 {LCD_4, "c90 \"far\"", "", "unless the display was shifted before", "|"});
}

Test(established, the_drive_may_have_been_set_before)
{
    EXPECT_CASES({ST7032, "+60ms c38 c0C c01 c06 \"ready\"", "", "may open in the wait", "ready|"},
                 {ST7032, "c39 c70 c38 c80 \"dim\"", "", NULL, "dim|"});
    const struct result *result = check_script(ST7032, "c80 \"A\"");
    cr_expect(result->glass.display_assumed && !result->glass.drive_mv);
    cr_expect_str_eq(result->knowledge.facts[FACT_DRIVE], "assumed");
}

Test(established, a_glyph_may_have_been_defined_before)
{
    EXPECT_CASES(
        {LCD_4, INIT_4_BIT "d02", "", "not defined in this capture", "\ue002|"},
        {LCD_4, INIT_4_BIT "c40 " HEART "c80 d02", "warning:undefined-ram", "not defined in this", NULL},
        {LCD_4, "power=1 +50ms " INIT_4_BIT "d02", "warning:undefined-ram", "never defined", NULL});
}

Test(established, the_table_is_not_judged_by_until_it_is_seen)
{
    EXPECT_CASES({ST7032, "c72 c40 \"Hi\"", "", NULL, NULL},
                 {ST7032, "c39 c40 \"Hi\"", "warning:icon-ram", NULL, NULL});
}

Test(established, a_capture_may_open_inside_the_wake_up)
{
    EXPECT_CASES({LCD_8, "c38 +150us c38 c38 c0C c01 \"A\"", "", "first of four", "A|"},
                 {LCD_8, "+50ms c38 +150us c38 c38 c0C c01 \"A\"", "error:init-wait", "wake-wait-1", "A|"},
                 {LCD_4, "c28 c06 c01 \"A\"", "", NULL, "A|"},
                 {LCD_4, "m3 +5ms \"3\" \" V\" c80 \"A\"", "", NULL, "A|"},
                 {LCD_8, "cC0 +50ms cC0 cC0 c80 c80 \"A\"", "", NULL, "A|"});
}

Test(established, a_panel_that_was_never_initialised_shows_blocks)
{
    EXPECT_CASES({LCD_8, "power=1 +50ms \"Hi\"", "error:not-initialised", "row of blocks", BLOCKS "|"},
                 {"hd44780 20x4", TRAFFIC_8_BIT, "power=1 +50ms", "error:no-traffic", "row of blocks",
                  BLOCKS "████||" BLOCKS "████|"},
                 {LCD_8, "r38 r0C r01 R48", "error:no-traffic", "row of blocks", BLOCKS "|"},
                 {LCD_8, "r80 r00", "error:no-traffic", NULL, "|"},
                 {ST7032, "power=1 +50ms \"Hi\"", "error:not-initialised", "stays blank", "|"},
                 {LCD_8, "power=1 +5ms \"Hi\" +20ms cC0 \"2\"", "error:init-wait error:not-initialised", NULL,
                  BLOCKS "|"},
                 {LCD_8, "power=1 +50ms c0C \"Hi\"", "", NULL, "Hi|"});
    cr_expect(!check_script(LCD_8, "r80 r00")->glass.visible);
}

Test(established, only_a_start_up_that_was_seen_is_called_clean)
{
    static const char *const scripts[] = {"c80 \"Hi\"", "c38 c0E c06 \"T\"", "c30 c0C c01 c38 \"T\""};
    for (size_t i = 0; i < COUNT_OF(scripts); i++)
        cr_expect(!strstr(all_messages(check_script(LCD_8, scripts[i])), "clean"), "%s", scripts[i]);
}
