#include "capture/formats/csv/clock.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture/formats/numbers.h"
#include "capture/words.h"

bool is_time(const char *field)
{
    int64_t seconds;
    ps_t fraction;
    struct decimal number;
    int exponent;
    return read_iso_time(field, &seconds, &fraction) ||
           (read_decimal(&field, false, &number) && (!*field || time_unit_exponent(field, &exponent)));
}

bool read_time_unit(const char *field, int *exponent)
{
    char unit[16];
    field += strncasecmp(field, "in ", 3) == 0 ? 3 : strspn(field, "[(");
    return sscanf(field, "%15[^])]", unit) == 1 && time_unit_exponent(unit, exponent);
}

/* Reads "Time [s]", "time_ns", "$time", "Zeit (us)", "nanoseconds", "in s" or "Sample". */
static bool read_heading(const char *field, struct csv_clock *clock)
{
    char copy[48], *rest;
    if (snprintf(copy, sizeof copy, "%s", field) >= (int)sizeof copy)
        return false;
    for (char *wide; (wide = strstr(copy, "\uff08")) || (wide = strstr(copy, "\uff09"));)
        memcpy(wide, "(  ", 3); /* the full-width brackets of a Chinese export */
    bool has_brackets = strpbrk(copy, "[(") != NULL;
    const char *first = strtok_r(copy, " _-[(/$", &rest), *last;
    if (first && is_among(first, " sim simulation "))
        first = strtok_r(NULL, " _-[(/", &rest);
    if (!(last = first))
        return false;
    for (const char *word; (word = strtok_r(NULL, " _-[(/)]", &rest));)
        last = word;

    bool says_time = is_among(first, " time times timestamp t realtime simtime now ");
    bool says_sample = is_among(first, " sample samples samplenum index sequence ");
    bool unit_stands_out =
        says_time || says_sample || has_brackets || strlen(last) > 6 || !strcasecmp(first, "in");
    bool has_unit = unit_stands_out && time_unit_exponent(last, &clock->unit_exponent);
    bool counts = says_sample && (first == last || is_among(last, " number num no index # buffer "));
    if (!has_unit && !counts && !(says_time && first == last))
        return false;
    clock->kind = counts ? CLOCK_SAMPLES : CLOCK_TIME;
    clock->unit_scale = has_unit;
    return true;
}

void clock_find_column(struct csv_clock *clock, const struct csv_fields *headings)
{
    clock->column = -1;
    clock->kind = CLOCK_ROWS;
    for (int i = 0; i < headings->count && i < MAX_COLUMNS && clock->kind != CLOCK_TIME; i++)
        if (read_heading(headings->list[i], clock))
            clock->column = i;
}

struct place {
    const struct source *source;
    uint64_t line;
    const char *field;
};

static bool overflows(struct place at)
{
    return source_fail(at.source, at.line, "time overflows at '%.40s': expected " TIME_RANGE, at.field);
}

static bool read_wall_clock(const struct csv_clock *clock, struct place at, ps_t *time)
{
    int64_t second;
    ps_t fraction;
    if (!read_iso_time(at.field, &second, &fraction))
        return source_fail(at.source, at.line, "expected a date and time like the first row's, found '%.40s'",
                           at.field);
    if (llabs(second - clock->first_second) >= MAX_CAPTURE_TIME / MS(1000))
        return overflows(at);
    *time = (second - clock->first_second) * MS(1000) + fraction - clock->first_fraction;
    return true;
}

/* Decimals are either written in every row, or written without their last zeros. */
static bool groups_thousands(struct csv_clock *clock, const char *field)
{
    const char *mark = strpbrk(field, ".,");
    clock->has_bare_number |= !mark;
    return mark && clock->has_bare_number && *field != '0' && mark - field <= 3 && strlen(mark) == 4 &&
           mark[3] == '0';
}

