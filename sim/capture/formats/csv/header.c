#include "capture/formats/csv/header.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture/formats/numbers.h"
#include "capture/words.h"

static const char delimiters[] = "\t;,| ";

struct parser {
    struct csv_header *header;
    struct source *source;
    struct csv_fields fields;
    uint64_t heading_line;
    char heading[MAX_TOKEN_BYTES + 1]; /* the last line that was neither a remark nor a row */
    char listed[MAX_TOKEN_BYTES + 1];  /* the names in sigrok's "Channels" comment */
    char scratch[MAX_TOKEN_BYTES + 1];
};

static const struct csv_fields *split_copy(struct parser *parser, const char *line, char delimiter)
{
    csv_split(strcpy(parser->scratch, line), delimiter, &parser->fields);
    return &parser->fields;
}

static bool is_time(const char *field)
{
    int64_t seconds;
    ps_t fraction;
    struct decimal number;
    int exponent;
    return read_iso_time(field, &seconds, &fraction) ||
           (read_decimal(&field, false, &number) && (!*field || time_unit_exponent(field, &exponent)));
}

/* A row of a waveform is mostly levels and numbers, with at least one level. */
static bool is_row(const struct csv_fields *fields)
{
    int levels = 0, numbers = 0;
    for (int i = 0; i < fields->count && i < MAX_COLUMNS; i++) {
        levels += csv_level(fields->list[i]) != NOT_A_LEVEL;
        numbers += csv_level(fields->list[i]) != NOT_A_LEVEL || is_time(fields->list[i]);
    }
    return levels >= 1 && numbers >= 2 && numbers * 2 > fields->count;
}

/* Reads "Time [s]", "time_ns", "Zeit (us)", "nanoseconds" or "Sample". */
static bool read_time_heading(const char *field, struct csv_header *header)
{
    char copy[48], *rest;
    if (snprintf(copy, sizeof copy, "%s", field) >= (int)sizeof copy)
        return false;
    for (char *wide; (wide = strstr(copy, "\uff08")) || (wide = strstr(copy, "\uff09"));)
        memcpy(wide, "(  ", 3); /* the full-width brackets of a Chinese export */
    bool has_brackets = strpbrk(copy, "[(") != NULL;
    const char *first = strtok_r(copy, " _-[(/", &rest), *last = first;
    if (!first)
        return false;
    for (const char *word; (word = strtok_r(NULL, " _-[(/)]", &rest));)
        last = word;

    bool says_time = is_among(first, " time times timestamp t ");
    bool says_sample = is_among(first, " sample samples samplenum ");
    bool unit_stands_out = says_time || says_sample || has_brackets || strlen(last) > 6;
    bool has_unit = unit_stands_out && time_unit_exponent(last, &header->unit_exponent);
    bool counts = says_sample && (first == last || is_among(last, " number num no index # "));
    if (!has_unit && !counts && !(says_time && first == last))
        return false;
    header->clock = counts ? CLOCK_SAMPLES : CLOCK_TIME;
    header->unit_scale = has_unit;
    return true;
}

/* Prefers a time to a sample number, if there are both. */
static void find_time_column(const struct csv_fields *fields, struct csv_header *header)
{
    header->time_column = -1;
    header->clock = CLOCK_ROWS;
    for (int i = 0; i < fields->count && i < MAX_COLUMNS && header->clock != CLOCK_TIME; i++)
        if (read_time_heading(fields->list[i], header))
            header->time_column = i;
}

static bool is_decoded_table(const char *heading)
{
    static const char *const signs[] = {"Analyzer Name", "Decoded Protocol", "Packet ID",    "PacketID",
                                        "start_time",    "ACK/NAK",          "Address/Data", NULL};
    return mentions_any(heading, signs);
}

static void take_remark(struct parser *parser, const char *line)
{
    if (!parser->header->stated_hz)
        parser->header->stated_hz = find_sample_rate(line);
    parser->header->from_sigrok |= strcasestr(line, "libsigrok ") != NULL;
    const char *list = strcasestr(line, "Channels (");
    if (!list || !(list = strstr(list, "):")))
        return;
    char *out = parser->listed; /* a spreadsheet may have quoted the names, or changed their commas */
    for (list += 2; *list; list++)
        if (*list != '"')
            *out++ = *list == ';' || *list == '\t' || *list == '|' ? ',' : *list;
    *out = '\0';
}

/* sigrok's heading for channels that are named 0 and 1 looks like a row. */
static bool repeats_listed_names(const struct parser *parser, const char *line)
{
    const char *listed = parser->listed;
    for (; *listed; listed++)
        if (*listed != ' ' && *listed != *line++)
            return false;
    return !*line && !*parser->heading;
}

static bool find_delimiter(struct parser *parser, const char *line)
{
    for (const char *delimiter = delimiters; *delimiter; delimiter++) {
        if (is_row(split_copy(parser, line, *delimiter))) {
            parser->header->delimiter = *delimiter;
            return true;
        }
    }
    return false;
}

