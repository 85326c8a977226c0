/* picture.h: the glass in pixels, for PNG, GIF and HTML. */
#ifndef REPORT_PICTURE_H
#define REPORT_PICTURE_H
#include <stdio.h>

#include "report/face.h"

struct picture {
    int width, height;
    uint8_t *pixels; /* an enum shade each, row by row; for the caller to free */
    uint32_t colors[SHADE_COUNT];
};

struct picture picture_of(const struct panel *panel, const struct glass *glass);
bool picture_write_png(const struct picture *picture, FILE *stream);
#endif