static bool read_time(struct csv_clock *clock, struct place at, ps_t *time)
{
    if (!clock->has_started)
        clock->wall_clock = read_iso_time(at.field, &clock->first_second, &clock->first_fraction);
    if (clock->wall_clock)
        return read_wall_clock(clock, at, time);

    const char *unit = at.field;
    struct decimal number;
    int64_t scale = clock->unit_scale;
    int exponent = clock->unit_exponent;
    if (!read_decimal(&unit, false, &number) || (*unit && !time_unit_exponent(unit, &exponent)))
        return source_fail(at.source, at.line, "expected a time, found '%.40s'", at.field);
    if (*unit)
        scale = 1;
    else if (scale == 1 && exponent <= 3 && groups_thousands(clock, at.field))
        return source_fail(
            at.source, at.line,
            "the time '%.40s' may have a separator of thousands, or decimals that earlier rows lack; "
            "save the times with no separator",
            at.field);
    if (!scale && number.digits)
        return source_fail(at.source, at.line,
                           "the time '%.40s' has no unit, and the heading gives none; say which with "
                           "--time-unit, such as 1s or 1ns",
                           at.field);
    clock->may_be_rounded =
        number.exponent > 0 || (number.exponent < 0 && (number.exponent + exponent > 3 || scale > NS(1000)));
    return scale_decimal(number, scale, exponent, MAX_CAPTURE_TIME, time) || overflows(at);
}

/* sigrok counts in the largest of s, ms, us and so on that is no longer than a sample. Version 0.5 adds
 * up the period rounded down, from one period, which at 24 MHz loses 1.6 %. Later ones start at zero and
 * round each time down. */
static int64_t sigrok_sample(struct csv_clock *clock, int64_t count)
{
    int64_t hz = clock->stated_hz, per_second = 1;
    while (per_second < hz)
        per_second *= 1000;
    if (!clock->has_started && count != 0)
        clock->sigrok_step = per_second / hz;
    if (clock->sigrok_step)
        return count / clock->sigrok_step - 1;
    return (int64_t)(((double)count + 0.999) * ((double)hz / (double)per_second));
}

static bool read_sample_number(struct csv_clock *clock, struct place at, int64_t *sample)
{
    const char *rest = at.field;
    struct decimal number;
    if (!read_decimal(&rest, true, &number) || *rest)
        return source_fail(at.source, at.line, "expected a whole number, found '%.40s'", at.field);
    if (!scale_decimal(number, 1, 0, MAX_CAPTURE_TIME, sample))
        return overflows(at);
    for (; number.exponent < 0 && number.digits % 10 == 0; number.exponent++)
        number.digits /= 10;
    if (number.exponent < 0)
        return source_fail(at.source, at.line,
                           "expected a whole number, found '%.40s'; if it is a time, give --time-unit",
                           at.field);
    if (clock->kind == CLOCK_SIGROK)
        *sample = sigrok_sample(clock, *sample);
    return true;
}

static bool time_of_sample(const struct csv_clock *clock, struct place at, int64_t sample, ps_t *time)
{
    if (!clock->step)
        return source_sample_time(at.source, sample, at.line, time);
    double exact = (double)clock->start + (double)sample * clock->step;
    *time = fabs(exact) < (double)MAX_CAPTURE_TIME ? llround(exact) : 0;
    return fabs(exact) < (double)MAX_CAPTURE_TIME ||
           source_fail(at.source, at.line, "time overflows: expected " TIME_RANGE);
}

bool clock_read(struct csv_clock *clock, const struct source *source, uint64_t line, const char *field,
                int64_t row, ps_t *time)
{
    struct place at = {source, line, field};
    bool ok = clock->kind == CLOCK_TIME
                  ? read_time(clock, at, time)
                  : (clock->kind == CLOCK_ROWS || read_sample_number(clock, at, &row)) &&
                        time_of_sample(clock, at, row, time);
    clock->has_started |= ok;
    return ok;
}
