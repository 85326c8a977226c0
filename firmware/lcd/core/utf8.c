#include "lcd/core/utf8.h"

#include <stdbool.h>

enum { TRAIL_LOWEST = 0x80, TRAIL_HIGHEST = 0xbf };

/* Narrowing the second byte rules out overlong forms, surrogates and all beyond U+10FFFF. */
static bool begin(struct lcd_utf8 *decoder, uint8_t byte)
{
    if (byte < 0xc2 || byte > 0xf4)
        return false;
    decoder->missing = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
    decoder->bits = byte & (0x3f >> decoder->missing);
    decoder->lowest = byte == 0xe0 ? 0xa0 : byte == 0xf0 ? 0x90 : TRAIL_LOWEST;
    decoder->highest = byte == 0xed ? 0x9f : byte == 0xf4 ? 0x8f : TRAIL_HIGHEST;
    return true;
}

static bool extend(struct lcd_utf8 *decoder, uint8_t byte)
{
    if (byte < decoder->lowest || byte > decoder->highest)
        return false;
    decoder->missing--;
    decoder->bits = decoder->bits << 6 | (byte & 0x3f);
    decoder->lowest = TRAIL_LOWEST;
    decoder->highest = TRAIL_HIGHEST;
    return true;
}

int lcd_utf8_feed(struct lcd_utf8 *decoder, uint8_t byte, uint32_t characters[2])
{
    int count = 0;
    if (decoder->missing) {
        if (extend(decoder, byte)) {
            characters[0] = decoder->bits;
            return decoder->missing == 0;
        }
        decoder->missing = 0;
        characters[count++] = LCD_REPLACEMENT;
    }
    if (byte < 0x80)
        characters[count++] = byte;
    else if (!begin(decoder, byte))
        characters[count++] = LCD_REPLACEMENT;
    return count;
}

uint32_t lcd_utf8_next(const char **text)
{
    uint8_t first = **text;
    *text += first != 0;
    if (first < 0x80)
        return first;

    struct lcd_utf8 decoder;
    if (!begin(&decoder, first))
        return LCD_REPLACEMENT;
    for (; decoder.missing; ++*text)
        if (!extend(&decoder, **text))
            return LCD_REPLACEMENT;
    return decoder.bits;
}
