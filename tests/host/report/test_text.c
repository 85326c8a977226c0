#include <criterion/criterion.h>
#include <stdlib.h>

#include "base/utf8.h"
#include "model/catalog.h"
#include "sample.h"
#include "support/command.h"

static void use_utf8(void)
{
    setenv("LC_ALL", "C.UTF-8", 1);
    setenv("TERM", "xterm", 1);
}

TestSuite(text, .init = use_utf8);

static int widest_line(const char *text)
{
    int widest = 0;
    for (int width = 0; *text; widest = width > widest ? width : widest)
        width = utf8_next(&text) == '\n' ? 0 : width + 1;
    return widest;
}

Test(text, shows_the_screen_and_ends_with_the_verdict)
{
    struct sample *sample = sample_of("bo1602d");
    sample_write(sample, 0, "Hello");
    sample_find(sample, "busy", SEVERITY_ERROR, "Wait longer.");
    const char *text = sample_text(sample, report_text);
    expect_contains(text, "│Hello           │\n");
    expect_contains(text, "error busy (3 times, first at 1.500000 ms)\n    Wait longer.\n");
    expect_contains(text, "reset-wait*");
    expect_contains(text, "tr: a logic capture has no edges");
    cr_expect_str_eq(strstr(text, "Verdict"),
                     "Verdict: FAIL (1 error, 0 warnings; 3 of 5 timing rows measured)\n");
    cr_expect_null(strchr(text, '\033'), "a file gets no colour");
    cr_expect_null(strstr(text, "▀"), "plain text needs no dots");
}

Test(text, an_unmeasured_row_does_not_say_pass)
{
    const char *path = sample_file(sample_of("bo2002a"), report_text);
    cr_expect_str_eq(run_ok("grep tSU %s | tr -s ' '", path), " tSU;STA min 600 ns not measured\n");
}

Test(text, user_glyphs_and_graphics_are_drawn_as_dots)
{
    struct sample *sample = sample_of("bo1602d");
    sample_write(sample, 0, "\ue000");
    const char *text = sample_text(sample, report_text);
    expect_contains(text, "│₀  ");
    expect_contains(text, "│▀▄   ");
    expect_contains(text, "│  ▀▄ ");

    sample = sample_of("bo9864b");
    sample->result.glass.dots[63][97] = 1;
    expect_contains(sample_text(sample, report_text), " ▄│\n└");
}

Test(text, a_user_glyph_that_draws_a_known_character_is_shown_as_that)
{
    struct sample *sample = sample_of("bo1602d");
    sample_write(sample, 0, "\ue000");
    for (int y = 0; y < GLASS_CELL_HEIGHT; y++)
        for (int x = 0; x < GLASS_CELL_WIDTH; x++)
            sample->result.glass.dots[y][x] = font_glyph(0x20ac)[y] >> (4 - x) & 1;
    expect_contains(sample_text(sample, report_text), "│€  ");
}

Test(text, every_panel_fits_100_columns_in_either_locale)
{
    for (size_t i = 0; panel_builtin_name(i); i++)
        for (int ascii = 0; ascii < 2; ascii++) {
            setenv("LC_ALL", ascii ? "C" : "C.UTF-8", 1);
            struct sample *sample = sample_of(panel_builtin_name(i));
            sample_write(sample, 0, "\ue000\u00e9");
            sample_find(sample, "long", SEVERITY_ERROR, text_of("%0300d and some words", 0));
            sample->report.input = text_of("%0250d", 0);
            const char *text = sample_text(sample, report_text);
            cr_expect_leq(widest_line(text), 100, "%s", text);
            for (const char *next = text; ascii && *next; next++)
                cr_assert_lt((unsigned char)*next, 0x80, "%s", text);
        }
}

static const char awkward[] =
    "<b>&\"']]>\033[2J\a\n\xff\xc0\xaf\xed\xa0\x80\xc2\x9b\xe2\x80\xae\xef\xbf\xbf\u00e9";
static const char spelled[] = "\\x1b[2J\\x07\\x0a\\xff\\xc0\\xaf\\xed\\xa0\\x80\\u009b\\u202e\\uffff\u00e9";

static struct sample *awkward_sample(void)
{
    struct sample *sample = sample_of("bo2002a");
    sample->report.input = awkward;
    strcpy(sample->panel.name, "<b>\033");
    strcpy(sample->note.message, awkward);
    sample_find(sample, "nack", SEVERITY_ERROR, awkward);
    sample_write(sample, 0, "<b>&\033");
    return sample;
}

Test(text, users_text_stays_text_in_every_format)
{
    bool (*const formats[])(const struct report *, FILE *) = {report_text, report_json, report_junit,
                                                              report_html};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        const char *text = sample_text(awkward_sample(), formats[i]);
        for (const char *next = text; *next;) {
            int32_t character = utf8_next(&next);
            cr_assert(character == '\n' || (character >= ' ' && character != 0x9b && character != 0x202e),
                      "format %zu holds character %d", i, character);
        }
        if (formats[i] != report_json)
            expect_contains(text, spelled);
    }
}

Test(text, users_markup_is_not_markup)
{
    const char *path = sample_file(awkward_sample(), report_junit);
    cr_expect_str_eq(run_ok("xmllint --xpath 'string(//failure/@message)' %s", path),
                     text_of("<b>&\"']]>%s\n", spelled));

    const char *page = sample_text(awkward_sample(), report_html);
    cr_expect(!strstr(page, "<b>&") && !strstr(page, "<b>\\"));

    json_t *root = parse_json(sample_text(awkward_sample(), report_json));
    cr_expect_str_eq(
        json_string_value(json_object_get(root, "input")),
        "<b>&\"']]>\033[2J\a\n\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\xc2\x9b\xe2\x80\xae\xef\xbf\xbf\u00e9");
}
