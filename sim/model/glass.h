/* glass.h: what a person looking at the panel sees at one moment. */
#ifndef MODEL_GLASS_H
#define MODEL_GLASS_H
#include <stdbool.h>
#include <stdint.h>

enum {
    GLASS_MAX_COLUMNS = 40,
    GLASS_MAX_ROWS = 4,
    GLASS_MAX_WIDTH = 200,
    GLASS_MAX_HEIGHT = 68,
    GLASS_CELL_WIDTH = 5,
    GLASS_CELL_HEIGHT = 8,
    GLASS_ICON_BYTES = 16,
    GLASS_GLYPH_SLOTS = 8,
    GLASS_USER_GLYPH = 0xe000, /* plus the slot */
};

struct glass {
    int width, height;                               /* in dots; 0 when only a bus is checked */
    uint8_t dots[GLASS_MAX_HEIGHT][GLASS_MAX_WIDTH]; /* 1 is dark; with cursor and blink; no gaps */

    int columns, rows;                                    /* in cells; 0 on a graphic panel */
    uint32_t text[GLASS_MAX_ROWS][GLASS_MAX_COLUMNS];     /* Unicode; spaces while nothing shows */
    uint8_t glyphs[GLASS_GLYPH_SLOTS][GLASS_CELL_HEIGHT]; /* the user's: rows, with bit 4 on the left */

    bool has_icons, named_icons;     /* the latter: only those of spec/icons.h are on the glass */
    uint8_t icons[GLASS_ICON_BYTES]; /* the lit ones, five to a byte, bit 4 first */

    bool visible;         /* the display is on and has its drive voltage */
    bool display_assumed; /* a recording does not show whether it is on */
    bool shift_unknown;   /* nor where its text stands, so none is drawn */
    bool blocks;          /* it was never initialised, and the cells show the row of blocks that people see */
    bool cursor, blink;
    int cursor_column, cursor_row; /* -1 when off the glass */
    int shift;                     /* display shifts to the left, modulo the line's length */
    int drive_mv;                  /* the LCD voltage; 0 where it is set outside the chip */
    int contrast_percent;          /* 100 at the panel's own LCD voltage; fainter below, darker above */
    int window_percent;            /* the contrast at which clear dots are dark too; 0 if not known */
    bool backlight;
    bool lights; /* an OLED: a dot of 1 is lit, and there is no backlight */
};
#endif
