/* dots.h: a picture of dark and light dots, from a user's file to the firmware's struct lcd_image. */
#ifndef TOOLS_IMAGES_DOTS_H
#define TOOLS_IMAGES_DOTS_H
#include <stdint.h>
#include <stdio.h>

#include "base/error.h"

struct dots {
    int width, height;
    uint8_t *bytes; /* as in struct lcd_image; for the caller to free, even after a failure */
};

/* All light. False if the size is zero, or more than the firmware could hold. */
bool dots_new(struct dots *dots, long width, long height, struct error *error);
void dots_darken(struct dots *dots, int x, int y);

/* Prints `static const uint8_t NAME[] = {...};`. */
void dots_print(FILE *file, const struct dots *dots, const char *name);

/* The message does not name the file. */
bool read_png(FILE *file, struct dots *dots, struct error *error);
bool read_pbm(FILE *file, struct dots *dots, struct error *error);
bool read_xbm(FILE *file, struct dots *dots, struct error *error);
#endif
