#include "capture/formats/csv/header.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture/channels/pin_names.h"
#include "capture/formats/numbers.h"
#include "capture/words.h"

enum { PEEKED_ROWS = 256, SETTINGS_TIME_COLUMN = 3, COLUMNS_PER_TRACE = 6 };

struct parser {
    struct csv_header *header;
    struct source *source;
    const struct csv_lesson *lesson; /* or NULL */
    struct preamble preamble;
    struct csv_fields names, units, labels, listed;
};

static const char *field_at(const struct csv_fields *fields, int column)
{
    return column < fields->count && column < MAX_COLUMNS ? fields->list[column] : "";
}

static void split_headings(struct parser *parser)
{
    struct preamble *preamble = &parser->preamble;
    char delimiter = preamble->dialect.delimiter;
    int in_row = preamble->first_row ? preamble_split(preamble, preamble->first_row)->count : 0;
    bool certain = *preamble->units || !preamble->first_row;
    csv_split(preamble->heading, delimiter, &parser->names);
    csv_split(preamble->units, delimiter, &parser->units);
    csv_split(preamble->labels, delimiter, &parser->labels);
    csv_split(preamble->listed, ',', &parser->listed);
    clock_find_column(&parser->header->clock, &parser->names);
    certain |= parser->header->clock.kind != CLOCK_ROWS && parser->names.count >= 3;
    if (!certain && parser->names.count < in_row) {
        csv_split(preamble->comment, delimiter, &parser->names);
        clock_find_column(&parser->header->clock, &parser->names);
        if (parser->names.count != in_row || parser->header->clock.kind == CLOCK_ROWS)
            parser->names.count = 0;
    }
    if (preamble->beside_settings)
        parser->names.count = 0;
    parser->header->column_count = parser->names.count ? parser->names.count : in_row;
}

static bool read_seconds(const char *text, double *ps)
{
    struct decimal number;
    int exponent = 12;
    if (!read_decimal(&text, false, &number) || (*text && !time_unit_exponent(text, &exponent)))
        return false;
    *ps = (double)number.digits * pow(10, (double)clamped(number.exponent + exponent, -99, 99));
    return fabs(*ps) < (double)MAX_CAPTURE_TIME;
}

/* Rigol gives the first time and the step in two further columns: "Start,Increment" with the values below,
 * or "t0 = -2e-3, tInc = 1e-6". */
static bool take_start_and_step(struct parser *parser)
{
    struct csv_header *header = parser->header;
    int at = header->column_count - 2;
    const char *names[] = {at > 0 ? field_at(&parser->names, at) : "",
                           at > 0 ? field_at(&parser->names, at + 1) : ""};
    const char *start = strchr(names[0], '='), *step = strchr(names[1], '=');
    bool inline_values = start && step && !strncasecmp(names[1], "tInc", 4);
    if (!inline_values && (strcasecmp(names[0], "Start") || strcasecmp(names[1], "Increment")))
        return true;
    header->column_count = parser->names.count = at;
    double first;
    if (!read_seconds(inline_values ? start + 1 : field_at(&parser->units, at), &first) ||
        !read_seconds(inline_values ? step + 1 : field_at(&parser->units, at + 1), &header->clock.step) ||
        header->clock.step < 1)
        return source_fail(
            parser->source, parser->preamble.heading_line,
            "expected the seconds of the first sample and of the step, for '%.40s' and '%.40s'", names[0],
            names[1]);
    header->clock.start = llround(first);
    return true;
}

static void find_clock(struct parser *parser)
{
    struct csv_clock *clock = &parser->header->clock;
    clock_find_column(clock, &parser->names);
    int exponent;
    for (int column = parser->header->column_count - 1; column >= 0; column--) {
        if (!read_time_unit(field_at(&parser->units, column), &exponent))
            continue;
        parser->header->columns[column].kind = COLUMN_OTHER; /* some oscilloscopes repeat it for each trace */
        if (!clock->unit_scale || clock->column > column)
            *clock = (struct csv_clock){
                .kind = CLOCK_TIME, .column = column, .unit_scale = 1, .unit_exponent = exponent};
    }
    if (parser->preamble.beside_settings)
        *clock = (struct csv_clock){
            .kind = CLOCK_TIME, .column = SETTINGS_TIME_COLUMN, .unit_scale = 1, .unit_exponent = 12};
    bool counts = is_among(field_at(&parser->units, 0), " sequence counter ") ||
                  (clock->step && !strcasecmp(field_at(&parser->names, 0), "X"));
    if (clock->kind == CLOCK_ROWS && counts) {
        clock->kind = CLOCK_SAMPLES;
        clock->column = 0;
    }
}

