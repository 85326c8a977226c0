/* font.h: character ROM maps and our 5x8 glyphs, from constraints/fonts. */
#ifndef SPEC_FONT_H
#define SPEC_FONT_H
#include <stdint.h>

#include "base/error.h"

struct charmap {
    char name[40];
    uint32_t unicode[256]; /* by ROM code; 0 where the ROM is blank or its glyph has no known match */
};

/* The error lists the valid names. */
bool charmap_load(const char *name, struct charmap *map, struct error *error);

/* Reads the built-in glyphs, once. The other calls do that too, but find the font empty if it fails. */
bool font_load(struct error *error);

/* Eight rows, top first, with bit 4 as the left dot. NULL if the font lacks the character. */
const uint8_t *font_glyph(uint32_t unicode);

/* Whether look-alikes.txt has both in one set. */
bool font_look_alike(uint32_t one, uint32_t other);

struct font_entry {
    uint32_t unicode;
    uint8_t rows[8];
};

/* Every glyph, by ascending code point. */
const struct font_entry *font_entries(size_t *count);

struct font {
    struct font_entry *entries; /* ascending; for the caller to free, also after a failure */
    size_t count;
};

/* Read the text of one file; `path` is for messages. font_parse() adds to `font`, which starts zeroed. */
bool font_parse(const char *path, const char *text, struct font *font, struct error *error);
bool charmap_parse(const char *path, const char *text, struct charmap *map, struct error *error);
#endif
