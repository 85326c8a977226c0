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

/* Eight rows, top first, with bit 4 as the left dot. NULL if the font lacks the character. */
const uint8_t *font_glyph(uint32_t unicode);
#endif
