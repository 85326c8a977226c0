/* numbers.h: times and rates as analysers and spreadsheets write them. */
#ifndef CAPTURE_FORMATS_NUMBERS_H
#define CAPTURE_FORMATS_NUMBERS_H
#include "base/units.h"

/* digits x 10^exponent, exactly: a double cannot hold an hour to the picosecond. */
struct decimal {
    int64_t digits;
    int exponent;
};

/* Reads "-1.5", "1,5", "4e-08", "4.860 530" or "1,234.5", and moves past it and any spaces. In a number
 * that must be `whole`, "1,500" and "1.500" are fifteen hundred. */
bool read_decimal(const char **text, bool whole, struct decimal *number);

/* The number times `factor` times 10^exponent, rounded. False if that is beyond +-limit. */
bool scale_decimal(struct decimal number, int64_t factor, int exponent, int64_t limit, int64_t *value);

/* Plain digits and nothing else, up to `most`; otherwise -1. */
int64_t read_count(const char *text, int64_t most);

/* The power of ten that turns "ms", "µs" or "nanoseconds" into picoseconds. */
bool time_unit_exponent(const char *unit, int *exponent);

/* Reads "2 MHz", "1,5 MS/s" or "200000", whatever follows. 0 if it is no rate. */
int64_t read_sample_rate(const char *text);

/* The rate after "Samplerate:", "Sample rate =" or sigrok's "channels at" in a remark, or that of a "Sample
 * interval"; or 0. */
int64_t find_sample_rate(const char *remark);

/* Reads "2026-01-30T14:06:09.197352115+00:00" into seconds since 1970 and the rest. */
bool read_iso_time(const char *text, int64_t *seconds, ps_t *fraction);
#endif
