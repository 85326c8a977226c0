#include <criterion/criterion.h>
#include <locale.h>
#include <stdlib.h>
#include <wchar.h>

#include "base/error.h"
#include "lcd/text/utf8.h"

enum { MOST = 32 };

static void decode_stream(const char *bytes, wchar_t *out)
{
    struct lcd_utf8 decoder = {0};
    do { /* the final NUL too, which ends a truncated sequence */
        uint32_t characters[2];
        int count = lcd_utf8_feed(&decoder, *bytes, characters);
        for (int i = 0; i < count; i++)
            *out++ = characters[i];
    } while (*bytes++);
}

static void decode_string(const char *bytes, wchar_t *out)
{
    while ((*out++ = lcd_utf8_next(&bytes)))
        ;
}

static bool both_decode(const char *bytes, const wchar_t *want)
{
    wchar_t stream[MOST], string[MOST];
    decode_stream(bytes, stream);
    decode_string(bytes, string);
    return wcscmp(stream, want) == 0 && wcscmp(string, want) == 0;
}

/* The first four are tables 3-8 to 3-11 of The Unicode Standard. */
Test(utf8, malformed_input_takes_nothing_along)
{
    static const struct {
        const char *name, *bytes;
        const wchar_t *want;
    } cases[] = {
        {"overlong", "\xc0\xaf\xe0\x80\xbf\xf0\x81\x82\x41", L"��������A"},
        {"surrogates", "\xed\xa0\x80\xed\xbf\xbf\xed\xaf\x41", L"��������A"},
        {"out of range", "\xf4\x91\x92\x93\xff\x41\x80\xbf\x42", L"�����A��B"},
        {"truncated", "\xe1\x80\xe2\xf0\x91\x92\xf1\xbf\x41", L"����A"},
        {"just overlong", "\xc1\xbf\xe0\x9f\xbf\xf0\x8f\xbf\xbf", L"���������"},
        {"just too high", "\xf4\x90\x80\x80\xf5\x80", L"������"},
        {"cut by a good sequence", "\xe2\x82\xc3\xa9", L"�é"},
        {"cut by a control", "\xc3\n", L"�\n"},
        {"cut by the end", "x\xf0\x9f\x94", L"x�"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        cr_expect(both_decode(cases[i].bytes, cases[i].want), "%s", cases[i].name);
}

Test(utf8, every_character_decodes_as_the_c_library_encodes_it)
{
    cr_assert(setlocale(LC_CTYPE, "C.UTF-8"));
    for (wchar_t unicode = 1; unicode <= 0x10ffff; unicode = unicode == 0xd7ff ? 0xe000 : unicode + 1) {
        char bytes[MOST] = {0};
        if (wctomb(bytes, unicode) < 0 || !both_decode(bytes, (wchar_t[]){unicode, 0}))
            cr_assert_fail("U+%04X", unicode);
    }
}
