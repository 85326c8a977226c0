/* display.h: the text layer on the driver's rig, with the model's glass on the other side. */
#ifndef TEXT_DISPLAY_H
#define TEXT_DISPLAY_H
#include <stdlib.h>

#include "lcd/graphics/graphics.h"
#include "lcd/text/text.h"
#include "lcd/text/widgets.h"
#include "screen.h"
#include "support/driver/rig.h"

enum { PANEL_COUNT = 5 };
extern const char *const panel_names[PANEL_COUNT]; /* for rig_open() */

/* Each waits for the updates, and then sees the glass as screen.h does. */
const struct glass *display_look(void);
void expect_shown(const wchar_t *text, const char *name);

/* Seeded by srand48(), which gives the same numbers on every machine. */
int random_between(int lowest, int highest);
#endif
