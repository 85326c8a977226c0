/* painter.h: shows the host's screen on whichever panel is fitted. */
#ifndef PAINTER_H
#define PAINTER_H
#include "lcd/lcd.h"
#include "orbital.h"

struct painter {
    struct lcd *lcd;
    bool block_needs_slot;
    struct orbital_screen painted; /* what was last handed to the library */
};

void painter_start(struct painter *painter, struct lcd *lcd);

/* The first call covers every cell. Does not wait for the panel. Clears screen->changed. */
void paint(struct painter *painter, struct orbital_screen *screen);
#endif
