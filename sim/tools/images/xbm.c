/* XBM: C source, with rows of bytes or, in the older kind, of shorts. The lowest bit is on the left. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/text_input.h"
#include "tools/images/dots.h"

enum { MAX_TEXT_BYTES = 1 << 23 };

static void blank_comments(char *text)
{
    while ((text = strchr(text, '/'))) {
        const char *close = text[1] == '*' ? "*/" : text[1] == '/' ? "\n" : "";
        char *end = *close ? strstr(text + 2, close) : NULL;
        size_t length = end ? (size_t)(end - text) + strlen(close) : strlen(text);
        if (*close)
            memset(text, ' ', length);
        text++;
    }
}

/* The value of the #define whose name has this ending, or -1. */
static long defined_as(const char *text, const char *ending)
{
    for (const char *at = text; (at = strstr(at, ending));) {
        at += strlen(ending);
        char *end;
        long value = strtol(at, &end, 0);
        if (isspace((unsigned char)*at) && end != at)
            return value;
    }
    return -1;
}

static bool parse(const char *text, struct dots *dots, struct error *error)
{
    long width = defined_as(text, "width"), height = defined_as(text, "height");
    const char *at = strchr(text, '{'), *shorts = strstr(text, "short ");
    if (width < 0 || height < 0 || !at)
        return fail(error,
                    "it is no XBM, which defines a width and a height, and then lists bytes in braces");
    if (!dots_new(dots, width, height, error))
        return false;

    int bits = shorts && shorts < at && (shorts == text || isspace((unsigned char)shorts[-1])) ? 16 : 8;
    at++;
    for (int y = 0; y < height; y++) {
        for (int left = 0; left < width; left += bits) {
            char *end;
            long value = strtol(at, &end, 0);
            if (end == at)
                return fail(error, "its numbers end in row %d of %ld", y + 1, height);
            if (value < 0 || value >> bits)
                return fail(error, "row %d holds a number that does not fit %d bits", y + 1, bits);
            at = end + strspn(end, ", \t\n");
            for (int x = left; x < width && x < left + bits; x++)
                if (value >> (x - left) & 1)
                    dots_darken(dots, x, y);
        }
    }
    return *at == '}' || fail(error, "its list does not end after %ldx%ld dots", width, height);
}

bool read_xbm(FILE *file, struct dots *dots, struct error *error)
{
    char *text = text_read_all(file, "the XBM", MAX_TEXT_BYTES, error);
    if (!text)
        return false;
    blank_comments(text);
    bool ok = parse(text, dots, error);
    free(text);
    return ok;
}
