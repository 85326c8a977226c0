/* reader.c: a CSV's rows, whether there is one for each sample or one for each change. */
#include <stdlib.h>
#include <string.h>

#include "capture/formats/csv/header.h"
#include "capture/formats/format.h"
#include "capture/formats/numbers.h"

struct csv {
    struct source *source;
    struct csv_header header;
    const struct pin_map *map;
    struct csv_fields fields;
    uint64_t line;

    int64_t rows;
    int64_t first_second; /* of wall-clock times */
    ps_t first_fraction;
    bool wall_clock;
    int64_t sigrok_step; /* see sigrok_sample() */

    /* The latest moment, which waits in case the next row has the same time. */
    ps_t time;
    struct pin_levels levels;
    pins_t changed;
    bool enough;
};

/* Any text will do: reading its heading gives a better message than "unknown format". */
static bool matches(const struct source *source)
{
    return source->text->next != source->text->end;
}

static bool read_header(void *state, struct source *source)
{
    struct csv *csv = state;
    csv->source = source;
    return csv_read_header(&csv->header, source);
}

static bool overflows(const struct csv *csv, const char *field)
{
    return source_fail(csv->source, csv->line, "time overflows at '%.40s': expected " TIME_RANGE, field);
}

static bool read_wall_clock(struct csv *csv, const char *field, ps_t *time)
{
    int64_t second;
    ps_t fraction;
    if (!read_iso_time(field, &second, &fraction))
        return source_fail(csv->source, csv->line,
                           "expected a date and time like the first row's, found '%.40s'", field);
    if (llabs(second - csv->first_second) >= MAX_CAPTURE_TIME / MS(1000))
        return overflows(csv, field);
    *time = (second - csv->first_second) * MS(1000) + fraction - csv->first_fraction;
    return true;
}

static bool read_time(struct csv *csv, const char *field, ps_t *time)
{
    if (csv->rows == 0)
        csv->wall_clock = read_iso_time(field, &csv->first_second, &csv->first_fraction);
    if (csv->wall_clock)
        return read_wall_clock(csv, field, time);

    const char *unit = field;
    struct decimal number;
    int64_t scale = csv->header.unit_scale;
    int exponent = csv->header.unit_exponent;
    if (!read_decimal(&unit, false, &number) || (*unit && !time_unit_exponent(unit, &exponent)))
        return source_fail(csv->source, csv->line, "expected a time, found '%.40s'", field);
    if (*unit)
        scale = 1;
    if (!scale && number.digits)
        return source_fail(csv->source, csv->line,
                           "the time '%.40s' has no unit, and the heading gives none; say which with "
                           "--time-unit, such as 1s or 1ns",
                           field);
    return scale_decimal(number, scale, exponent, MAX_CAPTURE_TIME, time) || overflows(csv, field);
}

/* sigrok counts in the largest of s, ms, us and so on that is no longer than a sample. Version 0.5 adds
 * up the period rounded down, from one period, which at 24 MHz loses 1.6 %. Later ones start at zero and
 * round each time down. */
static int64_t sigrok_sample(struct csv *csv, int64_t count)
{
    int64_t hz = csv->header.stated_hz, per_second = 1;
    while (per_second < hz)
        per_second *= 1000;
    if (csv->rows == 0 && count != 0)
        csv->sigrok_step = per_second / hz;
    if (csv->sigrok_step)
        return count / csv->sigrok_step - 1;
    return (int64_t)(((double)count + 0.999) * ((double)hz / (double)per_second));
}

static bool read_sample_number(struct csv *csv, const char *field, ps_t *time)
{
    const char *rest = field;
    struct decimal number;
    int64_t count;
    if (!read_decimal(&rest, true, &number) || *rest)
        return source_fail(csv->source, csv->line, "expected a whole number, found '%.40s'", field);
    if (!scale_decimal(number, 1, 0, MAX_CAPTURE_TIME, &count))
        return overflows(csv, field);
    struct decimal whole = number;
    for (; whole.exponent < 0 && whole.digits % 10 == 0; whole.exponent++)
        whole.digits /= 10;
    if (whole.exponent < 0)
        return source_fail(csv->source, csv->line,
                           "expected a whole number, found '%.40s'; if it is a time, give --time-unit",
                           field);
    int64_t sample = csv->header.clock == CLOCK_SIGROK ? sigrok_sample(csv, count) : count;
    return source_sample_time(csv->source, sample, csv->line, time);
}

static bool read_row_time(struct csv *csv, ps_t *time)
{
    const struct csv_header *header = &csv->header;
    if (header->clock == CLOCK_TIME)
        return read_time(csv, csv->fields.list[header->time_column], time);
    if (header->clock != CLOCK_ROWS)
        return read_sample_number(csv, csv->fields.list[header->time_column], time);
    if (csv_level(csv->fields.list[0]) == NOT_A_LEVEL && !header->from_sigrok)
        return source_fail(
            csv->source, csv->line,
            "expected 0 or 1 in the first column, found '%.40s'; if that is the time, give --time-unit",
            csv->fields.list[0]);
    return source_sample_time(csv->source, csv->rows, csv->line, time);
}

