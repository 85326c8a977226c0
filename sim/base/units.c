#include "base/units.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

/* Ascending within a unit. Rows that are not `shown` are other spellings. */
static const struct suffix {
    enum unit unit;
    const char *text;
    int64_t scale;
    bool shown;
} suffixes[] = {
    {UNIT_PS, "ps", 1, false},          {UNIT_PS, "ns", NS(1), true},
    {UNIT_PS, "us", US(1), true},       {UNIT_PS, "\u00b5s", US(1), false},
    {UNIT_PS, "\u03bcs", US(1), false}, {UNIT_PS, "ms", MS(1), true},
    {UNIT_PS, "s", MS(1000), true},     {UNIT_HZ, "Hz", 1, true},
    {UNIT_HZ, "kHz", 1000, true},       {UNIT_HZ, "MHz", 1000000, true},
    {UNIT_HZ, "GHz", 1000000000, true}, {UNIT_FF, "pF", 1000, true},
    {UNIT_FF, "p", 1000, false},        {UNIT_FF, "nF", 1000000, true},
    {UNIT_MV, "mV", 1, false},          {UNIT_MV, "V", 1000, true},
    {UNIT_OHM, "", 1, false},           {UNIT_OHM, "R", 1, false},
    {UNIT_OHM, "Ohm", 1, true},         {UNIT_OHM, "k", 1000, false},
    {UNIT_OHM, "k\u03a9", 1000, false}, {UNIT_OHM, "kOhm", 1000, true},
};

static const char *const expected[] = {
    [UNIT_PS] = "a time such as 600ms (ns, us, ms or s)",
    [UNIT_HZ] = "a frequency such as 400kHz",
    [UNIT_FF] = "a capacitance such as 50pF",
    [UNIT_MV] = "a voltage such as 3.3V",
    [UNIT_OHM] = "a resistance such as 4.7k",
};

static const struct suffix *find_suffix(enum unit unit, const char *text)
{
    for (size_t i = 0; i < COUNT_OF(suffixes); i++)
        if (suffixes[i].unit == unit && strcasecmp(suffixes[i].text, text) == 0)
            return &suffixes[i];
    return NULL;
}

bool parse_quantity(const char *text, enum unit unit, int64_t *value, struct error *error)
{
    const char *next = text;
    long double digits = 0, divisor = 1;
    for (; isdigit((unsigned char)*next); next++)
        digits = digits * 10 + (*next - '0');
    bool has_digits = next != text;

    bool k_is_point =
        unit == UNIT_OHM && tolower((unsigned char)*next) == 'k' && isdigit((unsigned char)next[1]);
    if (*next == '.' || k_is_point) {
        for (next++; isdigit((unsigned char)*next); next++) {
            digits = digits * 10 + (*next - '0');
            divisor *= 10;
            has_digits = true;
        }
    }
    next += strspn(next, " \t");

    const struct suffix *suffix = find_suffix(unit, k_is_point && !*next ? "k" : next);
    if (!has_digits || (!suffix && (digits != 0 || *next)) || (k_is_point && *next))
        return fail(error, "'%s' is not %s", text, expected[unit]);
    long double scaled = digits * (suffix ? suffix->scale : 1) / divisor;
    if (!(scaled < INT64_MAX / 4)) /* leaves room to add a few together */
        return fail(error, "'%s' is too large", text);
    *value = llroundl(scaled);
    return true;
}

struct quantity_text format_quantity(int64_t value, enum unit unit)
{
    const struct suffix *best = NULL;
    for (size_t i = 0; i < COUNT_OF(suffixes); i++) {
        const struct suffix *suffix = &suffixes[i];
        if (suffix->unit == unit && suffix->shown && (!best || fabs((double)value) >= (double)suffix->scale))
            best = suffix;
    }
    struct quantity_text result = {""};
    if (best) {
        double scaled = (double)value / (double)best->scale;
        snprintf(result.text, sizeof result.text, fabs(scaled) < 1e4 ? "%.4g %s" : "%.0f %s", scaled,
                 best->text);
    }
    return result;
}

struct quantity_text format_moment(ps_t time)
{
    struct quantity_text result;
    int64_t ns = imaxabs(time / NS(1));
    snprintf(result.text, sizeof result.text, "%s%" PRId64 ".%06" PRId64 " ms", time < 0 ? "-" : "",
             ns / 1000000, ns % 1000000);
    return result;
}
