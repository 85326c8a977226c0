#include "spec/font.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "spec/data_file.h"

enum { GLYPH_WIDTH = 5, GLYPH_HEIGHT = 8, GLYPHS_PER_BLOCK = 16, LAST_CODE_POINT = 0x10FFFF };

/* Reads a word such as "U+0041", and steps past the blanks after it. */
static bool take_hex(const char **text, const char *prefix, uint32_t most, uint32_t *value)
{
    size_t length = strlen(prefix);
    if (strncasecmp(*text, prefix, length) != 0 || !isxdigit((unsigned char)(*text)[length]))
        return false;
    char *end;
    unsigned long number = strtoul(*text + length, &end, 16);
    if (number > most || (*end && !isblank((unsigned char)*end)))
        return false;
    *value = (uint32_t)number;
    *text = end + strspn(end, " \t");
    return true;
}

static bool parse_mapping(const char *line, struct charmap *map, struct error *error)
{
    uint32_t code, unicode;
    if (!take_hex(&line, "0x", UINT8_MAX, &code) || !take_hex(&line, "U+", LAST_CODE_POINT, &unicode))
        return fail(error, "expected a ROM code and a code point, such as '0x41 U+0041'");
    if (map->unicode[code])
        return fail(error, "code 0x%02X is given twice", code);
    map->unicode[code] = unicode;
    return true;
}

static const struct data_file *find_charmap(const char *name, struct error *error)
{
    const struct data_file *file = data_file_named(".charmap", name);
    if (!file)
        fail(error, "unknown ROM '%s'; the ROMs are %s", name, data_file_names(".charmap").text);
    return file;
}

static bool parse_mappings(struct lines lines, struct charmap *map, struct error *error)
{
    while (lines_next(&lines, "#"))
        if (!parse_mapping(lines.text, map, error))
            return blame_line(lines.path, lines.number, error);
    return true;
}

bool charmap_parse(const char *path, const char *text, struct charmap *map, struct error *error)
{
    static const char same_as[] = "same-as ";
    *map = (struct charmap){0};
    struct lines all = {.path = path, .rest = text}, first = all;
    if (!lines_next(&first, "#") || strncmp(first.text, same_as, strlen(same_as)) != 0)
        return parse_mappings(all, map, error);

    const struct data_file *other = find_charmap(trim_blanks(first.text + strlen(same_as)), error);
    if (!other)
        return blame_line(path, first.number, error);
    if (lines_next(&first, "#"))
        return fail(error, "%s:%d: nothing may follow same-as", path, first.number);
    return parse_mappings((struct lines){.path = other->path, .rest = other->text}, map, error);
}

bool charmap_load(const char *name, struct charmap *map, struct error *error)
{
    const struct data_file *file = find_charmap(name, error);
    if (!file || !charmap_parse(file->path, file->text, map, error))
        return false;
    snprintf(map->name, sizeof map->name, "%s", file->name);
    return true;
}

struct block {
    struct font_entry entries[GLYPHS_PER_BLOCK];
    size_t count;
};

static bool parse_header(const char *line, struct block *block, struct error *error)
{
    for (block->count = 0; *line; block->count++)
        if (block->count == GLYPHS_PER_BLOCK ||
            !take_hex(&line, "U+", LAST_CODE_POINT, &block->entries[block->count].unicode))
            return fail(error, "expected up to %d code points, such as 'U+0041 U+0042'", GLYPHS_PER_BLOCK);
    return true;
}

static bool parse_dots(const char *line, int row, struct block *block, struct error *error)
{
    size_t done = 0;
    for (; done < block->count && strspn(line, "#.") == GLYPH_WIDTH; done++) {
        uint8_t dots = 0;
        for (int x = 0; x < GLYPH_WIDTH; x++)
            dots = (uint8_t)(dots << 1 | (*line++ == '#'));
        block->entries[done].rows[row] = dots;
        line += strspn(line, " \t");
    }
    if (done < block->count || *line)
        return fail(error, "expected %zu groups of %d dots, each '#' or '.'", block->count, GLYPH_WIDTH);
    return true;
}

static bool parse_block(struct lines *lines, struct block *block, struct error *error)
{
    if (!parse_header(lines->text, block, error))
        return false;
    for (int row = 0; row < GLYPH_HEIGHT; row++) {
        if (!lines_next(lines, ";"))
            return fail(error, "the last block has %d rows, not %d", row, GLYPH_HEIGHT);
        if (!parse_dots(lines->text, row, block, error))
            return false;
    }
    return true;
}

static bool insert_block(struct font *font, const struct block *block, struct error *error)
{
    font->entries = reallocate(font->entries, font->count + block->count, sizeof *font->entries);
    for (const struct font_entry *entry = block->entries; entry < block->entries + block->count; entry++) {
        size_t at = font->count;
        while (at && font->entries[at - 1].unicode > entry->unicode)
            at--;
        if (at && font->entries[at - 1].unicode == entry->unicode)
            return fail(error, "U+%04X is drawn twice", entry->unicode);
        memmove(&font->entries[at + 1], &font->entries[at], (font->count++ - at) * sizeof *entry);
        font->entries[at] = *entry;
    }
    return true;
}

bool font_parse(const char *path, const char *text, struct font *font, struct error *error)
{
    struct lines lines = {.path = path, .rest = text};
    while (lines_next(&lines, ";")) {
        int header_line = lines.number;
        struct block block;
        if (!parse_block(&lines, &block, error))
            return blame_line(path, lines.number, error);
        if (!insert_block(font, &block, error))
            return blame_line(path, header_line, error);
    }
    return true;
}

static struct font built_in;

bool font_load(struct error *error)
{
    struct font font = {0};
    const struct data_file *file;
    if (built_in.entries)
        return true;
    for (size_t i = 0; (file = data_file_at(".glyphs", i)); i++) {
        if (!font_parse(file->path, file->text, &font, error)) {
            free(font.entries);
            return false;
        }
    }
    built_in = font;
    return true;
}

const struct font_entry *font_entries(size_t *count)
{
    font_load(&(struct error){""});
    *count = built_in.count;
    return built_in.entries;
}

static int compare_code_point(const void *key, const void *entry)
{
    uint32_t wanted = *(const uint32_t *)key, found = ((const struct font_entry *)entry)->unicode;
    return (wanted > found) - (wanted < found);
}

const uint8_t *font_glyph(uint32_t unicode)
{
    size_t count;
    const struct font_entry *all = font_entries(&count);
    const struct font_entry *entry =
        count ? bsearch(&unicode, all, count, sizeof *all, compare_code_point) : NULL;
    return entry ? entry->rows : NULL;
}

bool font_look_alike(uint32_t one, uint32_t other)
{
    const struct data_file *file = data_file_named(".txt", "look-alikes");
    for (struct lines lines = {.path = file->path, .rest = file->text}; lines_next(&lines, ";");) {
        int found = 0;
        uint32_t listed;
        for (const char *rest = lines.text; take_hex(&rest, "U+", LAST_CODE_POINT, &listed);)
            found += listed == one || listed == other;
        if (found == 2)
            return true;
    }
    return false;
}
