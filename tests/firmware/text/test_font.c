/* The font and the ROM tables, as fontgen gives them to the firmware. */
#include <criterion/criterion.h>
#include <ctype.h>
#include <iconv.h>
#include <locale.h>
#include <string.h>
#include <wchar.h>

#include "lcd/text/font.h"
#include "spec/font.h"
#include "support/command.h"

extern const struct lcd_rom lcd_rom_hd44780_a00, lcd_rom_hd44780_a02, lcd_rom_st7032_0d, lcd_rom_st7036_0a,
    lcd_rom_st7066u_cyrillic;

static const struct {
    const char *name;
    const struct lcd_rom *rom;
} roms[] = {
    {"hd44780-a00", &lcd_rom_hd44780_a00},
    {"hd44780-a02", &lcd_rom_hd44780_a02},
    {"st7032-0d", &lcd_rom_st7032_0d},
    {"st7036-0a", &lcd_rom_st7036_0a},
    {"st7066u-cyrillic", &lcd_rom_st7066u_cyrillic},
};

static int glyph_of(uint32_t unicode)
{
    bool found;
    int glyph = lcd_font_find(unicode, &found);
    cr_assert(found, "the font lacks U+%04X", unicode);
    return glyph;
}

static const struct {
    uint32_t first, last;
} promised[] = {
    {0x20, 0x7e},     {0xa0, 0x17f},    {0x384, 0x386},   {0x388, 0x38a},   {0x38c, 0x38c},
    {0x38e, 0x3a1},   {0x3a3, 0x3ce},   {0x400, 0x45f},   {0x490, 0x491},   {0x20ac, 0x20ac},
    {0x2126, 0x2126}, {0x2190, 0x2199}, {0x2580, 0x259f}, {0xfffd, 0xfffd},
};

Test(font, covers_the_promised_ranges)
{
    static const uint8_t blank[LCD_GLYPH_ROWS];
    for (size_t i = 0; i < COUNT_OF(promised); i++)
        for (uint32_t unicode = promised[i].first; unicode <= promised[i].last; unicode++) {
            cr_assert_not_null(font_glyph(unicode), "U+%04X", unicode);
            cr_expect_eq(!memcmp(font_glyph(unicode), blank, sizeof blank), unicode == ' ' || unicode == 0xa0,
                         "U+%04X", unicode);
        }
}

Test(font, the_firmware_finds_the_characters_of_the_font_files_and_no_others)
{
    int question_mark = glyph_of('?'), count = 0;
    for (uint32_t unicode = 0; unicode <= 0x10ffff; unicode++) {
        bool found;
        int glyph = lcd_font_find(unicode, &found);
        if (found != (font_glyph(unicode) != NULL) || glyph != (found ? count++ : question_mark))
            cr_assert_fail("U+%04X", unicode);
    }
}

Test(font, the_firmware_has_the_dots_of_all_that_a_rom_lacks)
{
    size_t count;
    const struct font_entry *font = font_entries(&count);
    for (size_t i = 0; i < COUNT_OF(roms); i++)
        for (size_t glyph = 0; glyph < count; glyph++) {
            if (lcd_rom_has(roms[i].rom, glyph))
                continue;
            uint8_t rows[LCD_GLYPH_ROWS];
            lcd_font_dots(roms[i].rom, glyph, rows);
            cr_assert_arr_eq(rows, font[glyph].rows, sizeof rows, "%s: U+%04X", roms[i].name,
                             font[glyph].unicode);
        }
}

Test(font, letters_of_one_script_look_distinct)
{
    static const uint32_t scripts[][2] = {{0x21, 0x17f}, {0x384, 0x3ce}, {0x400, 0x491}, {0xff61, 0xff9f}};
    static const wchar_t twins[] = L"\u00adĐ"; /* of the hyphen and of Ð */
    for (size_t i = 0; i < COUNT_OF(scripts); i++)
        for (uint32_t a = scripts[i][0]; a <= scripts[i][1]; a++)
            for (uint32_t b = scripts[i][0]; font_glyph(a) && !wcschr(twins, a) && b < a; b++)
                if (font_glyph(b) && !memcmp(font_glyph(a), font_glyph(b), LCD_GLYPH_ROWS))
                    cr_expect_fail("U+%04X looks like U+%04X", a, b);
}

