#include <criterion/criterion.h>
#include <limits.h>
#include <string.h>

#include "display.h"

TestSuite(widgets, .fini = rig_close);

/* The dots of a bar, or -1 unless they are one solid block from the left or the bottom. */
static int bar_length(int column, int row, int cells, bool vertical)
{
    int length = 0, across = vertical ? 5 : 8, along = vertical ? 8 : 5;
    for (int at = 0; at < cells * along; at++) {
        uint8_t rows[LCD_GLYPH_ROWS];
        cell_dots(vertical ? column : column + at / 5, vertical ? row + cells - 1 - at / 8 : row, rows);
        int dark = 0;
        for (int i = 0; i < across; i++)
            dark += vertical ? rows[7 - at % 8] >> i & 1 : rows[i] >> (4 - at % 5) & 1;
        if (dark && (dark != across || length != at))
            return -1;
        length += dark != 0;
    }
    return length;
}

Test(widgets, bars_show_every_length_on_every_panel)
{
    for (int panel = 0; panel < PANEL_COUNT; panel++) {
        struct lcd *lcd = rig_open(panel_names[panel]);
        for (int step = 0; step <= 34; step++) {
            int value = step <= 17 ? step : 34 - step;
            lcd_hbar(lcd, 2, 1, 3, value, 15);
            lcd_vbar(lcd, 0, 0, 2, value, 16);
            display_look();
            cr_assert_eq(bar_length(2, 1, 3, false), value < 15 ? value : 15, "%s", panel_names[panel]);
            cr_assert_eq(bar_length(0, 0, 2, true), value < 16 ? value : 16, "%s", panel_names[panel]);
        }
    }
}

Test(widgets, bars_round_and_clamp)
{
    static const int cases[][3] = {
        {50, 100, 25},
        {1, 101, 0},
        {1, 99, 1},
        {-5, 10, 0},
        {INT_MIN, 1, 0},
        {INT_MAX, 1, 50},
        {INT_MAX / 5, INT_MAX, 10},
    };
    struct lcd *lcd = rig_open("bc2004b-4");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        lcd_hbar(lcd, 0, 0, 10, cases[i][0], cases[i][1]);
        display_look();
        cr_expect_eq(bar_length(0, 0, 10, false), cases[i][2], "%d of %d", cases[i][0], cases[i][1]);
    }
}

/* Seven different ends and the full block are more than six slots can hold. */
Test(widgets, a_bar_chart_is_never_more_than_a_dot_out)
{
    for (int panel = 0; panel < PANEL_COUNT; panel++) {
        struct lcd *lcd = rig_open(panel_names[panel]);
        int tolerance = rig.panel.glyph_slots == 6, values[16];
        srand48(panel);
        for (int frame = 0; frame < 15; frame++) {
            for (int column = 0; column < 16; column++) {
                values[column] = frame ? random_between(0, 16) : column + 1;
                lcd_vbar(lcd, column, 0, 2, values[column], 16);
            }
            display_look();
            for (int column = 0; column < 16; column++) {
                int length = bar_length(column, 0, 2, true);
                cr_assert(length >= 0 && abs(length - values[column]) <= tolerance, "%s, frame %d: %d for %d",
                          panel_names[panel], frame, length, values[column]);
            }
        }
    }
}

Test(widgets, with_no_slots_they_use_the_rom)
{
    struct lcd *lcd = rig_open("bo1602d");
    lcd_reserve_glyphs(lcd, 0x3f);
    lcd_hbar(lcd, 0, 0, 4, 12, 20);
    lcd_hbar(lcd, 0, 1, 4, 13, 20);
    lcd_big_digits(lcd, 5, 0, 2, "2:7");
    expect_shown(L"##   ==#.--#\n###  #__.  #", "no slots");
}

static bool is_dark(int column, int row, int dot_row)
{
    uint8_t rows[LCD_GLYPH_ROWS];
    cell_dots(column, row, rows);
    return rows[dot_row] == 0x1f;
}

/* The lit segments' names, read off the glass. */
static const char *segments_at(int column, int height)
{
    static char names[8];
    int waist = (height - 1) / 2, last = height - 1;
    const int probes[7][3] = {{1, 0, 0},    {2, 0, 3}, {2, last, 3}, {1, last, 7},
                              {0, last, 3}, {0, 0, 3}, {1, waist, 7}};
    char *end = names;
    for (int i = 0; i < 7; i++)
        if (is_dark(column + probes[i][0], probes[i][1], probes[i][2]))
            *end++ = 'a' + i;
    *end = '\0';
    return names;
}