/* A first column that holds no level must be the time, unless it is known to be a trace. */
static void adopt_first_column(struct parser *parser)
{
    struct csv_header *header = parser->header;
    struct csv_clock *clock = &header->clock;
    if (clock->kind != CLOCK_ROWS || !header->first_row || header->from_sigrok || clock->step ||
        header->columns[0].volts || header->columns[0].width)
        return;
    const char *first = preamble_split(&parser->preamble, header->first_row)->list[0];
    if (parser->source->options->time_unit || csv_level(first) == NOT_A_LEVEL ||
        is_among(field_at(&parser->names, 0), " x x-axis ")) {
        clock->kind = CLOCK_TIME;
        clock->column = 0;
        clock->unit_scale = 0;
    }
}

/* As in "d_hex" or "Bus (dec)". */
static enum radix take_radix(char *name)
{
    char *start = name + strlen(name), word[16];
    while (start > name && !strchr(" _(", start[-1]))
        start--;
    enum radix radix =
        start > name + 1 && sscanf(start, "%15[^)]", word) == 1 ? radix_named(word) : RADIX_UNKNOWN;
    while (radix && start > name && strchr(" _(", start[-1]))
        *--start = '\0';
    return radix;
}

static void describe_column(struct parser *parser, int index)
{
    struct column *column = &parser->header->columns[index];
    const char *unit = field_at(&parser->units, index);
    if (parser->preamble.beside_settings && index % COLUMNS_PER_TRACE != SETTINGS_TIME_COLUMN + 1)
        column->kind = COLUMN_OTHER;
    if (index >= parser->names.count)
        return;
    char *name = parser->names.list[index], bare[MAX_NAME_BYTES + 1];
    double named_volts = take_volts_unit(name);
    enum radix named_radix = take_radix(name);
    column->volts = volts_of_unit(unit) ? volts_of_unit(unit) : named_volts;
    column->radix = radix_named(unit) ? radix_named(unit) : named_radix;
    if (!column->radix && parser->preamble.from_waveforms)
        column->radix = DECIMAL;
    int32_t left, right;
    snprintf(bare, sizeof bare, "%s", name);
    if (split_bit_range(bare, &left, &right))
        column->width = abs(left - right) + 1;
    struct name_meaning meaning = name_meaning(bare);
    column->one_line = meaning.pin > PIN_D7;
    column->whole_bus = meaning.pin == PIN_D0 && meaning.number < 0;
    if (!strcasecmp(name, "Sample in Window"))
        parser->header->window_column = index;
    if (!strcasecmp(name, "Sample in Window") ||
        (parser->header->window_column && !strcasecmp(name, "TRIGGER")))
        column->kind = COLUMN_OTHER;
}

/* The rows that are already in memory say whether all must be looked at, and whether the times have
 * fractions. */
static bool peek(struct parser *parser)
{
    const struct csv_header *header = parser->header;
    struct preamble *preamble = &parser->preamble;
    bool fractions = false, *wanted = &parser->source->wants_lesson;
    const char *line = header->first_row, *next = parser->source->text->next;
    for (int row = 0; line && row < PEEKED_ROWS; row++) {
        size_t length = strcspn(line, "\n");
        snprintf(preamble->scratch, sizeof preamble->scratch, "%.*s", (int)length, line);
        bool is_row = csv_split_row(preamble->scratch, &header->dialect, &preamble->fields);
        for (int i = 0; is_row && i < header->column_count; i++) {
            const struct column *column = &header->columns[i];
            const char *field = field_at(&preamble->fields, i);
            if (i == header->clock.column)
                fractions |= strpbrk(field, ".,eE") != NULL;
            else if (column->kind != COLUMN_OTHER)
                *wanted |= column->volts || column->width > 1 ||
                           (field[0] && field[1] && strpbrk(field, "0123456789")) ||
                           (*field > '1' && *field <= '9');
        }
        line = strchr(next, '\n') ? next : NULL;
        next = line ? strchr(next, '\n') + 1 : NULL;
    }
    return fractions;
}

