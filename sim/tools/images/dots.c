#include "tools/images/dots.h"

enum { MAX_SIDE = 8192, MAX_BYTES = 100 * 1024 };

static long bytes_for(long width, long height)
{
    return width * ((height + 7) / 8);
}

bool dots_new(struct dots *dots, long width, long height, struct error *error)
{
    if (width <= 0 || height <= 0)
        return fail(error, "it has no dots: its size is %ldx%ld", width, height);
    if (width > MAX_SIDE || height > MAX_SIDE || bytes_for(width, height) > MAX_BYTES)
        return fail(error,
                    "%ldx%ld dots are too many for the board's memory. Scale it to the size of the glass",
                    width, height);
    *dots = (struct dots){(int)width, (int)height, allocate((size_t)bytes_for(width, height), 1)};
    return true;
}

void dots_darken(struct dots *dots, int x, int y)
{
    dots->bytes[y / 8 * dots->width + x] |= (uint8_t)(1 << y % 8);
}

void dots_print(FILE *file, const struct dots *dots, const char *name)
{
    fprintf(file, "static const uint8_t %s[] = {", name);
    for (long i = 0; i < bytes_for(dots->width, dots->height); i++)
        fprintf(file, "%s0x%02x,", i % 16 ? " " : "\n    ", dots->bytes[i]);
    fprintf(file, "\n};\n");
}
