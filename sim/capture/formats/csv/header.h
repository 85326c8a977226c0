/* header.h: what a CSV's preamble and heading say about its rows. */
#ifndef CAPTURE_FORMATS_CSV_HEADER_H
#define CAPTURE_FORMATS_CSV_HEADER_H
#include "capture/formats/csv/clock.h"
#include "capture/formats/csv/columns.h"
#include "capture/formats/csv/preamble.h"

/* What only a look at all the rows can tell. It is the source's `learned`. */
struct csv_lesson {
    struct column columns[MAX_COLUMNS];
    bool has_volts;
    ps_t first_time;
    double step;     /* from row to row */
    bool is_rounded; /* the rows are evenly spaced, but have too few digits to show it */
};

struct csv_header {
    struct csv_dialect dialect;
    int column_count;
    struct column columns[MAX_COLUMNS]; /* a channel's source is its column */
    struct csv_clock clock;
    int window_column; /* Vivado's "Sample in Window", or 0 */
    bool from_sigrok;
    bool first_may_be_time; /* no column was found to be */

    char *first_row; /* still in the window */
    uint64_t first_row_line;
};

bool csv_read_header(struct csv_header *header, struct source *source);
#endif