Test(widgets, big_digits_light_the_usual_seven_segments)
{
    static const char characters[] = "0123456789- ";
    static const char *const want[] = {"abcdef", "bc",  "abdeg",   "abcdg",  "bcfg", "acdfg",
                                       "acdefg", "abc", "abcdefg", "abcdfg", "g",    ""};
    for (int panel = 0; panel < PANEL_COUNT; panel++) {
        struct lcd *lcd = rig_open(panel_names[panel]);
        for (int height = 2; height <= lcd_rows(lcd); height++)
            for (int first = 0; first < 12; first += 4) {
                const char *c = characters + first;
                cr_assert_eq(lcd_big_digits(lcd, 0, 0, height, (char[]){c[0], c[1], ':', c[2], c[3], 0}),
                             LCD_OK);
                display_look();
                for (int i = 0; i < 4; i++)
                    cr_assert_str_eq(segments_at(4 * i, height), want[first + i], "%s, height %d: '%c'",
                                     panel_names[panel], height, c[i]);
            }
    }
}

Test(widgets, big_digits_width)
{
    cr_expect_eq(lcd_big_digits_width(""), 0);
    cr_expect_eq(lcd_big_digits_width("12:34"), 15);
    cr_expect_eq(lcd_big_digits_width("-1.5"), 11);
    cr_expect_eq(lcd_big_digits_width("1a"), -1);
}

Test(widgets, a_label_is_cut_or_padded_to_its_box)
{
    struct lcd *lcd = rig_open("bo1602d");
    lcd_print(lcd, "[xxxxx]\n[xxxxx]");
    lcd_label(lcd, 1, 0, 5, "ż\nó");
    lcd_label(lcd, 1, 1, 5, "żółty ser");
    lcd_print(lcd, "!");
    expect_shown(L"[żó   ]\n[żółty]!", "labels");
}

Test(widgets, a_label_gets_the_slots_of_the_text_that_it_replaces)
{
    struct lcd *lcd = rig_open("bo1602d");
    lcd_label(lcd, 0, 0, 12, "      ąćęłńś");
    lcd_label(lcd, 0, 0, 12, "ĄĆĘŁŃŚ");
    expect_shown(L"ĄĆĘŁŃŚ", "replaced");
}

Test(widgets, a_marquee_goes_round_on_every_panel)
{
    static const wchar_t tape[] = L"ąćęłńśźżĄĆ€   ąćęłń"; /* more glyphs than any panel has slots */
    for (int panel = 0; panel < PANEL_COUNT; panel++) {
        struct lcd *lcd = rig_open(panel_names[panel]);
        for (uint32_t step = UINT32_MAX - 16; step; step++) {
            wchar_t want[8] = L" ";
            lcd_marquee(lcd, 1, 0, 6, "ąćęłńśźżĄĆ€", step);
            expect_shown(wcsncat(want, tape + step % 14, 6), panel_names[panel]);
        }
        lcd_marquee(lcd, 1, 0, 6, "fitted", 3);
        expect_shown(L" fitted", panel_names[panel]);
    }
}

Test(widgets, a_bad_box_changes_nothing)
{
    static const int boxes[][3] = {{-1, 0, 2}, {0, -1, 2},      {16, 0, 2},      {0, 2, 2},
                                   {0, 0, -1}, {0, 0, INT_MAX}, {INT_MAX, 0, 2}, {0, INT_MIN, 2}};
    struct lcd *lcd = rig_open("bo1602d");
    for (size_t i = 0; i < COUNT_OF(boxes); i++) {
        int column = boxes[i][0], row = boxes[i][1], size = boxes[i][2];
        cr_expect_eq(lcd_label(lcd, column, row, size, "text"), LCD_OUT_OF_RANGE);
        cr_expect_eq(lcd_marquee(lcd, column, row, size, "text", 1), LCD_OUT_OF_RANGE);
        cr_expect_eq(lcd_hbar(lcd, column, row, size, 1, 1), LCD_OUT_OF_RANGE);
        cr_expect_eq(lcd_vbar(lcd, column, row, size, 1, 1), LCD_OUT_OF_RANGE);
        cr_expect_eq(lcd_big_digits(lcd, column, row, size, "8"), LCD_OUT_OF_RANGE);
    }
    cr_expect_eq(lcd_hbar(lcd, 0, 0, 2, 1, 0), LCD_OUT_OF_RANGE);
    cr_expect_eq(lcd_big_digits(lcd, 0, 0, 1, "8"), LCD_OUT_OF_RANGE);
    cr_expect_eq(lcd_big_digits(lcd, 0, 0, 2, "8x"), LCD_OUT_OF_RANGE);
    cr_expect_eq(lcd_big_digits(lcd, 0, 0, 2, "88888"), LCD_OUT_OF_RANGE);
    expect_shown(L"", "refused");
}