Test(font, every_mapped_code_has_a_glyph_and_encodes_to_itself)
{
    for (size_t i = 0; i < COUNT_OF(roms); i++) {
        struct charmap map;
        struct error error;
        cr_assert(charmap_load(roms[i].name, &map, &error), "%s", error.message);
        for (int code = 0; code < 256; code++) {
            if (!map.unicode[code])
                continue;
            int glyph = glyph_of(map.unicode[code]), chosen = roms[i].rom->codes[glyph];
            cr_expect(code < 0x10 || (lcd_rom_has(roms[i].rom, glyph) && chosen >= code &&
                                      map.unicode[chosen] == map.unicode[code]),
                      "%s: 0x%02X", map.name, code);
        }
    }
}

Test(font, nothing_encodes_to_a_code_that_depends_on_the_straps)
{
    size_t count;
    font_entries(&count);
    for (size_t i = 0; i < COUNT_OF(roms); i++)
        for (size_t glyph = 0; glyph < count; glyph++)
            cr_assert_geq(roms[i].rom->codes[glyph], 0x10, "%s: glyph %zu", roms[i].name, glyph);
}

Test(font, look_alikes_and_stand_ins)
{
    static const struct {
        const struct lcd_rom *rom;
        bool has;
        const wchar_t *characters;
        const char *codes;
    } cases[] = {
        {&lcd_rom_st7066u_cyrillic, true, L"АВЕКМНОРСТХЬаеорсухІіΓΠË", "ABEKMHOPCTXbaeopcyxIi\xa1\xa8\xa2"},
        {&lcd_rom_st7066u_cyrillic, false, L"\\{|}~°€ЇїҐґў", "???????Ii\xa1\xb4y"},
        {&lcd_rom_st7036_0a, true, L"°\u2126ГПФ→←¥\u00a0’", "\xf2\x1e\x14\x19\x1c\x7e\x7f\xe6 '"},
        {&lcd_rom_st7036_0a, false, L"\\~µß↑©Жάł█", "???????\x1fl#"},
        {&lcd_rom_hd44780_a00, true, L"°µß\u2126", "\xdf\xe4\xe2\xf4"},
        {&lcd_rom_hd44780_a02, true, L"\\~ГФμ", "\\~\x92\xd8\xb5"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        cr_assert_eq(wcslen(cases[i].characters), strlen(cases[i].codes));
        for (size_t k = 0; cases[i].characters[k]; k++) {
            int glyph = glyph_of(cases[i].characters[k]);
            cr_expect(lcd_rom_has(cases[i].rom, glyph) == cases[i].has &&
                          cases[i].rom->codes[glyph] == (uint8_t)cases[i].codes[k],
                      "case %zu: U+%04X gives 0x%02X", i, cases[i].characters[k], cases[i].rom->codes[glyph]);
        }
    }
}

Test(font, latin_stand_ins_are_the_c_librarys_transliterations)
{
    cr_assert(setlocale(LC_CTYPE, "C.UTF-8"));
    iconv_t to_ascii = iconv_open("ASCII//TRANSLIT", "WCHAR_T");
    const struct lcd_rom *rom = &lcd_rom_st7066u_cyrillic;
    int compared = 0;
    for (wchar_t letter = 0xc0; letter <= 0x17f; letter++) {
        char plain[8] = {0}, *in = (char *)&letter, *out = plain;
        size_t in_left = sizeof letter, out_left = sizeof plain - 1;
        iconv(to_ascii, &in, &in_left, &out, &out_left);
        int glyph = glyph_of(letter);
        if (!isalpha(plain[0]) || plain[1] || lcd_rom_has(rom, glyph) || letter == L'×')
            continue;
        cr_expect_eq(rom->codes[glyph], plain[0], "U+%04X", letter);
        compared++;
    }
    iconv_close(to_ascii);
    cr_expect_gt(compared, 160);
}

Test(font, fontgen_names_the_mistake_in_a_table)
{
    static const char *const cases[][2] = {
        {"; comment\nU+0041 A\n", "table:2: \"A\" is not a code point"},
        {"U+0041 U+00C0x\n", "table:1: \"U+00C0x\" is not a code point"},
        {"U+0041 U+4E00\n", "table:1: the font has no U+4E00"},
        {"U+0041 U+0410\nU+0042 U+0410\n", "table:2: U+0410 is listed twice"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct outcome outcome =
            run("build/tools/fontgen %s constraints/fonts/fallbacks.txt", scratch_file("table", cases[i][0]));
        cr_expect_eq(outcome.status, EXIT_UNUSABLE);
        expect_contains(outcome.err, cases[i][1]);
    }
}
