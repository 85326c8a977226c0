/* screen.h: reads the dots of a glass, cell by cell. */
#ifndef TEXT_SCREEN_H
#define TEXT_SCREEN_H
#include <jansson.h>
#include <wchar.h>

#include "model/glass.h"

enum { GRAPHIC_MARGIN = 1 }; /* 16 cells of 6 dots, centred on 98 */

/* The functions after these two read what was seen last. */
const struct glass *see_glass(const struct glass *glass);
void see_report(json_t *report); /* of lcdsim */

void cell_dots(int column, int row, uint8_t rows[GLASS_CELL_HEIGHT]);
bool cell_shows(int column, int row, uint32_t unicode);
unsigned slots_shown(void); /* a bit for each */

/* Expects our font's dots for this text, with '\n' between rows and all else blank. */
void expect_seen(const wchar_t *text, const char *name);
#endif
