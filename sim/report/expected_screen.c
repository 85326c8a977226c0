#include "report/expected_screen.h"

#include <stdlib.h>
#include <string.h>

#include "base/text_input.h"
#include "base/utf8.h"
#include "check/rule.h"
#include "report/safe_text.h"
#include "report/wording.h"

enum { MAX_FILE_BYTES = 64 * 1024, ANY_CHARACTER = 0 };

/* Cuts the next line off *rest, without its trailing spaces. */
static char *take_line(char **rest)
{
    char *line = strsep(rest, "\n");
    for (size_t length = strlen(line); length && line[length - 1] == ' '; length--)
        line[length - 1] = '\0';
    return line;
}

static bool read_cell(const char **next, uint32_t *cell, struct error *error)
{
    int32_t character = utf8_next(next);
    if (!is_printable(character))
        return fail(error, "no panel shows the control character U+%04X", (unsigned)character);
    *cell = (uint32_t)character;
    if (character != '\\')
        return true;

    char escaped = *(*next)++;
    if (escaped >= '0' && escaped <= '7')
        *cell = GLASS_USER_GLYPH + (uint32_t)(escaped - '0');
    else if (escaped == '?')
        *cell = ANY_CHARACTER;
    else if (escaped != '\\')
        return fail(error, "a backslash must begin \\0 to \\7 (a user glyph), \\? (anything) or \\\\");
    return true;
}

static bool read_text_row(struct expected_screen *expected, const struct panel *panel, int row,
                          const char *line, struct error *error)
{
    if (*line && row >= panel->rows)
        return fail(error, "%s has only %s", panel->name, counted((uint64_t)panel->rows, "row").text);
    for (int column = 0; *line; column++) {
        if (column == panel->columns)
            return fail(error, "this row is longer than the %d columns of %s", panel->columns, panel->name);
        if (!read_cell(&line, &expected->text[row][column], error))
            return false;
    }
    return true;
}

static int dots_across(const struct panel *panel)
{
    return panel->columns * (panel->graphic ? 1 : GLASS_CELL_WIDTH);
}

static int dots_down(const struct panel *panel)
{
    return panel->rows * (panel->graphic ? 1 : GLASS_CELL_HEIGHT);
}

static bool read_dot_row(struct expected_screen *expected, const struct panel *panel, int y, const char *line,
                         struct error *error)
{
    size_t length = strlen(line);
    if (y >= dots_down(panel))
        return !length || fail(error, "%s has only %d rows of dots", panel->name, dots_down(panel));
    if (strspn(line, "#.?") != length)
        return fail(error, "%s is a graphic panel, so write its dots as # and .", panel->name);
    if (length != (size_t)dots_across(panel))
        return fail(error, "found %s, but %s needs %d rows of %d", counted(length, "dot").text, panel->name,
                    dots_down(panel), dots_across(panel));
    memcpy(expected->dots[y], line, length);
    return true;
}

/* No panel has enough rows of text for the two forms to be confused. */
static bool holds_dots(const char *text)
{
    int rows = 0;
    for (const char *next = text + strspn(text, " \n"); *next; next += strspn(next, " \n"), rows++) {
        next += strspn(next, "#.?");
        next += strspn(next, " ");
        if (*next && *next != '\n')
            return false;
    }
    return rows > GLASS_MAX_ROWS;
}

bool expected_screen_load(struct expected_screen *expected, const char *path, const struct panel *panel,
                          struct error *error)
{
    if (!panel_has_glass(panel))
        return fail(error, "--expect needs a panel with a screen, and %s checks the bus alone", panel->name);
    char *text = text_read_file(path, MAX_FILE_BYTES, error), *rest = text;
    if (!text)
        return false;

    expected->rom = &panel->rom;
    expected->as_dots = panel->graphic || holds_dots(text);
    for (int row = 0; row < GLASS_MAX_ROWS; row++)
        for (int column = 0; column < GLASS_MAX_COLUMNS; column++)
            expected->text[row][column] = ' ';

