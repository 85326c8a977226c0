#include <criterion/criterion.h>
#include <stdlib.h>

#include "base/text_input.h"
#include "support/command.h"

#define BYTES(text) text, sizeof text - 1

Test(text_input, gives_clean_utf8)
{
    static const struct {
        const char *name, *bytes;
        size_t size;
        const char *text;
    } cases[] = {
        {"empty", BYTES(""), ""},
        {"no last line end", BYTES("a\nb"), "a\nb\n"},
        {"CRLF and CR", BYTES("a\r\n\r\nb\rc\r"), "a\n\nb\nc\n"},
        {"UTF-8 mark",
         BYTES("\xef\xbb\xbf\xc2\xb0"
               "C"),
         "°C\n"},
        {"UTF-16LE", BYTES("\xff\xfe\xb0\0C\0\r\0\n\0"), "°C\n"},
        {"UTF-16BE with a pair", BYTES("\xfe\xff\xd8\x3d\xde\x00"), "😀\n"},
        {"UTF-16LE unmarked", BYTES("H\0i\0"), "Hi\n"},
        {"UTF-16BE unmarked", BYTES("\0H\0i"), "Hi\n"},
        {"UTF-16 cut in a unit", BYTES("\xff\xfeH\0i"), "H\n"},
        {"UTF-32", BYTES("\xff\xfe\0\0H\0\0\0"), "H\n"},
        {"Windows-1252", BYTES("5 \xb5s \x80 \x81"), "5 µs € \ufffd\n"},
        {"an overlong form is not UTF-8", BYTES("\xc0\xaf"), "À¯\n"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct error error;
        char *text = text_read_file(scratch_bytes("text", cases[i].bytes, cases[i].size), 100, &error);
        cr_expect_str_eq(text ? text : error.message, cases[i].text, "%s", cases[i].name);
        free(text);
    }
}

Test(text_input, characters_and_line_ends_survive_every_block_boundary)
{
    enum { LINES = 70000 }; /* of 7 bytes, so that blocks end at each place in a line */
    char *bytes = allocate(LINES, 8), *wanted = allocate(LINES, 7), *in = bytes, *out = wanted;
    for (int i = 0; i < LINES; i++) {
        in = stpcpy(in, "a😀\r\n");
        out = stpcpy(out, "a😀\n");
    }
    const char *narrow = scratch_file("narrow", bytes), *wide = scratch_path("wide");
    run_ok("iconv -f UTF-8 -t UTF-16 %s > %s", narrow, wide);
    for (int i = 0; i < 2; i++) {
        struct error error;
        char *text = text_read_file(i ? wide : narrow, 1 << 20, &error);
        cr_expect(text && strcmp(text, wanted) == 0);
        free(text);
    }
    free(bytes);
    free(wanted);
}

Test(text_input, refuses_with_the_cause)
{
    const struct {
        const char *path, *cause;
    } cases[] = {
        {scratch_path("missing"), "missing: cannot open it"},
        {"tests", "tests: cannot read it"},
        {scratch_bytes("binary", BYTES("ab\0\0cd")), "binary: expected text"},
        {scratch_bytes("lone", BYTES("\xff\xfe\x00\xdc"
                                     "a\0")),
         "not valid UTF-16LE"},
        {scratch_file("long", "12345678901"), "at most 10 bytes"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct error error;
        cr_assert_null(text_read_file(cases[i].path, 10, &error));
        expect_contains(error.message, cases[i].cause);
    }
}
