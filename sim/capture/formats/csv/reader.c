/* reader.c: a CSV's rows, whether there is one for each sample or one for each change. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "capture/formats/csv/header.h"
#include "capture/formats/format.h"
#include "capture/formats/volts/edges.h"

struct csv {
    struct source *source;
    struct csv_header header;
    const struct pin_map *map;
    int last_pin_column;
    struct csv_fields fields;
    uint64_t line;
    int64_t rows;
    bool enough;

    /* The latest moment, which waits in case the next row has the same time. */
    ps_t time;
    struct pin_levels levels;
    pins_t changed;

    struct edge_finder *edges; /* if any pin is in volts */
    bool is_in_gap;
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

static void release(void *state)
{
    free(((struct csv *)state)->edges);
}

static bool next_row(struct csv *csv)
{
    char *line = csv->header.first_row;
    csv->header.first_row = NULL;
    csv->line = csv->header.first_row_line;
    while (!line || !csv_split_row(line, &csv->header.dialect, &csv->fields)) {
        csv->line = csv->source->text->line;
        if (!(line = window_line(csv->source->text)))
            return false;
    }
    return true;
}

static bool read_row_time(struct csv *csv, ps_t *time)
{
    struct csv_header *header = &csv->header;
    const char *first = csv->fields.list[0];
    if (header->first_may_be_time && csv_level(first) == NOT_A_LEVEL)
        return source_fail(
            csv->source, csv->line,
            "expected 0 or 1 in the first column, found '%.40s'; if that is the time, give --time-unit",
            first);
    const char *field = header->clock.column < 0 ? "" : csv->fields.list[header->clock.column];
    return clock_read(&header->clock, csv->source, csv->line, field, csv->rows, time);
}

struct spacing {
    int64_t rows, repeats;
    ps_t first, last, widest;
    bool is_faulty;
};

static void add_time(struct spacing *spacing, ps_t time)
{
    if (!spacing->rows++)
        spacing->first = spacing->last = time;
    spacing->repeats += spacing->rows > 1 && time == spacing->last;
    spacing->is_faulty |= time < spacing->last;
    spacing->widest = larger(spacing->widest, time - spacing->last);
    spacing->last = time;
}

/* Oscilloscopes write so few digits that the rows of a long record share their times. */
static void settle_spacing(struct csv_lesson *lesson, const struct spacing *spacing)
{
    enum { MOST_ROWS_PER_TIME = 1000, MOST_ROUNDING = 2 };
    double mean = (double)(spacing->last - spacing->first) / (double)larger(spacing->rows - 1, 1);
    double widest = (double)spacing->widest;
    lesson->first_time = spacing->first;
    lesson->is_rounded = mean >= 1 && !spacing->is_faulty && spacing->repeats > spacing->rows / 10 &&
                         widest <= MOST_ROWS_PER_TIME * mean;
    lesson->step = lesson->is_rounded || widest > MOST_ROUNDING * mean ? mean : widest;
}

static void settle_columns(struct csv *csv, struct csv_lesson *lesson, struct column_tally *tallies)
{
    double widest = 0;
    memcpy(lesson->columns, csv->header.columns, sizeof lesson->columns);
    for (int i = 0; i < csv->header.column_count; i++) {
        struct column *column = &lesson->columns[i];
        column_settle(column, &tallies[i], csv->source->options->bus_width);
        lesson->has_volts |= column->kind == COLUMN_VOLTS;
        widest =
            widest > column->swing.high - column->swing.low ? widest : column->swing.high - column->swing.low;
        free(tallies[i].samples);
    }
    for (int i = 0; i < csv->header.column_count; i++)
        lesson->columns[i].swing = swing_beside(lesson->columns[i].swing, widest);
}

/* A row that is at fault is left for read_changes() to name. */
static bool learn(void *state)
{
    struct csv *csv = state;
    struct csv_header *header = &csv->header;
    struct csv_lesson *lesson = csv->source->learned = allocate(1, sizeof *lesson);
    struct column_tally *tallies = allocate(MAX_COLUMNS, sizeof *tallies);
    struct spacing spacing = {0};
    while (next_row(csv) && csv->fields.count <= header->column_count &&
           csv->fields.count > header->clock.column) {
        ps_t time;
        if (header->clock.kind == CLOCK_TIME) {
            if (read_row_time(csv, &time))
                add_time(&spacing, time);
            else
                spacing.is_faulty |= csv->source->text->line != csv->line;
        }
        for (int i = 0; i < csv->fields.count; i++)
            if (i != header->clock.column && header->columns[i].kind != COLUMN_OTHER && *csv->fields.list[i])
                tally_add(&tallies[i], &header->columns[i], csv->fields.list[i]);
    }
    settle_spacing(lesson, &spacing);
    settle_columns(csv, lesson, tallies);
    free(tallies);
    return !csv->source->text->failed;
}

