#include "report/safe_text.h"

#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "base/utf8.h"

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

void put_complaint(const char *program, const char *message)
{
    struct error lines;
    fail(&lines, "%s", message);
    fflush(stdout);
    fprintf(stderr, "%s: ", program);
    for (char *rest = lines.message; rest;) {
        put_printable(stderr, strsep(&rest, "\n"));
        fputs(rest ? "\n  " : "\n", stderr);
    }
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
