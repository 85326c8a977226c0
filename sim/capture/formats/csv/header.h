/* header.h: what a CSV's comments and heading say about its rows. */
#ifndef CAPTURE_FORMATS_CSV_HEADER_H
#define CAPTURE_FORMATS_CSV_HEADER_H
#include "capture/formats/csv/fields.h"
#include "capture/formats/text_window.h"

enum { MAX_PREAMBLE_LINES = 200 };

enum csv_clock {
    CLOCK_ROWS,    /* no time column: a row is a sample */
    CLOCK_SAMPLES, /* sample numbers */
    CLOCK_SIGROK,  /* sample numbers in disguise; see reader.c */
    CLOCK_TIME,
};

struct csv_header {
    char delimiter;
    int column_count;
    enum csv_clock clock;
    int time_column; /* -1 with CLOCK_ROWS */
    int64_t
        unit_scale; /* a time with no unit of its own counts unit_scale x 10^unit_exponent ps; 0 if unknown */
    int unit_exponent;
    int64_t stated_hz;
    bool from_sigrok;

    char *first_row; /* if it had to be read to find the heading; still in the window */
    uint64_t first_row_line;
};

bool csv_read_header(struct csv_header *header, struct source *source);
#endif