static bool refuse_value(const struct csv *csv, struct tap tap)
{
    const struct column *column = &csv->header.columns[tap.channel->source];
    const char *name = tap.channel->name, *field = csv->fields.list[tap.channel->source];
    if (column->kind == COLUMN_BUS && !column->radix)
        return source_fail(
            csv->source, csv->line,
            "'%.40s' may be decimal or hexadecimal; head its column '%.40s (dec)' or '%.40s (hex)'", field,
            name, name);
    return source_fail(csv->source, csv->line, "expected %s for '%.40s', found '%.40s'",
                       column->kind == COLUMN_BUS     ? "a number like the other rows'"
                       : column->kind == COLUMN_VOLTS ? "volts"
                                                      : "0 or 1",
                       name, field);
}

static enum level level_at(const struct csv *csv, struct tap tap)
{
    const struct column *column = &csv->header.columns[tap.channel->source];
    const char *field = csv->fields.list[tap.channel->source];
    return column->kind == COLUMN_BUS ? column_bit(column, field, tap.position) : csv_level(field);
}

static bool read_row_levels(const struct csv *csv, struct pin_levels *levels)
{
    for (unsigned pins = csv->map->wired; pins; pins &= pins - 1) {
        int pin = __builtin_ctz(pins);
        struct tap tap = csv->map->taps[pin];
        enum level level = level_at(csv, tap);
        if (level == NOT_A_LEVEL)
            return refuse_value(csv, tap);
        if (level >= LEVEL_FLOATING) /* an analyser's mark for lost samples is a capital X */
            csv->source->looks_simulated |= strcmp(csv->fields.list[tap.channel->source], "X") != 0;
        set_level(levels, PIN_BIT(pin), level);
    }
    return true;
}

/* Columns that we do not read may be empty at the end of a row. */
static bool has_right_columns(const struct csv *csv)
{
    const struct csv_header *header = &csv->header;
    int count = csv->fields.count;
    if (count <= header->column_count && count > csv->last_pin_column && count > header->clock.column)
        return true;
    bool comma_in_time = header->dialect.delimiter == ',' && count == header->column_count + 1;
    return source_fail(csv->source, csv->line, "expected %d columns, found %d%s", header->column_count, count,
                       comma_in_time ? "; a decimal comma needs quotes, or semicolons between the columns"
                                     : "");
}

static void mark_gap(const struct csv *csv)
{
    uint64_t *gap_line = &csv->source->summary->gap_line;
    *gap_line = *gap_line ? *gap_line : csv->line;
}

static bool runs_forwards(const struct csv *csv, ps_t time)
{
    return !csv->rows || time >= csv->time ||
           source_fail(csv->source, csv->line, "time runs backwards: expected %s or later, found %s",
                       format_moment(csv->time).text, format_moment(time).text);
}

/* In a test bench's log the last row at a time counts, as in a VCD. Elsewhere a pulse would be lost. */
static bool allow_second_change(const struct csv *csv, pins_t pins)
{
    csv->source->looks_simulated = true;
    return !csv->header.clock.may_be_rounded ||
           source_fail(csv->source, csv->line,
                       "'%.40s' changes twice at %s: expected times with enough digits to tell the rows "
                       "apart; a spreadsheet may have rounded them",
                       csv->map->taps[__builtin_ctz(pins)].channel->name, format_moment(csv->time).text);
}

static bool take_levels(struct csv *csv)
{
    ps_t time = 0;
    struct pin_levels levels = {0};
    if (!has_right_columns(csv) || !read_row_time(csv, &time) || !read_row_levels(csv, &levels))
        return false;
    if (csv->rows && levels.unknown == csv->map->wired && !csv->source->looks_simulated) {
        mark_gap(csv);
        return true;
    }
    int window = csv->header.window_column;
    if (csv->rows && window && window < csv->fields.count && strcmp(csv->fields.list[window], "0") == 0)
        mark_gap(csv);
    if (!runs_forwards(csv, time))
        return false;
    pins_t changed = csv->rows ? levels.high ^ csv->levels.high : 0;
    if (csv->rows && time > csv->time) {
        csv->enough = !source_emit(csv->source, csv->time, csv->levels.high, csv->levels.unknown);
        csv->changed = 0;
    }
    if (changed & csv->changed && !allow_second_change(csv, changed & csv->changed))
        return false;
    csv->changed |= changed;
    csv->time = time;
    csv->levels = levels;
    csv->rows++;
    return true;
}