    bool ok = *text || fail(error, "%s is empty; to expect a blank screen, write one empty line", path);
    for (int row = 0; ok && (rest || (expected->as_dots && row < dots_down(panel))); row++) {
        const char *line = rest ? take_line(&rest) : "";
        ok = (expected->as_dots ? read_dot_row : read_text_row)(expected, panel, row, line, error) ||
             fail(error, "%s:%d: %s", path, row + 1, error->message);
    }
    free(text);
    return ok;
}

/* As the file would have them. */
static struct phrase spell(const uint32_t *cells, int count)
{
    struct phrase phrase = {""};
    char *end = phrase.text;
    for (int i = 0; i < count; i++) {
        int slot = user_glyph_slot(cells[i]);
        if (slot >= 0 || cells[i] == ANY_CHARACTER || cells[i] == '\\')
            *end++ = '\\';
        end = utf8_append(end, slot >= 0 ? '0' + (uint32_t)slot : cells[i] == ANY_CHARACTER ? '?' : cells[i]);
    }
    return phrase;
}

/* With its code where it might be taken for another character. */
static struct phrase name_cell(uint32_t cell)
{
    struct phrase phrase = phrase_of("'%s'", spell(&cell, 1).text);
    if (cell > '~' && user_glyph_slot(cell) < 0)
        phrase_add(&phrase, " ", "(U+%04X)", (unsigned)cell);
    return phrase;
}

static bool rom_has(const struct charmap *rom, uint32_t character)
{
    for (size_t code = 0; code < COUNT_OF(rom->unicode); code++)
        if (rom->unicode[code] == character)
            return true;
    return false;
}

/* As a program would print it: by the ROM's look-alike if the ROM lacks it, or by a glyph that draws it. */
static bool cell_matches(const struct expected_screen *expected, const struct glass *glass, uint32_t wanted,
                         uint32_t shown)
{
    if (wanted == ANY_CHARACTER || wanted == shown)
        return true;
    int slot = user_glyph_slot(shown);
    if (slot < 0)
        return font_look_alike(wanted, shown) && !rom_has(expected->rom, wanted);
    const uint8_t *dots = font_glyph(wanted);
    return dots && memcmp(dots, glass->glyphs[slot], GLASS_CELL_HEIGHT) == 0;
}

static bool text_matches(const struct expected_screen *expected, const struct glass *glass,
                         struct error *difference)
{
    for (int row = 0; row < glass->rows; row++) {
        const uint32_t *wanted = expected->text[row], *shown = glass->text[row];
        for (int column = 0; column < glass->columns; column++)
            if (!cell_matches(expected, glass, wanted[column], shown[column]))
                return fail(difference,
                            "row %d, column %d shows %s, not %s. The row is \"%s\"; expected \"%s\"", row + 1,
                            column + 1, name_cell(shown[column]).text, name_cell(wanted[column]).text,
                            spell(shown, glass->columns).text, spell(wanted, glass->columns).text);
    }
    return true;
}

static bool dots_match(const struct expected_screen *expected, const struct glass *glass,
                       struct error *difference)
{
    uint64_t count = 0;
    for (int y = 0; y < glass->height; y++)
        for (int x = 0; x < glass->width; x++)
            if (expected->dots[y][x] == (glass->dots[y][x] ? '.' : '#') && count++ == 0)
                fail(difference, "the dot at row %d, column %d is %s", y + 1, x + 1,
                     glass->dots[y][x] ? "dark, not clear" : "clear, not dark");
    return !count ||
           fail(difference, "%s (%s in all)", difference->message, counted(count, "wrong dot").text);
}

bool expected_screen_matches(const struct expected_screen *expected, const struct glass *glass,
                             struct error *difference)
{
    return (expected->as_dots ? dots_match : text_matches)(expected, glass, difference);
}

const struct rule expect_rule = PROGRAM_RULE("expect", "The screen differs from the `--expect` file",
                                             "The message gives the first difference");
