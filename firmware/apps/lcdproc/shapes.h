/* shapes.h: fits the host's eight glyphs and its solid block into however many slots a panel has.
 * Touches no hardware. */
#ifndef SHAPES_H
#define SHAPES_H
#include "orbital.h"

/* Shapes 0 to 7 are the host's glyphs. */
enum { SHAPE_BLOCK = ORBITAL_GLYPHS, SHAPE_BLANK, SHAPE_COUNT, NO_SHAPE = -1, NO_SLOT = -1 };

struct shape_plan {
    int8_t shown_as[SHAPE_COUNT]; /* itself, unless it had to give way to a like one */
    int8_t slot[SHAPE_COUNT];     /* NO_SLOT if it is not shown, or needs none */
};

int shape_of(uint8_t code); /* NO_SHAPE for a character */
const uint8_t *shape_rows(const struct orbital_screen *screen, int shape);

/* Only shapes on the screen get a slot: their own number, where the panel has it. While there are too
 * many, the one whose loss changes the fewest dots gives way. */
struct shape_plan shapes_plan(const struct orbital_screen *screen, int slots, bool block_needs_slot);
#endif
