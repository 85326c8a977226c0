/* views.h: what all character chips have in common, and all graphic ones. */
#ifndef MODEL_VIEWS_H
#define MODEL_VIEWS_H
#include "model/glass.h"

enum ram { RAM_DISPLAY, RAM_GLYPHS, RAM_ICONS };

enum {
    DDRAM_ADDRESSES = 128,
    SECOND_LINE = 0x40,
    LINE_LENGTH = 40,
    THIRD_LENGTH = 16, /* of each line, on three-line glass; they follow one another in DDRAM */
    CGRAM_SIZE = 64,
    PAGE_HEIGHT = 8,
    MOST_PAGES = 10,
    MOST_PAGE_COLUMNS = 132,
    MOST_PAGE_BYTES = MOST_PAGES * MOST_PAGE_COLUMNS,
};

struct characters {
    uint8_t ddram[DDRAM_ADDRESSES], cgram[CGRAM_SIZE], icon_ram[GLASS_ICON_BYTES];
    enum ram ram;
    uint8_t address;
    uint8_t prefetched; /* what a read gives */
    int shift;          /* to the left, modulo two lines' length */
    bool eight_bit, two_lines, tall;
    bool tall_on_top; /* of three lines */
    bool increment, shift_on_write;
    bool display_on, cursor, blink, icons_on;
};

struct pages {
    int count, columns;           /* that the RAM has */
    uint8_t ram[MOST_PAGE_BYTES]; /* page after page */
    int page, column;             /* of the next write; they may lie outside the RAM */
    bool mirror_x, mirror_y, lsb_on_top;
    bool powered_down;
    bool shows_ram, inverse; /* inverse without the RAM is all dots on */
    int start_line;
    uint8_t prefetched; /* what a read gives */
    bool past_end;      /* the address has run off the end of a page that it does not leave */

    /* On a chip that has them */
    enum addressing { ADDRESS_ACROSS, ADDRESS_DOWN, ADDRESS_IN_PAGE } addressing;
    int first_column, last_column, first_page, last_page; /* the window that the first two count through */
    int scanned_rows, row_offset;
    bool alternate_rows, halves_swapped;
    bool scrolling;

    /* False while a recording has not shown them. Writes are then dropped. */
    bool page_known, low_column_known, high_column_known;
};
#endif
