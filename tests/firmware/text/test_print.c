/* Text at the cursor: controls, wrapping and scrolling. */
#include <criterion/criterion.h>

#include "display.h"

TestSuite(print, .fini = rig_close);

#define FULL_ROW "0123456789abcdef"

static const struct {
    const char *name;
    bool scrolls;
    const char *text;
    const wchar_t *want;
} cases[] = {
    {"newline", false, "ab\ncd", L"ab\ncd"},
    {"carriage return", false, "abc\rX", L"Xbc"},
    {"CR LF erases nothing", false, "ab\r\ncd", L"ab\ncd"},
    {"backspace only moves", false, "abc\b\bX", L"aXc"},
    {"backspace stops at the edge", false, "a\n\b\bX", L"a\nX"},
    {"backspace on a full row", false, FULL_ROW "\bX", L"0123456789abcdeX"},
    {"tab", false, "a\tb", L"a       b"},
    {"tab only moves", false, "abc\r\tX", L"abc     X"},
    {"tab stops at the edge", false, "a\t\t\tb", L"a\nb"},
    {"form feed", false, "ab\ncd\fX", L"X"},
    {"other controls are skipped", false, "a\001\a\033\177\302\205b", L"ab"},
    {"no cell for no width", false, "\ufeffe\u0301\u200d♥\ufe0f!", L"e♥!"},
    {"wrapping", false, FULL_ROW "X", FULL_ROW L"\nX"},
    {"a full row and a newline", true, FULL_ROW "\nX", FULL_ROW L"\nX"},
    {"a full row and CR LF", true, FULL_ROW "\r\nX", FULL_ROW L"\nX"},
    {"the last cell does not scroll", true, "a\n" FULL_ROW, L"a\n" FULL_ROW},
    {"the one after it does", true, "a\n" FULL_ROW "X", FULL_ROW L"\nX"},
    {"a newline scrolls", true, "a\nb\n", L"b"},
    {"round to the top", false, "ab\n" FULL_ROW "X", L"Xb\n" FULL_ROW},
    {"a newline goes round too", false, "ab\ncd\nX", L"Xb\ncd"},
    {"malformed", false, "a\xe2\x82z\xff\xc3\xa9", L"a�z�é"},
    {"not in the font", false, "a漢😀b", L"a??b"},
};

Test(print, controls_wrapping_and_scrolling)
{
    struct lcd *lcd = rig_open("bo1602d");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        lcd_set_scrolling(lcd, cases[i].scrolls);
        lcd_clear(lcd);
        lcd_print(lcd, cases[i].text);
        expect_shown(cases[i].want, cases[i].name);

        lcd_clear(lcd);
        for (const char *byte = cases[i].text; *byte; byte++)
            lcd_print_byte(lcd, *byte);
        expect_shown(cases[i].want, cases[i].name);
    }
}

/* In its memory, the first row runs on into the third. */
Test(print, four_rows_wrap_in_reading_order)
{
    lcd_print(rig_open("bc2004b-4"), "aaaaaaaaaaaaaaaaaaaabbbbbbbbbbbbbbbbbbbbccccccccccccccccccccd");
    expect_shown(L"aaaaaaaaaaaaaaaaaaaa\nbbbbbbbbbbbbbbbbbbbb\ncccccccccccccccccccc\nd", "20x4");
}

Test(print, moving_onto_the_last_cell_cancels_the_wrap)
{
    struct lcd *lcd = rig_open("bo1602d");
    lcd_print(lcd, FULL_ROW);
    lcd_move(lcd, 15, 0);
    lcd_print(lcd, "X");
    expect_shown(L"0123456789abcdeX", "moved");
}

Test(print, the_visible_cursor_follows)
{
    struct lcd *lcd = rig_open("bo2002a");
    lcd_set(lcd, LCD_CURSOR, 1);
    lcd_print(lcd, "\nżó");
    const struct glass *glass = display_look();
    cr_expect(glass->cursor && glass->cursor_column == 2 && glass->cursor_row == 1);
}

Test(print, raw_codes_wrap_and_are_never_controls)
{
    struct lcd *lcd = rig_open("bo1602d");
    lcd_set_glyph(lcd, 0, font_glyph(L'♥'));
    lcd_move(lcd, 14, 0);
    lcd_write(lcd, "\\\0\x1b\x7e", 4);
    lcd_print(lcd, "\uE000");
    expect_shown(L"              ¥♥\nΥ→♥", "raw");
}

Test(print, the_graphic_panel_shows_the_whole_font)
{
    struct lcd *lcd = rig_open("bo9864b");
    size_t count, cells = lcd_columns(lcd) * lcd_rows(lcd);
    const struct font_entry *font = font_entries(&count);
    for (size_t first = 0; first < count; first += cells) {
        size_t end = first + cells < count ? first + cells : count;
        for (size_t i = first; i < end; i++)
            lcd_print_char(lcd, font[i].unicode);
        display_look();
        for (size_t i = first; i < end; i++)
            cr_assert(cell_shows(i % lcd_columns(lcd), i % cells / lcd_columns(lcd), font[i].unicode),
                      "U+%04X", font[i].unicode);
    }
}
