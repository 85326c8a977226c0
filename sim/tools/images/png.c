/* PNG of any kind. It is laid on white, and what is darker than middle grey is a dot. */
#include <png.h>
#include <stdlib.h>

#include "tools/images/dots.h"

bool read_png(FILE *file, struct dots *dots, struct error *error)
{
    static const png_color white = {255, 255, 255};
    png_image png = {.version = PNG_IMAGE_VERSION};
    if (!png_image_begin_read_from_stdio(&png, file))
        return fail(error, "it cannot be read as a PNG: %s", png.message);
    if (!dots_new(dots, png.width, png.height, error)) {
        png_image_free(&png);
        return false;
    }
    png.format = PNG_FORMAT_GRAY;
    png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB; /* as viewers take it, and not as linear light */
    uint8_t *greys = allocate(png.width, png.height);
    bool ok = png_image_finish_read(&png, &white, greys, 0, NULL) ||
              fail(error, "the PNG is damaged or cut off: %s", png.message);
    for (int i = 0; ok && i < dots->width * dots->height; i++)
        if (greys[i] < 128)
            dots_darken(dots, i % dots->width, i / dots->width);
    free(greys);
    return ok;
}