static int column_of(const struct csv *csv, int pin)
{
    int channel = (int)csv->map->taps[pin].channel->source, time_column = csv->header.time_column;
    return channel + (time_column >= 0 && channel >= time_column);
}

static bool read_row_levels(const struct csv *csv, struct pin_levels *levels)
{
    for (unsigned pins = csv->map->wired; pins; pins &= pins - 1) {
        int pin = __builtin_ctz(pins);
        const char *field = csv->fields.list[column_of(csv, pin)];
        enum level level = csv_level(field);
        if (level == NOT_A_LEVEL)
            return source_fail(csv->source, csv->line,
                               "expected 0 or 1 for '%.40s', found '%.40s'; export digital channels, not "
                               "analog ones or decoded bytes",
                               csv->map->taps[pin].channel->name, field);
        set_level(levels, PIN_BIT(pin), level);
    }
    return true;
}

/* Columns that we do not read may be empty at the end of a row. */
static bool has_right_columns(const struct csv *csv)
{
    const struct csv_header *header = &csv->header;
    int count = csv->fields.count;
    int highest_pin_column = 0;
    for (unsigned pins = count < header->column_count ? csv->map->wired : 0; pins; pins &= pins - 1)
        if (column_of(csv, __builtin_ctz(pins)) > highest_pin_column)
            highest_pin_column = column_of(csv, __builtin_ctz(pins));
    if (count <= header->column_count && count > highest_pin_column && count > header->time_column)
        return true;
    bool comma_in_time = header->delimiter == ',' && count == header->column_count + 1;
    return source_fail(csv->source, csv->line, "expected %d columns, found %d%s", header->column_count, count,
                       comma_in_time ? "; a decimal comma needs quotes, or semicolons between the columns"
                                     : "");
}

/* Some instruments put "s" or "(ms)" in a row of its own, under "Time". */
static bool take_units_row(struct csv *csv)
{
    struct csv_header *header = &csv->header;
    char unit[16];
    int exponent;
    if (csv->rows || header->clock != CLOCK_TIME || csv->fields.count <= header->time_column)
        return false;
    const char *field = csv->fields.list[header->time_column];
    if (sscanf(field + strspn(field, "[("), "%15[^])]", unit) != 1 || !time_unit_exponent(unit, &exponent))
        return false;
    if (!header->unit_scale) {
        header->unit_scale = 1;
        header->unit_exponent = exponent;
    }
    return true;
}

static bool take_row(struct csv *csv, char *line)
{
    ps_t time = 0;
    struct pin_levels levels = {0};
    csv_split(line, csv->header.delimiter, &csv->fields);
    if (take_units_row(csv))
        return true;
    if (!has_right_columns(csv) || !read_row_time(csv, &time) || !read_row_levels(csv, &levels))
        return false;

    if (csv->rows && levels.unknown == csv->map->wired) { /* Saleae's mark for lost samples */
        uint64_t *gap_line = &csv->source->summary->gap_line;
        *gap_line = *gap_line ? *gap_line : csv->line;
        return true;
    }
    pins_t changed = csv->rows ? levels.high ^ csv->levels.high : 0;
    if (csv->rows && time < csv->time)
        return source_fail(csv->source, csv->line, "time runs backwards: expected %s or later, found %s",
                           format_moment(csv->time).text, format_moment(time).text);
    if (csv->rows && time > csv->time) {
        csv->enough = !source_emit(csv->source, csv->time, csv->levels.high, csv->levels.unknown);
        csv->changed = 0;
    }
    if (changed & csv->changed)
        return source_fail(csv->source, csv->line,
                           "'%.40s' changes twice at %s: expected times with enough digits to tell the rows "
                           "apart; a spreadsheet may have rounded them",
                           csv->map->taps[__builtin_ctz(changed & csv->changed)].channel->name,
                           format_moment(time).text);
    csv->changed |= changed;
    csv->time = time;
    csv->levels = levels;
    csv->rows++;
    return true;
}

static char *next_row(struct csv *csv)
{
    char *line = csv->header.first_row;
    csv->header.first_row = NULL;
    csv->line = csv->header.first_row_line;
    while (!line || csv_is_remark(line)) {
        csv->line = csv->source->text->line;
        if (!(line = window_line(csv->source->text)))
            break;
    }
    return line;
}

static bool read_changes(void *state, const struct pin_map *map)
{
    struct csv *csv = state;
    struct source *source = csv->source;
    csv->map = map;
    for (char *line; !csv->enough && (line = next_row(csv));) {
        if (take_row(csv, line))
            continue;
        if (source->text->line != csv->line)
            return false;
        source->summary->cut_line = csv->line;
    }
    if (source->text->failed)
        return false;
    if (csv->rows)
        source_emit(source, csv->time, csv->levels.high, csv->levels.unknown);
    source->summary->end = csv->time;
    bool last_row_lasts = csv->header.clock == CLOCK_ROWS;
    return !last_row_lasts || source_sample_time(source, csv->rows, csv->line, &source->summary->end);
}

const struct format csv_format = {
    .name = "CSV",
    .listed_as = "a CSV",
    .container = IN_TEXT,
    .matches = matches,
    .state_size = sizeof(struct csv),
    .read_header = read_header,
    .read_changes = read_changes,
};
