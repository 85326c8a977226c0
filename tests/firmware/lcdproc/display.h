/* display.h: the lcdproc app under lcdsim, and what its glass should show. */
#ifndef LCDPROC_DISPLAY_H
#define LCDPROC_DISPLAY_H
#include <jansson.h>
#include <stdint.h>

struct display {
    const char *wiring;
    int columns, rows, cell_width;
    size_t margin; /* dots to the left of the first cell */
};

enum { BO2002A, BO2002B, BO1602D, BC2004B, BO9864B, DISPLAY_COUNT };
extern const struct display displays[DISPLAY_COUNT];

/* In a row, \1 to \7 stand for those glyphs, \10 for glyph 0 and \377 for a solid block. Other bytes are
 * ASCII. Whatever the rows leave out is blank. */
struct picture {
    const char *rows[8];
    uint8_t glyphs[8][8];
};

/* Compares every dot in lcdsim's JSON report. */
void expect_picture(const json_t *report, const struct display *display, const struct picture *picture);
#endif
