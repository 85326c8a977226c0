/* collage: sets PNG pictures side by side in columns, on a clear background, for `make pictures`. */
#include <png.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"

enum { GAP = 16, PIXEL_BYTES = 4 };

struct tile {
    png_image image;
    png_uint_32 left, top;
};

static _Noreturn void refuse(const char *name, const png_image *image)
{
    fprintf(stderr, "collage: %s: %s\n", name, image->message);
    exit(EXIT_UNUSABLE);
}

/* Opens each picture and gives it a place. The sheet grows to hold them. */
static void lay_out(char **names, struct tile *tiles, png_image *sheet)
{
    for (png_uint_32 left = 0, top = 0; *names; names++, tiles++) {
        if (strcmp(*names, "+") == 0) {
            left = sheet->width + GAP;
            top = 0;
            continue;
        }
        *tiles = (struct tile){{.version = PNG_IMAGE_VERSION}, left, top};
        if (!png_image_begin_read_from_file(&tiles->image, *names))
            refuse(*names, &tiles->image);
        if (left + tiles->image.width > sheet->width)
            sheet->width = left + tiles->image.width;
        if (top + tiles->image.height > sheet->height)
            sheet->height = top + tiles->image.height;
        top += tiles->image.height + GAP;
    }
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        fputs("usage: collage PNG... [+ PNG...]... > PNG\nA + starts the next column.\n", stderr);
        return EXIT_UNUSABLE;
    }
    char **names = argv + 1;
    struct tile *tiles = allocate((size_t)argc, sizeof *tiles);
    png_image sheet = {.version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGBA};
    lay_out(names, tiles, &sheet);

    uint8_t *pixels = allocate(PNG_IMAGE_SIZE(sheet), 1);
    for (int i = 0; names[i]; i++) {
        struct tile *tile = &tiles[i];
        uint8_t *corner = pixels + PIXEL_BYTES * (tile->top * sheet.width + tile->left);
        tile->image.format = sheet.format;
        if (tile->image.width &&
            !png_image_finish_read(&tile->image, NULL, corner, (png_int_32)PNG_IMAGE_ROW_STRIDE(sheet), NULL))
            refuse(names[i], &tile->image);
    }
    if (!png_image_write_to_stdio(&sheet, stdout, false, pixels, 0, NULL))
        refuse("standard output", &sheet);
    free(pixels);
    free(tiles);
    return EXIT_CLEAN;
}
