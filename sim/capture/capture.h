/* capture.h: a recording in any format, as a stream of changes on a panel's pins. */
#ifndef CAPTURE_CAPTURE_H
#define CAPTURE_CAPTURE_H
#include <stdio.h>

#include "bus/meter.h"

#define DEFAULT_MAX_UNPACKED INT64_C(2000000000)

enum wanted_bus {
    WANT_I2C,
    WANT_I2C_AND_RESET,
    WANT_PARALLEL_OR_I2C, /* I2C, for a backpack, if there is no parallel bus */
    WANT_SPI,
    WANT_I2C_OR_SPI, /* whichever is there; if neither, the first is asked for */
    WANT_SPI_OR_I2C,
    WANT_ANY,
};

/* Zero leaves a field to the file. */
struct capture_options {
    enum wanted_bus bus;
    const char *map; /* "e=CH,rs=CH,..." */
    int bus_width;
    int64_t sample_hz;
    bool exact; /* the times are a simulator's, whatever the file looks like */
    ps_t time_unit;
    int64_t max_unpacked;
    const bool *has_enough; /* once it is true, the reading may stop, and has then failed. May be NULL */
    bool two_enables;       /* a parallel bus needs E2 */
};

enum time_base {
    TIME_EXACT,
    TIME_SAMPLED, /* at a rate that the file or the user states */
    TIME_ON_GRID, /* sampled, at a rate that only the timestamps betray */
    TIME_UNKNOWN, /* the times only give the order: a nanosecond stands for a step */
};

struct capture_summary {
    const char *format;
    bool simulated; /* the file says that a test bench wrote it */
    enum time_base time_base;
    int64_t sample_hz;   /* with TIME_SAMPLED */
    ps_t sample_period;  /* with TIME_SAMPLED or TIME_ON_GRID */
    const char *untimed; /* with TIME_UNKNOWN: why, and the option that cures it */
    pins_t wired;        /* with PIN_POWER only if the capture shows power-on */
    pins_t in_volts;
    pins_t missing;     /* of those that the bus needs */
    bool bytes_only;    /* the edges were made up from a table of bytes */
    int stray_clocks;   /* SPI: those that end a byte which began before the recording did */
    char channels[360]; /* those in use, as a --map */
    char remark[300];   /* sentences on how the file was taken, each after a space */

    /* Known at the end. */
    ps_t end;
    uint64_t gap_line; /* the first row that marks a gap in the recording, or 0 */
    uint64_t cut_line; /* the file stops in the middle of this line, which was left out; or 0 */
};

struct capture_listener {
    void (*begin)(void *context, const struct capture_summary *summary); /* before any change */
    /* The first of all gives the levels. */
    void (*changes)(void *context, const struct pin_change *changes, size_t count);
    void *context;
    void (*volts)(void *context, const struct volt_reading *reading); /* before its edge; may be NULL */
};

/* Reads to the end, in bounded memory. The file need not be seekable. `name` is for messages. */
bool capture_read(FILE *file, const char *name, const struct capture_options *options,
                  const struct capture_listener *listener, struct capture_summary *summary,
                  struct error *error);
#endif