/* Keysight leaves a trace empty for the first or last few rows. */
static bool lacks_samples(const struct csv *csv)
{
    for (unsigned pins = csv->map->wired; pins; pins &= pins - 1) {
        int column = (int)csv->map->taps[__builtin_ctz(pins)].channel->source;
        if (column >= csv->fields.count || !*csv->fields.list[column])
            return csv->fields.count > csv->header.clock.column;
    }
    return false;
}

static bool take_samples(struct csv *csv)
{
    ps_t time = 0;
    double samples[PIN_COUNT] = {0};
    if (lacks_samples(csv)) {
        csv->rows += csv->header.clock.kind == CLOCK_ROWS;
        csv->is_in_gap = csv->source->started;
        return true;
    }
    if (csv->is_in_gap)
        mark_gap(csv);
    if (!has_right_columns(csv) || !read_row_time(csv, &time) ||
        (csv->source->started && !runs_forwards(csv, time)))
        return false;
    for (unsigned pins = csv->map->wired; pins; pins &= pins - 1) {
        int pin = __builtin_ctz(pins);
        struct tap tap = csv->map->taps[pin];
        const struct column *column = &csv->header.columns[tap.channel->source];
        enum level level = column->kind == COLUMN_VOLTS ? NOT_A_LEVEL : level_at(csv, tap);
        samples[pin] = level == LEVEL_HIGH;
        if (level != LEVEL_LOW && level != LEVEL_HIGH &&
            (column->kind != COLUMN_VOLTS ||
             !column_volts(column, csv->fields.list[tap.channel->source], &samples[pin])))
            return refuse_value(csv, tap);
    }
    csv->enough = !edge_finder_add(csv->edges, time, samples);
    csv->time = time;
    csv->rows++;
    return true;
}

static void take_sample_rate(struct csv *csv)
{
    const struct csv_lesson *lesson = csv->source->learned;
    struct csv_clock *clock = &csv->header.clock;
    if (clock->kind != CLOCK_TIME || lesson->step < 1)
        return;
    source_set_rate(csv->source, larger(llround((double)MS(1000) / lesson->step), 1));
    if (lesson->is_rounded)
        *clock = (struct csv_clock){
            .kind = CLOCK_ROWS, .column = clock->column, .start = lesson->first_time, .step = lesson->step};
}

static void connect_pins(struct csv *csv, const struct pin_map *map)
{
    struct swing swings[PIN_COUNT];
    pins_t in_volts = 0;
    csv->map = map;
    for (unsigned pins = map->wired; pins; pins &= pins - 1) {
        int pin = __builtin_ctz(pins), index = (int)map->taps[pin].channel->source;
        csv->last_pin_column = (int)larger(csv->last_pin_column, index);
        csv->header.first_may_be_time &= index != 0 || csv->header.columns[0].kind == COLUMN_LEVELS;
        swings[pin] = csv->header.columns[index].swing;
        in_volts |= csv->header.columns[index].kind == COLUMN_VOLTS ? PIN_BIT(pin) : 0;
    }
    csv->source->summary->in_volts = in_volts;
    csv->source->looks_simulated = csv->header.dialect.keys > 0;
    if (!in_volts)
        return;
    csv->source->summary->format = "CSV in volts";
    take_sample_rate(csv);
    csv->edges = edge_finder_new(csv->source, map->wired, in_volts, swings);
}

static bool read_changes(void *state, const struct pin_map *map)
{
    struct csv *csv = state;
    struct source *source = csv->source;
    connect_pins(csv, map);
    while (!csv->enough && next_row(csv)) {
        bool is_cut = source->text->line == csv->line; /* and "3.2" may be what is left of "3.2e-1" */
        if (csv->edges ? is_cut || take_samples(csv) : take_levels(csv))
            continue;
        if (!is_cut)
            return false;
        source->summary->cut_line = csv->line;
    }
    if (source->text->failed)
        return false;
    if (csv->edges)
        edge_finder_finish(csv->edges);
    else if (csv->rows)
        source_emit(source, csv->time, csv->levels.high, csv->levels.unknown);
    source->summary->end = csv->time;
    bool last_row_lasts = csv->header.clock.kind == CLOCK_ROWS;
    return !last_row_lasts ||
           clock_read(&csv->header.clock, source, csv->line, "", csv->rows, &source->summary->end);
}

const struct format csv_format = {
    .name = "CSV",
    .listed_as = "a CSV",
    .container = IN_TEXT,
    .matches = matches,
    .state_size = sizeof(struct csv),
    .read_header = read_header,
    .learn = learn,
    .read_changes = read_changes,
    .release = release,
};
