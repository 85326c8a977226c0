/* readoutgen FONT: writes the readout font (firmware/lcd/graphics/fonts.h) as C. */
#include <stdlib.h>
#include <string.h>

#include "base/text_input.h"
#include "spec/data_file.h"
#include "tools/images/dots.h"

enum { HEIGHT = 16, MAX_GLYPHS = 128, MAX_FILE_BYTES = 1 << 20 };

static struct glyph {
    unsigned unicode;
    struct dots dots;
} glyphs[MAX_GLYPHS];
static int count;

static bool add_glyph(const char *word, struct error *error)
{
    char *end = NULL;
    unsigned long unicode = strncmp(word, "U+", 2) == 0 ? strtoul(word + 2, &end, 16) : 0;
    if (!unicode || unicode > UINT16_MAX || *end)
        return fail(error, "\"%s\" is not a code point from U+0001 to U+FFFF", word);
    if (count == MAX_GLYPHS)
        return fail(error, "there are more than %d glyphs", MAX_GLYPHS);
    glyphs[count++].unicode = (unsigned)unicode;
    return true;
}

static bool add_row(struct glyph *glyph, int y, const char *word, struct error *error)
{
    if (y == 0 && !dots_new(&glyph->dots, (long)strlen(word), HEIGHT, error))
        return false;
    if (strspn(word, ".#") != strlen(word) || (int)strlen(word) != glyph->dots.width)
        return fail(error, "U+%04X needs %d of . and #, not \"%s\"", glyph->unicode, glyph->dots.width, word);
    for (int x = 0; word[x]; x++)
        if (word[x] == '#')
            dots_darken(&glyph->dots, x, y);
    return true;
}

/* Row -1 is the block's code points. */
static bool parse_line(char *line, int first, int y, struct error *error)
{
    int at = first;
    for (char *rest, *word = strtok_r(line, " \t", &rest); word; word = strtok_r(NULL, " \t", &rest), at++)
        if (y < 0 ? !add_glyph(word, error) : at < count && !add_row(&glyphs[at], y, word, error))
            return false;
    return at == count || fail(error, "the block has %d glyphs, and this line %d", count - first, at - first);
}

static bool read_font(const char *path, struct error *error)
{
    char *text = text_read_file(path, MAX_FILE_BYTES, error);
    bool ok = text != NULL;
    int first = 0, y = -1;
    for (struct lines lines = {.path = path, .rest = text}; ok && lines_next(&lines, ";");) {
        first = y < 0 ? count : first;
        ok = parse_line(lines.text, first, y, error) || blame_line(path, lines.number, error);
        y = y + 1 < HEIGHT ? y + 1 : -1;
    }
    free(text);
    return ok && (y < 0 || fail(error, "%s: the last block has %d lines of dots, not %d", path, y, HEIGHT));
}

int main(int argc, char **argv)
{
    struct error error = {"usage: readoutgen FONT > FILE.c"};
    if (argc != 2 || !read_font(argv[1], &error)) {
        fprintf(stderr, "readoutgen: %s\n", error.message);
        return EXIT_UNUSABLE;
    }
    printf("/* Written by readoutgen from constraints/fonts. */\n#include \"lcd/graphics/fonts.h\"\n");
    for (int i = 0; i < count; i++) {
        char name[32];
        snprintf(name, sizeof name, "bytes_%d", i);
        dots_print(stdout, &glyphs[i].dots, name);
    }
    printf("static const struct lcd_large_glyph glyphs[] = {\n");
    for (int i = 0; i < count; i++)
        printf("    {0x%04x, {%d, %d, bytes_%d}},\n", glyphs[i].unicode, glyphs[i].dots.width, HEIGHT, i);
    printf("    {0},\n};\nconst struct lcd_font lcd_readout_font = {%d, glyphs};\n", HEIGHT / 8);
    return fflush(stdout) == 0 ? EXIT_CLEAN : EXIT_UNUSABLE;
}
