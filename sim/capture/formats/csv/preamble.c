#include "capture/formats/csv/preamble.h"

#include <string.h>
#include <strings.h>

#include "capture/formats/csv/clock.h"
#include "capture/formats/csv/columns.h"
#include "capture/formats/numbers.h"
#include "capture/words.h"

const struct csv_fields *preamble_split(struct preamble *preamble, const char *line)
{
    preamble->fields.count = 0;
    csv_split_row(strcpy(preamble->scratch, line), &preamble->dialect, &preamble->fields);
    return &preamble->fields;
}

static bool is_value(const char *field)
{
    double volts;
    return csv_level(field) != NOT_A_LEVEL || is_time(field) ||
           column_volts(&(struct column){0}, field, &volts);
}

static bool is_row(const struct csv_fields *fields)
{
    int values = 0;
    for (int i = 0; i < fields->count && i < MAX_COLUMNS; i++)
        values += is_value(fields->list[i]);
    return values >= 2 && values * 2 > fields->count && is_value(fields->list[0]);
}

static bool is_units_row(const struct csv_fields *fields)
{
    int units = 0, exponent;
    for (int i = 0; i < fields->count && i < MAX_COLUMNS; i++) {
        const char *field = fields->list[i];
        bool unit = read_time_unit(field, &exponent) || volts_of_unit(field) || radix_named(field);
        units += unit;
        if (i == 0 && *field && !unit && !is_among(field, " sequence counter "))
            return false;
    }
    return units > 0 && (fields->count > 1 || !volts_of_unit(fields->list[0]));
}

/* A heading that names a time column needs no row to vouch for it. */
static bool is_timed_heading(const struct csv_fields *fields)
{
    struct csv_clock clock = {0};
    clock_find_column(&clock, fields);
    return fields->count >= 3 &&
           (clock.kind != CLOCK_ROWS ||
            (fields->count <= MAX_COLUMNS && strcasestr(fields->list[fields->count - 1], "tInc")));
}

static bool has_settings_beside(const struct csv_fields *fields)
{
    return fields->count >= 5 && !strcasecmp(fields->list[0], "Record Length") && is_time(fields->list[3]) &&
           is_value(fields->list[4]);
}

/* Leaves the delimiter at the first of `delimiters` with which the line passes the test. */
static bool splits_as(struct preamble *preamble, const char *line, const char *delimiters,
                      bool (*test)(const struct csv_fields *fields))
{
    for (; *delimiters; delimiters++) {
        struct csv_dialect dialect = {.delimiter = *delimiters};
        if (csv_split_row(strcpy(preamble->scratch, line), &dialect, &preamble->fields) &&
            test(&preamble->fields)) {
            preamble->dialect.delimiter = *delimiters;
            return true;
        }
    }
    return false;
}

static void take_remark(struct preamble *preamble, const char *line)
{
    if (!preamble->stated_hz)
        preamble->stated_hz = find_sample_rate(line);
    preamble->from_sigrok |= strcasestr(line, "libsigrok ") != NULL;
    preamble->from_waveforms |= strcasestr(line, "Digilent WaveForms") != NULL;
    if (strncasecmp(line + (*line == '"'), "Label", 5) == 0)
        strcpy(preamble->labels, line);
    const char *list = strcasestr(line, "Channels (");
    if (!list || !(list = strstr(list, "):")))
        return;
    char *out = preamble->listed; /* a spreadsheet may have quoted the names, or changed their commas */
    for (list += 2; *list; list++)
        if (*list != '"')
            *out++ = *list == ';' || *list == '\t' || *list == '|' ? ',' : *list;
    *out = '\0';
}

/* sigrok's heading for channels that are named 0 and 1 looks like a row. */
static bool repeats_listed_names(const struct preamble *preamble, const char *line)
{
    const char *listed = preamble->listed;
    for (; *listed; listed++)
        if (*listed != ' ' && *listed != *line++)
            return false;
    return !*line && !*preamble->heading;
}

/* Once the heading is `certain`, any line but its units is a row. */
static bool take_line(struct preamble *preamble, const char *line, uint64_t number, bool *certain)
{
    const char own[] = {preamble->dialect.delimiter, '\0'};
    bool heads_rows = *certain || *preamble->heading;
    if (heads_rows && !*preamble->units && !preamble->from_sigrok &&
        splits_as(preamble, line, *certain ? own : ",;\t|", is_units_row) &&
        (*certain || preamble->fields.count > 1)) {
        strcpy(preamble->units, line);
        *certain = true;
        return false;
    }
    if (*certain || (preamble->beside_settings = splits_as(preamble, line, "\t;,", has_settings_beside)))
        return true;
    *certain = splits_as(preamble, line, "\t;,|", is_timed_heading);
    if (!*certain && !repeats_listed_names(preamble, line) && splits_as(preamble, line, "\t;,| ", is_row))
        return true;
    strcpy(preamble->heading, line);
    preamble->heading_line = number;
    return false;
}

bool preamble_read(struct preamble *preamble, struct source *source)
{
    bool certain = false;
    for (int seen = 0; seen < MAX_PREAMBLE_LINES;) {
        uint64_t number = source->text->line;
        char *line = window_line(source->text);
        if (!line)
            break;
        if (!*line)
            continue;
        seen++;
        bool keyed =
            !certain && csv_take_keys(strcpy(preamble->scratch, line), &preamble->dialect, preamble->heading);
        if (!keyed)
            take_remark(preamble, line);
        if (!keyed && csv_is_remark(line)) {
            strcpy(preamble->comment, *line == '#' ? line + 1 : "");
        } else if (keyed || take_line(preamble, line, number, &certain)) {
            preamble->first_row = line;
            preamble->first_row_line = number;
            return true;
        }
    }
    return !source->text->failed &&
           (certain || source_fail(source, 0,
                                   "not a capture: expected a VCD, a sigrok .sr, or a CSV with "
                                   "a heading such as 'Time [s],SCL,SDA' and rows of 0 and 1"));
}
