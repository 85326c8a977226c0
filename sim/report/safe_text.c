#include "report/safe_text.h"

#include <stdlib.h>
#include <string.h>

#include "base/error.h"

int32_t utf8_next(const char **text)
{
    static const int32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xc0 || bytes[0] > 0xf4)
        return -1;

    int following = bytes[0] < 0xe0 ? 1 : bytes[0] < 0xf0 ? 2 : 3;
    int32_t character = bytes[0] & (0x3f >> following);
    for (int i = 1; i <= following; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return -1;
        character = character << 6 | (bytes[i] & 0x3f);
    }
    if (character < smallest[following] || character > 0x10ffff || (character & ~0x7ff) == 0xd800)
        return -1;
    *text += following;
    return character;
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

void put_character(FILE *stream, uint32_t character)
{
    char bytes[UTF8_MAX_BYTES + 1] = "";
    utf8_append(bytes, character);
    fputs(bytes, stream);
}

bool is_printable(int32_t character)
{
    static const struct {
        int32_t first, last;
    } unprintable[] = {
        {-1, 0x1f},       {0x7f, 0x9f},     {0x061c, 0x061c}, {0x200e, 0x200f},
        {0x2028, 0x202e}, {0x2066, 0x2069}, {0xd800, 0xdfff}, {0xfffe, 0xffff},
    };
    for (size_t i = 0; i < COUNT_OF(unprintable); i++)
        if (character >= unprintable[i].first && character <= unprintable[i].last)
            return false;
    return true;
}

char *valid_text(const char *text)
{
    char *copy = allocate(strlen(text) + 1, UTF8_MAX_BYTES), *end = copy;
    while (*text) {
        int32_t character = utf8_next(&text);
        end = utf8_append(end, character < 0 ? REPLACEMENT_CHARACTER : (uint32_t)character);
    }
    return copy;
}

char *printable_text(const char *text)
{
    char *copy = allocate(strlen(text) + 1, sizeof "\\xff"), *end = copy;
    while (*text) {
        unsigned char first = (unsigned char)*text;
        int32_t character = utf8_next(&text);
        if (is_printable(character))
            end = utf8_append(end, (uint32_t)character);
        else if (character < 0x80)
            end += sprintf(end, "\\x%02x", first);
        else
            end += sprintf(end, "\\u%04x", (unsigned)character);
    }
    return copy;
}

void put_printable(FILE *stream, const char *text)
{
    char *printable = printable_text(text);
    fputs(printable, stream);
    free(printable);
}

void put_markup(FILE *stream, const char *text)
{
    static const char special[] = "&<>\"'";
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
    char *printable = printable_text(text);
    for (const char *next = printable; *next; next++) {
        const char *found = strchr(special, *next);
        if (found)
            fputs(entities[found - special], stream);
        else
            fputc(*next, stream);
    }
    free(printable);
}
