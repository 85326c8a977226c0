/* units.h: physical quantities as exact integers, and their text for people. */
#ifndef BASE_UNITS_H
#define BASE_UNITS_H
#include <stdint.h>

#include "base/error.h"

typedef int64_t ps_t; /* picoseconds: enough for 106 days */

#define NS(n) ((ps_t)(n) * 1000)
#define US(n) (NS(n) * 1000)
#define MS(n) (US(n) * 1000)
#define NEVER INT64_MAX

enum unit { UNIT_PS, UNIT_HZ, UNIT_FF, UNIT_MV, UNIT_OHM };

/* Reads "600ms", "2.5 us", "300kHz", "50pF", "3.3V", "4.7k" or "4k7", in any letter case. Only a
 * resistance, or zero, may lack its unit. Refuses negative values. */
bool parse_quantity(const char *text, enum unit unit, int64_t *value, struct error *error);

struct quantity_text {
    char text[32];
};

/* Four significant digits and a fitting prefix: "2.583 us". The text lives until the end of the
 * calling expression, as in printf("%s", format_quantity(t, UNIT_PS).text). */
struct quantity_text format_quantity(int64_t value, enum unit unit);

/* A moment, to the nanosecond, so that it can be found in a waveform viewer: "412.083417 ms". */
struct quantity_text format_moment(ps_t time);
#endif