static void settle_time_base(struct parser *parser, bool fractions)
{
    struct csv_clock *clock = &parser->header->clock;
    struct source *source = parser->source;
    const struct csv_lesson *lesson = parser->lesson;
    clock->stated_hz = parser->preamble.stated_hz;
    bool may_be_scope = fractions && (lesson ? lesson->has_volts : source->wants_lesson);
    if (clock->kind == CLOCK_TIME && source->options->time_unit) {
        clock->unit_scale = source->options->time_unit;
        clock->unit_exponent = 0;
    } else if (clock->kind == CLOCK_TIME && parser->header->from_sigrok && clock->stated_hz &&
               (!clock->unit_scale || clock->unit_exponent < 12)) {
        clock->kind = CLOCK_SIGROK;
    } else if (clock->kind == CLOCK_TIME && !clock->unit_scale && may_be_scope) {
        clock->unit_scale = 1; /* oscilloscopes count seconds */
        clock->unit_exponent = 12;
    }
    int64_t hz = clock->step ? larger(llround((double)MS(1000) / clock->step), 1) : clock->stated_hz;
    if (source->options->sample_hz)
        clock->step = 0;
    if (clock->kind != CLOCK_TIME)
        source_count_samples(source, hz);
    else if (!source_set_rate(source, hz))
        source->summary->time_base = TIME_ON_GRID;
}

/* Vivado and ModelSim put a signal's path before its name, with slashes. */
static bool add_channel(struct parser *parser, int index, const char *name)
{
    const struct column *column = &parser->header->columns[index];
    const char *slash =
        parser->header->window_column || (*name == '/' && strchr(name + 1, '/')) ? strrchr(name, '/') : NULL;
    char scope[MAX_NAME_BYTES + 1] = "";
    if (slash && slash > name)
        snprintf(scope, sizeof scope, "%.*s", (int)(slash - name - (*name == '/')), name + (*name == '/'));
    for (char *at = scope; (at = strchr(at, '/'));)
        *at = '.';
    return channels_add(&parser->source->channels, scope, slash ? slash + 1 : name,
                        column->kind == COLUMN_BUS ? column->width : 1, (uint32_t)index,
                        parser->source->error) ||
           source_fail(parser->source, parser->preamble.heading_line, "%s", parser->source->error->message);
}

static bool add_channels(struct parser *parser)
{
    const struct csv_header *header = parser->header;
    for (int index = 0, channel = 0; index < header->column_count; index++) {
        if (index == header->clock.column || header->columns[index].kind == COLUMN_OTHER)
            continue;
        const char *name = field_at(&parser->names, index),
                   *label = index ? field_at(&parser->labels, index) : "";
        char number[16];
        snprintf(number, sizeof number, parser->preamble.beside_settings ? "CH%d" : "%d",
                 channel + parser->preamble.beside_settings);
        if (!*name || !strcasecmp(name, "logic") || (header->from_sigrok && volts_of_unit(name)))
            name = channel < parser->listed.count ? field_at(&parser->listed, channel) : number;
        if ((*label && strcmp(label, name) && !add_channel(parser, index, label)) ||
            !add_channel(parser, index, name))
            return false;
        channel++;
    }
    return true;
}

static bool read_columns(struct parser *parser)
{
    struct csv_header *header = parser->header;
    struct preamble *preamble = &parser->preamble;
    header->dialect = preamble->dialect;
    header->from_sigrok = preamble->from_sigrok;
    header->first_row = preamble->first_row;
    header->first_row_line = preamble->first_row_line;
    split_headings(parser);
    if (header->column_count > MAX_COLUMNS)
        return source_fail(parser->source,
                           parser->names.count ? preamble->heading_line : header->first_row_line,
                           "too many columns: expected at most %d", MAX_COLUMNS);
    if (!take_start_and_step(parser))
        return false;
    find_clock(parser);
    for (int index = 0; index < header->column_count; index++)
        describe_column(parser, index);
    adopt_first_column(parser);
    header->first_may_be_time = header->clock.kind == CLOCK_ROWS && !header->clock.step &&
                                !header->from_sigrok && !header->columns[0].volts &&
                                !header->columns[0].width;
    settle_time_base(parser, peek(parser));
    if (parser->lesson)
        memcpy(header->columns, parser->lesson->columns, sizeof header->columns);
    parser->source->channels.in_volts = parser->lesson && parser->lesson->has_volts;
    return add_channels(parser);
}

bool csv_read_header(struct csv_header *header, struct source *source)
{
    struct parser *parser = allocate(1, sizeof *parser);
    parser->header = header;
    parser->source = source;
    parser->lesson = source->learned;
    bool ok = preamble_read(&parser->preamble, source) && read_columns(parser);
    free(parser);
    return ok;
}
