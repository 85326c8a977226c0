#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "spec/font.h"
#include "support/command.h"

static struct error error;

Test(font, rom_codes_are_the_datasheets)
{
    static const struct {
        const char *rom;
        uint8_t code;
        uint32_t unicode;
    } cases[] = {
        {"hd44780-a00", 0x5C, 0xA5}, {"hd44780-a02", 0x5C, '\\'},       {"hd44780-a00", 0x80, 0},
        {"st7032-0d", 0x7E, 0x2192}, {"st7066u-cyrillic", 0xB1, 0x42F}, {"st7036-0a", 0x23, '#'},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct charmap map;
        cr_assert(charmap_load(cases[i].rom, &map, &error), "%s", error.message);
        cr_expect_str_eq(map.name, cases[i].rom);
        cr_expect_eq(map.unicode[cases[i].code], cases[i].unicode, "%s", cases[i].rom);
    }
}

Test(font, a_mistake_in_a_map_gets_its_line)
{
    static const char *const cases[][2] = {
        {"# x\n0x100 U+0041", "m:2: expected a ROM code"},
        {"0x41 A", "m:1: expected a ROM code"},
        {"0x41 U+0041\n0x41 U+0042", "m:2: code 0x41 is given twice"},
        {"same-as nothing", "m:1: unknown ROM 'nothing'"},
        {"same-as hd44780-a00\n0x41 U+0041", "m:2: nothing may follow"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct charmap map;
        cr_assert_not(charmap_parse("m", cases[i][0], &map, &error), "%s", cases[i][0]);
        expect_contains(error.message, cases[i][1]);
    }
}

#define SEVEN(row) row row row row row row row

Test(font, glyphs_are_sorted_and_bit_4_is_the_left_dot)
{
    struct font font = {0};
    cr_assert(font_parse("g", "; x\nU+0042 U+0041\n#....  ...##\n\n" SEVEN("..... .#...\n"), &font, &error));
    cr_assert_eq(font.count, 2);
    cr_expect_eq(font.entries[0].unicode, 'A');
    cr_expect_arr_eq(font.entries[0].rows, ((uint8_t[]){3, 8, 8, 8, 8, 8, 8, 8}), 8);
    cr_expect_arr_eq(font.entries[1].rows, ((uint8_t[8]){0x10}), 8);
    free(font.entries);
}

Test(font, a_mistake_in_a_drawing_gets_its_line)
{
    static const char *const cases[][2] = {
        {"A", "g:1: expected up to 16 code points"},
        {SEVEN("U+1 U+2 U+3 "), "g:1: expected up to 16 code points"},
        {"U+41 U+42\n.....", "g:2: expected 2 groups"},
        {"U+41\n......", "g:2: expected 1 groups"},
        {"U+41\n" SEVEN(".....\n"), "g:8: the last block has 7 rows"},
        {"U+41 U+41\n..... .....\n" SEVEN("..... .....\n"), "g:1: U+0041 is drawn twice"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct font font = {0};
        cr_expect_not(font_parse("g", cases[i][0], &font, &error), "%s", cases[i][0]);
        expect_contains(error.message, cases[i][1]);
        free(font.entries);
    }
}

Test(font, every_listed_glyph_is_found_and_no_other)
{
    size_t count;
    const struct font_entry *entries = font_entries(&count);
    cr_assert_gt(count, 95);
    for (size_t i = 0; i < count; i++)
        cr_assert_eq(font_glyph(entries[i].unicode), entries[i].rows);
    cr_expect_null(font_glyph(0x10FFFF));
}
