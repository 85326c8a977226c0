/* PBM: plain (P1), which may have been through any editor, and binary (P4). */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/text_input.h"
#include "tools/images/dots.h"

enum { MAX_TEXT_BYTES = 1 << 23, MAX_NUMBER = 100000000 };

/* A comment reads as the end of its line. */
static int next_char(FILE *file)
{
    int c = getc(file);
    if (c == '#')
        while (c != '\n' && c != '\r' && c != EOF)
            c = getc(file);
    return c;
}

static int next_mark(FILE *file)
{
    int c = next_char(file);
    while (isspace(c))
        c = next_char(file);
    return c;
}

/* Takes one blank after it too. Negative if there is no number. */
static long next_number(FILE *file)
{
    int c = next_mark(file);
    long number = isdigit(c) ? 0 : -1;
    for (; isdigit(c) && number < MAX_NUMBER; c = next_char(file))
        number = number * 10 + (c - '0');
    return isspace(c) ? number : -1;
}

static bool read_dots(FILE *file, bool binary, struct dots *dots, struct error *error)
{
    long width = next_number(file), height = next_number(file);
    if (width < 0 || height < 0)
        return fail(error, "its width and height are missing");
    if (!dots_new(dots, width, height, error))
        return false;
    for (int y = 0; y < height; y++) {
        for (int x = 0, c = 0; x < width; x++) {
            if (!binary || x % 8 == 0)
                c = binary ? getc(file) : next_mark(file);
            if (c == EOF)
                return fail(error, "it is cut off in row %d of %ld", y + 1, height);
            if (!binary && c != '0' && c != '1')
                return fail(error, "row %d holds something other than 0 and 1", y + 1);
            if (binary ? c << x % 8 & 0x80 : c == '1')
                dots_darken(dots, x, y);
        }
    }
    return next_mark(file) == EOF || fail(error, "it holds more than its size of %ldx%ld", width, height);
}

bool read_pbm(FILE *file, struct dots *dots, struct error *error)
{
    int first = getc(file), kind = getc(file);
    if (first == 'P' && kind == '4')
        return read_dots(file, true, dots, error);
    if (first == 'P' && kind > '1' && kind <= '7')
        return fail(error, "it has greys or colours (P%c). Save it in black and white, or as a PNG", kind);

    rewind(file);
    char *text = text_read_all(file, "the PBM", MAX_TEXT_BYTES, error);
    FILE *clean = text && *text ? fmemopen(text, strlen(text), "r") : NULL;
    bool ok = clean && next_mark(clean) == 'P' && getc(clean) == '1'
                  ? read_dots(clean, false, dots, error)
                  : fail(error, "it is no PBM, which begins with P1 or P4");
    if (clean)
        fclose(clean);
    free(text);
    return ok;
}
