/* columns.h: what a CSV's column holds: a line's levels, a bus's values, or volts. */
#ifndef CAPTURE_FORMATS_CSV_COLUMNS_H
#define CAPTURE_FORMATS_CSV_COLUMNS_H
#include "capture/formats/levels.h"
#include "capture/formats/volts/levels.h"

enum column_kind { COLUMN_LEVELS, COLUMN_BUS, COLUMN_VOLTS, COLUMN_OTHER };
enum radix { RADIX_UNKNOWN = 0, BINARY = 2, OCTAL = 8, DECIMAL = 10, HEXADECIMAL = 16 };

struct column {
    enum column_kind kind;
    int32_t width;    /* of a bus; 0 until it is known */
    enum radix radix; /* of a bus's values that have no prefix */
    bool one_line;    /* its name is that of a single pin */
    bool whole_bus;   /* or that of all the data lines */
    double volts;     /* what 1 stands for, if a unit is given; or 0 */
    struct swing swing;
};

/* Reads "HEX", "bin" or Vivado's "Radix - UNSIGNED". */
enum radix radix_named(const char *word);

/* What a column's values look like. */
struct column_tally {
    uint64_t odd, fractions,
        ones;       /* values that are no level; of those, the ones with a point; values of 1 */
    uint64_t round; /* the fractions that are like 56.0 */
    size_t shortest, longest;
    bool leading_zero, above_binary, letters;
    uint64_t largest;          /* as a decimal */
    int32_t prefixed_width;    /* the most bits in a value with a prefix */
    struct histogram *samples; /* for the caller to free */
};

void tally_add(struct column_tally *tally, const struct column *column, const char *field);

/* Settles the kind, and what goes with it. `bus_width` is the user's, or 0. */
void column_settle(struct column *column, const struct column_tally *tally, int bus_width);

/* One bit of a bus's value, or NOT_A_LEVEL. */
enum level column_bit(const struct column *column, const char *field, int32_t position);
bool column_volts(const struct column *column, const char *field, double *volts);
#endif
