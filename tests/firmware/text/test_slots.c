/* User glyphs on demand. The BO2002A has six slots, and its ROM has no Polish letter but ó. */
#include <criterion/criterion.h>

#include "display.h"

TestSuite(slots, .fini = rig_close);

static const struct {
    const char *name, *panel;
    unsigned reserved;
    const char *text;
    const wchar_t *want;
    int slots;
} cases[] = {
    {"the ROM comes first", "bo2002a", 0, "éñΩ→ó", L"éñΩ→ó", 0},
    {"then a look-alike", "bc2004b-4", 0, "Привет, МИР", L"Привет, МИР", 0},
    {"ASCII that the ROM lacks", "bc2004b-4", 0, "\\{|}~", L"\\{|}~", 5},
    {"ROM codes below 0x10 are not used", "bo1602d", 0, "↑↓©∞", L"↑↓©∞", 4},
    {"equal characters share", "bo2002a", 0, "żżµμкκ", L"żżµμкκ", 3},
    {"six slots", "bo2002a", 0, "ąćęłńśźż€ą", L"ąćęłńśzz?ą", 6},
    {"eight slots", "bc2004b-4", 0, "ąćęłńśźżó€", L"ąćęłńśźżo?", 8},
    {"reserved slots are left alone", "bo2002a", 0x2d, "ąćęł", L"ąćel", 2},
    {"with none at all", "bo2002a", 0x3f, "ą\xff\\", L"a??", 0},
    {"the unaccented letter may be in a slot", "bo2002a", 0x3e, "ий", L"ии", 1},
    {"an overwritten cell's slot is used again", "bo2002a", 0, "ąćęłńś\bż", L"ąćęłńż", 6},
    {"but not while another cell shows it", "bo2002a", 0, "ąćęłńśą\bż", L"ąćęłńśz", 6},
    {"clearing frees the slots", "bo2002a", 0, "ąćęłńś\fĄĆĘŁŃŚ", L"ĄĆĘŁŃŚ", 6},
    {"so does scrolling", "bo2002a", 0, "ąćęłń\nś\nĄĆĘŁŃŚ", L"ś\nĄĆĘŁŃS", 6},
};

Test(slots, lending)
{
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lcd *lcd = rig_open(cases[i].panel);
        lcd_set_scrolling(lcd, true);
        lcd_reserve_glyphs(lcd, cases[i].reserved);
        lcd_print(lcd, cases[i].text);
        expect_shown(cases[i].want, cases[i].name);
        cr_expect_eq(__builtin_popcount(slots_shown()), cases[i].slots, "%s", cases[i].name);
        cr_expect_eq(slots_shown() & cases[i].reserved, 0, "%s", cases[i].name);
    }
}

Test(slots, a_reserved_slot_is_not_shared_since_it_may_change)
{
    struct lcd *lcd = rig_open("bo2002a");
    lcd_set_glyph(lcd, 2, font_glyph(L'€'));
    lcd_print(lcd, "€\uE002");
    lcd_set_glyph(lcd, 2, font_glyph(L'♥'));
    expect_shown(L"€♥", "redefined");
}

Test(slots, a_slot_that_the_application_used_and_released_is_loaded_again)
{
    struct lcd *lcd = rig_open("bo2002a");
    lcd_print(lcd, "€\f");
    for (int slot = 0; slot < lcd_glyph_slots(lcd); slot++)
        lcd_set_glyph(lcd, slot, font_glyph(L'♥'));
    lcd_reserve_glyphs(lcd, 0);
    lcd_print(lcd, "€");
    expect_shown(L"€", "released");
}

/* On the ST7066U, codes 8 to 15 show the slots too. */
Test(slots, a_slot_shown_by_its_second_code_is_not_evicted)
{
    struct lcd *lcd = rig_open("bc2004b-4");
    lcd_set_glyph(lcd, 0, font_glyph(L'♥'));
    lcd_reserve_glyphs(lcd, 0xfe);
    lcd_write(lcd, "\x08", 1);
    lcd_print(lcd, "ą");
    expect_shown(L"♥a", "code 8");
}

Test(slots, single_cells_say_whether_they_are_exact)
{
    struct lcd *lcd = rig_open("bo2002a");
    lcd_reserve_glyphs(lcd, 0x3e);
    cr_expect(lcd_set_picture(lcd, 0, 0, font_glyph(L'♥'), '*'));
    cr_expect(lcd_set_char(lcd, 1, 0, L'♥'));
    cr_expect_not(lcd_set_picture(lcd, 2, 0, font_glyph(L'♪'), '*'));
    cr_expect_not(lcd_set_char(lcd, 3, 0, L'ą'));
    cr_expect_not(lcd_set_char(lcd, 4, 0, L'漢'));
    cr_expect_not(lcd_set_char(lcd, 5, 0, UINT32_MAX));
    cr_expect_not(lcd_set_char(lcd, 6, 0, '\n'));
    cr_expect_not(lcd_set_char(lcd, 0, 2, 'a'));
    cr_expect_not(lcd_set_char(lcd, -1, 0, L'♥'));
    cr_expect_not(lcd_set_picture(lcd, 0, -1, font_glyph(L'♥'), '*'));
    expect_shown(L"♥♥*a???", "cells");
}