/* A heading that names a time column needs no row to vouch for it. */
static bool is_timed_heading(struct parser *parser, const char *line)
{
    for (const char *delimiter = delimiters; *delimiter != ' '; delimiter++) {
        const struct csv_fields *fields = split_copy(parser, line, *delimiter);
        find_time_column(fields, parser->header);
        if (fields->count >= 3 && parser->header->clock != CLOCK_ROWS) {
            parser->header->delimiter = *delimiter;
            return true;
        }
    }
    return false;
}

static bool find_heading(struct parser *parser)
{
    struct source *source = parser->source;
    for (int seen = 0; seen < MAX_PREAMBLE_LINES;) {
        uint64_t number = source->text->line;
        char *line = window_line(source->text);
        if (!line)
            break;
        seen += *line != '\0';
        take_remark(parser, line);
        if (csv_is_remark(line))
            continue;
        if (is_decoded_table(line))
            return source_fail(source, number,
                               "this is a protocol analyser's table of decoded bytes; expected the waveform, "
                               "so export the raw digital channels instead");
        bool timed_heading = is_timed_heading(parser, line);
        if (!timed_heading && !repeats_listed_names(parser, line) && find_delimiter(parser, line)) {
            parser->header->first_row = line;
            parser->header->first_row_line = number;
            parser->header->column_count = parser->fields.count;
            return true;
        }
        strcpy(parser->heading, line);
        parser->heading_line = number;
        if (timed_heading)
            return true;
    }
    return !source->text->failed && source_fail(source, 0,
                                                "not a capture: expected a VCD, a sigrok .sr, or a CSV with "
                                                "a heading such as 'Time [s],SCL,SDA' and rows of 0 and 1");
}

/* A first column that holds no level must be the time, unless it is one of sigrok's analog channels. */
static void adopt_first_column(struct parser *parser)
{
    struct csv_header *header = parser->header;
    if (header->clock != CLOCK_ROWS || !header->first_row || header->from_sigrok)
        return;
    const char *first = split_copy(parser, header->first_row, header->delimiter)->list[0];
    if (parser->source->options->time_unit || csv_level(first) == NOT_A_LEVEL) {
        header->clock = CLOCK_TIME;
        header->time_column = 0;
        header->unit_scale = 0;
    }
}

static bool add_channels(struct parser *parser, bool has_heading)
{
    struct csv_header *header = parser->header;
    struct source *source = parser->source;
    const struct csv_fields *heading = split_copy(parser, parser->heading, header->delimiter);
    struct csv_fields *listed = allocate(1, sizeof *listed);
    csv_split(parser->listed, ',', listed);
    bool ok = true;
    for (int column = 0, channel = 0; ok && column < header->column_count; column++) {
        if (column == header->time_column)
            continue;
        char number[16];
        snprintf(number, sizeof number, "%d", channel);
        const char *name = has_heading ? heading->list[column] : "";
        if (!*name || strcasecmp(name, "logic") == 0)
            name = channel < listed->count ? listed->list[channel] : number;
        ok = channels_add(&source->channels, "", name, 1, (uint32_t)channel++, source->error) ||
             source_fail(source, parser->heading_line, "%s", source->error->message);
    }
    free(listed);
    return ok;
}

static void settle_time_base(struct parser *parser)
{
    struct csv_header *header = parser->header;
    struct source *source = parser->source;
    if (header->clock == CLOCK_TIME && source->options->time_unit) {
        header->unit_scale = source->options->time_unit;
        header->unit_exponent = 0;
    } else if (header->clock == CLOCK_TIME && header->from_sigrok && header->stated_hz &&
               (!header->unit_scale || header->unit_exponent < 12)) {
        header->clock = CLOCK_SIGROK;
    }
    if (header->clock != CLOCK_TIME)
        source_count_samples(source, header->stated_hz);
    else if (!source_set_rate(source, header->stated_hz))
        source->summary->time_base = TIME_ON_GRID;
}

static bool read_columns(struct parser *parser)
{
    struct csv_header *header = parser->header;
    const struct csv_fields *heading = split_copy(parser, parser->heading, header->delimiter);
    bool has_heading = !header->first_row || heading->count >= header->column_count;
    if (has_heading)
        header->column_count = heading->count;
    if (header->column_count > MAX_COLUMNS)
        return source_fail(parser->source, has_heading ? parser->heading_line : header->first_row_line,
                           "too many columns: expected at most %d", MAX_COLUMNS);
    find_time_column(has_heading ? heading : split_copy(parser, "", ','), header);
    adopt_first_column(parser);
    settle_time_base(parser);
    return add_channels(parser, has_heading);
}

bool csv_read_header(struct csv_header *header, struct source *source)
{
    struct parser *parser = allocate(1, sizeof *parser);
    parser->header = header;
    parser->source = source;
    bool ok = find_heading(parser) && read_columns(parser);
    free(parser);
    return ok;
}
