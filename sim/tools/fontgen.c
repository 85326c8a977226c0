/* fontgen LOOK-ALIKES FALLBACKS: writes the firmware's font and ROM tables (firmware/lcd/text/font.h) as C.
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/text_input.h"
#include "spec/data_file.h"
#include "spec/font.h"

enum {
    MAX_GLYPHS = 2047, /* struct lcd_font_run has 11 bits for one */
    MAX_TABLE_BYTES = 1 << 20,
    FIRST_ROM_CODE = 0x10, /* lower codes are glyph slots, or depend on the chip's straps */
    ROM_CODES = 256,
    NONE = -1,
};

static const struct font_entry *glyphs;
static int glyph_count;

/* By glyph: the first glyph of the table's line that lists it, or NONE. */
static int look_alike_set[MAX_GLYPHS], fallback[MAX_GLYPHS];

static int glyph_of(unsigned long unicode)
{
    for (int glyph = 0; glyph < glyph_count; glyph++)
        if (glyphs[glyph].unicode == unicode)
            return glyph;
    return NONE;
}

/* A fallback may head several lines; no other character may be listed twice. */
static bool parse_line(char *line, int *heads, bool with_head, struct error *error)
{
    line[strcspn(line, ";")] = '\0';
    int head = NONE;
    for (char *rest, *word = strtok_r(line, " \t", &rest); word; word = strtok_r(NULL, " \t", &rest)) {
        char *end = word;
        unsigned long unicode = strncmp(word, "U+", 2) == 0 ? strtoul(word + 2, &end, 16) : 0;
        if (*end)
            return fail(error, "\"%s\" is not a code point such as U+00E9", word);
        int glyph = glyph_of(unicode);
        if (glyph == NONE)
            return fail(error, "the font has no %s", word);
        if (head == NONE)
            head = glyph;
        if (glyph == head && !with_head)
            continue;
        if (heads[glyph] != NONE)
            return fail(error, "%s is listed twice", word);
        heads[glyph] = head;
    }
    return true;
}

static bool read_table(const char *path, int *heads, bool with_head, struct error *error)
{
    for (int glyph = 0; glyph < glyph_count; glyph++)
        heads[glyph] = NONE;
    char *text = text_read_file(path, MAX_TABLE_BYTES, error);
    bool ok = text != NULL;
    for (struct lines lines = {.path = path, .rest = text}; ok && lines_next(&lines, ";");)
        ok = parse_line(lines.text, heads, with_head, error) || blame_line(path, lines.number, error);
    free(text);
    return ok;
}

/* Where a ROM has a character twice, the higher code. */
static int own_code(const struct charmap *map, int glyph)
{
    for (int code = ROM_CODES - 1; code >= FIRST_ROM_CODE; code--)
        if (map->unicode[code] == glyphs[glyph].unicode)
            return code;
    return NONE;
}

static int code_of(const struct charmap *map, bool look_alikes, int glyph)
{
    int code = own_code(map, glyph);
    for (int other = 0; look_alikes && code == NONE && other < glyph_count; other++)
        if (look_alike_set[glyph] != NONE && look_alike_set[other] == look_alike_set[glyph])
            code = own_code(map, other);
    return code;
}

static void print_bytes(const uint8_t *bytes, int count)
{
    printf("{");
    for (int i = 0; i < count; i++)
        printf("%s0x%02x,", i % 16 ? " " : count > 16 ? "\n    " : "", bytes[i]);
    printf("}");
}

static void print_array(const char *rom, const char *part, const uint8_t *bytes, int count)
{
    printf("static const uint8_t %s_%s[] = ", rom, part);
    print_bytes(bytes, count);
    printf(";\n");
}

static void print_dots(const struct charmap *map)
{
    printf("static const uint8_t %s_dots[%d][LCD_GLYPH_ROWS] = {\n", map->name, ROM_CODES);
    for (int code = 0; code < ROM_CODES; code++) {
        if (!map->unicode[code])
            continue;
        printf("    [0x%02x] = ", code);
        print_bytes(font_glyph(map->unicode[code]), sizeof glyphs->rows);
        printf(",\n");
    }
    printf("};\n");
}

static bool lacks(const uint8_t *has, int glyph)
{
    return !(has[glyph / 8] >> glyph % 8 & 1);
}

static void print_lacked(const char *rom, const uint8_t *has)
{
    printf("static const uint8_t %s_lacked[][LCD_FONT_GLYPH_BYTES] = {\n", rom);
    for (int glyph = 0; glyph < glyph_count; glyph++) {
        if (!lacks(has, glyph))
            continue;
        uint64_t bits = 0;
        for (int row = 7; row >= 0; row--)
            bits = bits << 5 | glyphs[glyph].rows[row];
        printf("    ");
        print_bytes((uint8_t[]){bits, bits >> 8, bits >> 16, bits >> 24, bits >> 32}, 5);
        printf(", /* U+%04X */\n", glyphs[glyph].unicode);
    }
    printf("};\nstatic const uint16_t %s_lacked_before[] = {", rom);
    for (int glyph = 0, count = 0; glyph < glyph_count; count += lacks(has, glyph++))
        if (glyph % 32 == 0)
            printf("%d, ", count);
    printf("};\n");
}

