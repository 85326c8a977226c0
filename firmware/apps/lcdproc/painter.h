/* painter.h: shows the host's screen on whichever panel is fitted. */
#ifndef PAINTER_H
#define PAINTER_H
#include "lcd/lcd.h"
#include "orbital.h"

struct painter {
    struct lcd *lcd;
    bool block_needs_slot;
    uint8_t contrast; /* as last applied */
};

struct painter painter_start(struct lcd *lcd);

/* Does not wait for the panel. Clears screen->changed. */
void paint(struct painter *painter, struct orbital_screen *screen);
#endif
