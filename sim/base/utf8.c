#include "base/utf8.h"

static size_t length_of(unsigned char first)
{
    return first < 0x80 ? 1 : first < 0xc0 ? 0 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : first < 0xf8 ? 4 : 0;
}

size_t utf8_decode(const char *text, size_t size, uint32_t *character)
{
    static const uint8_t first_byte_bits[] = {0, 0x7f, 0x1f, 0x0f, 0x07};
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text;
    size_t length = size ? length_of(bytes[0]) : 0;
    if (!length || length > size)
        return 0;
    uint32_t code = bytes[0] & first_byte_bits[length];
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (bytes[i] & 0x3f);
    }
    if (code < least[length] || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
        return 0;
    *character = code;
    return length;
}

int32_t utf8_next(const char **text)
{
    uint32_t character = 0;
    size_t length = utf8_decode(*text, UTF8_MAX_BYTES, &character);
    *text += length ? length : 1;
    return length ? (int32_t)character : -1;
}

char *utf8_append(char *end, uint32_t character)
{
    static const unsigned char first_byte[] = {0, 0xc0, 0xe0, 0xf0};
    int following = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    *end++ = (char)(first_byte[following] | character >> 6 * following);
    while (following--)
        *end++ = (char)(0x80 | (character >> 6 * following & 0x3f));
    return end;
}
