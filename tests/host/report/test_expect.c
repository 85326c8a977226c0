#include <criterion/criterion.h>

#include "report/expected_screen.h"
#include "report/wording.h"
#include "sample.h"
#include "support/command.h"

/* Empty if the screen matches. */
static const char *compare(const struct sample *sample, const char *file)
{
    static struct expected_screen expected;
    struct error error;
    if (!expected_screen_load(&expected, scratch_file("screen.txt", file), &sample->panel, &error))
        return text_of("refused: %s", strstr(error.message, "screen.txt"));
    return expected_screen_matches(&expected, &sample->result.glass, &error) ? ""
                                                                             : text_of("%s", error.message);
}

static void expect_start(const char *text, const char *start)
{
    cr_expect(*start ? strncmp(text, start, strlen(start)) == 0 : !*text, "'%s', not '%s'", text, start);
}

Test(expect, rows_of_text)
{
    static const struct {
        const char *file, *outcome;
    } cases[] = {
        {"21\u00b0 \\0\\\\\n", ""},
        {"21\u00b0 \ue000\\\\", ""},
        {"\xef\xbb\xbf"
         "21\u00b0 \\0\\\\                  \r\n\r\n\r\n",
         ""},
        {"\\?\\?\u00b0 \\?\\\\\n", ""},
        {"21o", "row 1, column 3 shows '\u00b0' (U+00B0), not 'o'. The row is \"21\u00b0 \\0\\\\  "},
        {"21\u00b0 \\1\\\\", "row 1, column 5 shows '\\0', not '\\1'"},
        {"21\u00b0 \\0\\\\\n x", "row 2, column 2 shows ' ', not 'x'"},
        {"\n", "row 1, column 1 shows '2', not ' '"},
        {"", "refused: screen.txt is empty"},
        {"a\nb\nc\n", "refused: screen.txt:3: bo1602d has only 2 rows"},
        {"\n0123456789abcdefg", "refused: screen.txt:2: this row is longer than the 16 columns"},
        {"a\\", "refused: screen.txt:1: a backslash"},
        {"\\8", "refused: screen.txt:1: a backslash"},
        {"a\tb", "refused: screen.txt:1: no panel shows the control character U+0009"},
        {"#\n#\n#\n#\n#\n", "refused: screen.txt:1: found 1 dot, but bo1602d needs 16 rows of 80"},
    };
    struct sample *sample = sample_of("bo1602d");
    sample_write(sample, 0, "21\u00b0 \ue000\\");
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_start(compare(sample, cases[i].file), cases[i].outcome);
}

Test(expect, a_character_matches_its_look_alike_or_the_glyph_that_draws_it)
{
    struct sample *sample = sample_of("hd44780");
    sample_write(sample, 0, "21\uff9f \ue003");
    memcpy(sample->result.glass.glyphs[3], font_glyph(0x20ac), GLASS_CELL_HEIGHT);
    expect_start(compare(sample, "21\u00b0 \u20ac"), "");
    expect_start(compare(sample, "21\u00b7 \u20ac"), "row 1, column 3");
    expect_start(compare(sample, "21\u00b0 \u00a3"), "row 1, column 5");
}

Test(expect, text_that_looks_like_dots_is_text)
{
    struct sample *sample = sample_of("bo1602d");
    sample_write(sample, 0, "####....");
    sample_write(sample, 1, "##......");
    expect_start(compare(sample, "####....\n##......\n"), "");
}

Test(expect, rows_of_dots)
{
    static const char *const panels[] = {"bo9864b", "bc2004b"};
    for (size_t i = 0; i < COUNT_OF(panels); i++) {
        struct sample *sample = sample_of(panels[i]);
        struct glass *glass = &sample->result.glass;
        glass->dots[9][20] = 1;
        const char *file = "", *short_file = "";
        for (int y = 0; y < glass->height; y++) {
            short_file = file;
            file = text_of("%s%s\n", file, glass_dot_row(glass, y).text);
        }
        expect_start(compare(sample, file), "");
        expect_start(compare(sample, short_file),
                     text_of("refused: screen.txt:%d: found 0 dots", glass->height));
        expect_start(compare(sample, text_of("%s#\n", file)), "refused");

        glass->dots[9][20] = 0;
        glass->dots[30][0] = 1;
        expect_start(compare(sample, file),
                     "the dot at row 10, column 21 is clear, not dark (2 wrong dots in all)");
    }
    expect_start(compare(sample_of("bo9864b"), "Hello\n"),
                 "refused: screen.txt:1: bo9864b is a graphic panel");
}
