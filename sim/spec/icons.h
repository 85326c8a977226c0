/* icons.h: the icons that are known to be on the BO1602D's glass, from drivers that run on it. */
#ifndef SPEC_ICONS_H
#define SPEC_ICONS_H
#include <stdint.h>

enum { ICON_COUNT = 13, ICON_HEIGHT = 7 };

struct icon {
    const char *name;
    uint8_t address, bit;
    const char
        *rows[ICON_HEIGHT]; /* model-drawn, from the left of the cell that has its address; may be NULL */
};

extern const struct icon known_icons[ICON_COUNT];
#endif