static void print_accents(const char *rom, const uint8_t *has, bool drawn)
{
    printf("static const struct lcd_font_accent %s_accents[] = {\n", rom);
    for (int glyph = 0; !drawn && glyph < glyph_count; glyph++)
        if (fallback[glyph] != NONE && lacks(has, glyph) && lacks(has, fallback[glyph]))
            printf("    {%d, %d},\n", glyph, fallback[glyph]);
    printf("    {0, 0},\n};\n");
}

/* A ROM that is drawn in software takes no look-alikes, since it can show the character itself. */
static void print_rom(struct charmap *map, bool drawn)
{
    uint8_t codes[MAX_GLYPHS] = {0}, has[MAX_GLYPHS / 8 + 1] = {0};
    for (int glyph = 0; glyph < glyph_count; glyph++) {
        int code = code_of(map, !drawn, glyph);
        if (code != NONE)
            has[glyph / 8] |= 1 << glyph % 8;
        else if (fallback[glyph] != NONE)
            code = code_of(map, !drawn, fallback[glyph]);
        codes[glyph] = code != NONE ? code : '?';
    }

    for (char *c = map->name; *c; c++)
        *c = isalnum((unsigned char)*c) ? *c : '_';
    printf("\n");
    print_array(map->name, "codes", codes, glyph_count);
    print_array(map->name, "has", has, (glyph_count + 7) / 8);
    print_lacked(map->name, has);
    print_accents(map->name, has, drawn);
    if (drawn)
        print_dots(map);

    static const char *const parts[] = {"codes", "has", "lacked", "lacked_before", "accents", "dots"};
    printf("const struct lcd_rom lcd_rom_%s = {\n", map->name);
    for (size_t i = 0; i < COUNT_OF(parts) - !drawn; i++)
        printf("    .%s = %s_%s,\n", parts[i], map->name, parts[i]);
    printf("};\n");
}

/* Latin-1, but for a full block at 0xFF, where hosts of character displays expect one. */
static void print_graphic_rom(void)
{
    struct charmap map = {.name = "graphic"};
    for (int code = FIRST_ROM_CODE; code < ROM_CODES; code++)
        map.unicode[code] = font_glyph(code) ? code : 0;
    map.unicode[0xff] = 0x2588;
    print_rom(&map, true);
}

static void print_runs(void)
{
    int count = 0;
    printf("\nconst struct lcd_font_run lcd_font_runs[] = {\n");
    for (int glyph = 0; glyph < glyph_count; glyph++) {
        if (glyph > 0 && glyphs[glyph].unicode == glyphs[glyph - 1].unicode + 1)
            continue;
        printf("    {0x%04x, %d},\n", glyphs[glyph].unicode, glyph);
        count++;
    }
    printf("    {0, %d},\n};\nconst uint16_t lcd_font_run_count = %d;\n", glyph_count, count);
}

static bool generate(const char *look_alikes_path, const char *fallbacks_path, struct error *error)
{
    size_t count;
    if (!font_load(error))
        return false;
    glyphs = font_entries(&count);
    if (count > MAX_GLYPHS)
        return fail(error, "the font has %zu glyphs, and the firmware can hold %d", count, MAX_GLYPHS);
    glyph_count = (int)count;
    if (glyph_of(' ') != 0 || glyph_of('~') != '~' - ' ')
        return fail(error, "the font must begin with all of ASCII, from U+0020 to U+007E");
    if (!read_table(look_alikes_path, look_alike_set, true, error) ||
        !read_table(fallbacks_path, fallback, false, error))
        return false;

    printf("/* Written by fontgen from constraints/fonts. */\n#include \"lcd/text/font.h\"\n");
    print_runs();
    print_graphic_rom();
    const struct data_file *file;
    for (size_t i = 0; (file = data_file_at(".charmap", i)); i++) {
        struct charmap map;
        if (!charmap_load(file->name, &map, error))
            return false;
        print_rom(&map, false);
    }
    return (fflush(stdout) == 0 && !ferror(stdout)) || fail(error, "cannot write the output");
}

int main(int argc, char **argv)
{
    struct error error = {"usage: fontgen LOOK-ALIKES FALLBACKS > FILE.c"};
    if (argc == 3 && generate(argv[1], argv[2], &error))
        return EXIT_CLEAN;
    fprintf(stderr, "fontgen: %s\n", error.message);
    return EXIT_UNUSABLE;
}
