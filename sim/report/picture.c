#include "report/picture.h"

#include <png.h>
#include <stdlib.h>

#include "report/report.h"

enum {
    DOT_PITCH = 5, /* the last pixel is the gap */
    BEZEL = 10,
    BORDER = BEZEL + 3 * DOT_PITCH,
};

static enum shade pixel_shade(const struct picture *picture, const struct face *face, int x, int y)
{
    if (x < BEZEL || y < BEZEL || x >= picture->width - BEZEL || y >= picture->height - BEZEL)
        return SHADE_BEZEL;
    x -= BORDER;
    y -= BORDER;
    if (x < 0 || y < 0 || x % DOT_PITCH == DOT_PITCH - 1 || y % DOT_PITCH == DOT_PITCH - 1)
        return SHADE_BACKGROUND;
    return face_shade(face, x / DOT_PITCH, y / DOT_PITCH);
}

struct picture picture_of(const struct panel *panel, const struct glass *glass)
{
    struct face face = face_of(glass, true);
    struct picture picture = {
        .width = face.width * DOT_PITCH - 1 + 2 * BORDER,
        .height = face.height * DOT_PITCH - 1 + 2 * BORDER,
    };
    face_colors(panel, glass, picture.colors);
    uint8_t *pixel = picture.pixels = allocate((size_t)picture.width, (size_t)picture.height);
    for (int y = 0; y < picture.height; y++)
        for (int x = 0; x < picture.width; x++)
            *pixel++ = (uint8_t)pixel_shade(&picture, &face, x, y);
    return picture;
}

bool picture_write_png(const struct picture *picture, FILE *stream)
{
    uint8_t palette[SHADE_COUNT][3];
    for (int shade = 0; shade < SHADE_COUNT; shade++)
        for (int channel = 0; channel < 3; channel++)
            palette[shade][channel] = (uint8_t)(picture->colors[shade] >> (16 - 8 * channel));
    png_image image = {
        .version = PNG_IMAGE_VERSION,
        .width = (png_uint_32)picture->width,
        .height = (png_uint_32)picture->height,
        .format = PNG_FORMAT_RGB_COLORMAP,
        .colormap_entries = SHADE_COUNT,
    };
    return png_image_write_to_stdio(&image, stream, false, picture->pixels, 0, palette);
}

bool report_png(const struct report *report, FILE *stream)
{
    struct picture picture = picture_of(report->result->panel, &report->result->glass);
    bool written = picture_write_png(&picture, stream);
    free(picture.pixels);
    return written;
}
