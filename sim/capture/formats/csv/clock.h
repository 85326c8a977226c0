/* clock.h: the time of a CSV's row. */
#ifndef CAPTURE_FORMATS_CSV_CLOCK_H
#define CAPTURE_FORMATS_CSV_CLOCK_H
#include "capture/formats/csv/fields.h"
#include "capture/formats/source.h"

enum clock_kind {
    CLOCK_ROWS,    /* no time column: a row is a sample */
    CLOCK_SAMPLES, /* sample numbers */
    CLOCK_SIGROK,  /* sample numbers in disguise; see clock.c */
    CLOCK_TIME,
};

struct csv_clock {
    enum clock_kind kind;
    int column; /* -1 with CLOCK_ROWS */
    int64_t
        unit_scale; /* a time with no unit of its own counts unit_scale x 10^unit_exponent ps; 0 if unknown */
    int unit_exponent;
    int64_t stated_hz;
    ps_t start;  /* the time of sample 0 */
    double step; /* from one sample to the next, if the file gives that and not a rate */

    /* Kept from row to row. */
    bool has_started, wall_clock;
    int64_t first_second;
    ps_t first_fraction;
    int64_t sigrok_step;
    bool has_bare_number; /* some time had no point or comma */
    bool may_be_rounded;  /* the last time had a fraction, which stopped short of a nanosecond */
};

/* Finds the time among the headings, and prefers it to a sample number. */
void clock_find_column(struct csv_clock *clock, const struct csv_fields *headings);

/* Reads "s", "(ms)" or "in s". */
bool read_time_unit(const char *field, int *exponent);

bool is_time(const char *field);

/* `field` is that of the clock's column, and `row` counts from 0. */
bool clock_read(struct csv_clock *clock, const struct source *source, uint64_t line, const char *field,
                int64_t row, ps_t *time);
#endif
