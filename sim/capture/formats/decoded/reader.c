/* reader.c: an analyser's table of decoded I2C bytes. */
#include <stdlib.h>
#include <string.h>

#include "base/message.h"
#include "capture/formats/csv/clock.h"
#include "capture/formats/csv/preamble.h"
#include "capture/formats/decoded/bytes.h"
#include "capture/formats/decoded/rows.h"
#include "capture/formats/decoded/waves.h"
#include "capture/formats/format.h"

enum { HEADING_BYTES = 512, PACKET_BYTES = 24, UNTIMED_ROW = US(100) };

/* What the addresses say, when read in one notation, of whether they include the R/W bit. */
struct address_signs {
    bool above_seven_bits, against_direction;
    bool suits[2][2];   /* a display, by [acknowledged][with the bit] */
    bool last_suits[2]; /* the address that awaits its answer in a row of its own, by [with the bit] */
};

struct lesson {
    int64_t bytes;
    enum notation notation;
    struct address_signs signs[NOTATION_COUNT];
    ps_t shortest; /* from one row with a byte to the next */
    bool has_packets, lacks_times, has_other_rows;
};

struct table {
    struct source *source;
    const struct lesson *lesson;
    struct table_layout layout;
    struct csv_clock clock;
    struct csv_fields fields;
    uint64_t line;
    int64_t rows;
    ps_t time;
    char packet[PACKET_BYTES];

    struct waves waves;
    bool eight_bit;
    int address; /* with its R/W bit */
    struct pending_byte {
        bool present, is_address;
        ps_t time;
        uint8_t value;
        enum answer answer;
    } pending;
};

/* Where the heading is among the first lines, or NULL. A table of something else has no layout. */
static char *find_table(const struct text_window *text, struct table_layout *layout, uint64_t *line)
{
    struct csv_fields fields;
    char *at = text->next, copy[HEADING_BYTES];
    for (*line = text->line; *at && *line <= MAX_PREAMBLE_LINES; ++*line) {
        int length = (int)strcspn(at, "\n");
        snprintf(copy, sizeof copy, "%.*s", length, at);
        bool is_other = !csv_is_remark(copy) && heads_other_table(copy);
        if (!csv_is_remark(copy) && layout_find(layout, copy, &fields))
            return at;
        layout->read = NULL;
        if (is_other)
            return at;
        at += length + (at[length] != '\0');
    }
    return NULL;
}

static bool matches(const struct source *source)
{
    return find_table(source->text, &(struct table_layout){0}, &(uint64_t){0}) != NULL;
}

static bool refuse_other_table(const struct table *table)
{
    return source_fail(
        table->source, table->line,
        "this is a protocol analyser's table of decoded bytes, and not of I2C; export the raw digital "
        "channels instead");
}

/* Logic 1 and Kingst count the R/W bit in, unless they are told otherwise. No display's address is another's
 * doubled. */
static bool has_eight_bit_addresses(const struct table *table)
{
    const struct address_signs *signs = &table->lesson->signs[table->lesson->notation];
    if (signs->above_seven_bits || signs->against_direction)
        return signs->above_seven_bits;
    if (signs->suits[true][false] || signs->suits[true][true])
        return !signs->suits[true][false];
    return table->layout.usually_eight_bit && signs->suits[false][true] && !signs->suits[false][false];
}

static void apply_lesson(struct table *table)
{
    struct source *source = table->source;
    struct capture_summary *summary = source->summary;
    table->eight_bit = has_eight_bit_addresses(table);
    if (table->lesson->lacks_times)
        source_set_untimed(source,
                           "The table does not give each byte's time. Export the raw digital channels");
    if (summary->time_base != TIME_UNKNOWN) { /* the edges that we make lie on no grid */
        summary->time_base = TIME_EXACT;
        summary->sample_period = 0;
    }
    summary->bytes_only = true;
    APPEND(summary->remark, " It has only the bytes' times, so bit timing is not measurable.");
    if (table->eight_bit)
        APPEND(summary->remark, " Its addresses were taken to include the R/W bit.");
    if (table->layout.columns[AT_PACKET] >= 0 && !table->lesson->has_packets)
        APPEND(summary->remark, " It does not number its transfers, so pauses were taken to part them.");
}

static bool read_header(void *state, struct source *source)
{
    struct table *table = state;
    struct text_window *text = source->text;
    table->source = source;
    text->next = find_table(text, &table->layout, &table->line);
    text->line = table->line;
    if (!table->layout.read)
        return refuse_other_table(table);
    if (table->layout.delimiter)
        window_line(text);
    table->fields.count = 1;
    table->fields.list[0] = table->layout.time_heading;
    clock_find_column(&table->clock, &table->fields);
    if (source->options->time_unit)
        table->clock = (struct csv_clock){.kind = CLOCK_TIME, .unit_scale = source->options->time_unit};
    source->wants_lesson = true;
    if (table->clock.kind != CLOCK_TIME)
        source_count_samples(source, 0);
    if ((table->lesson = source->learned))
        apply_lesson(table);
    return channels_add(&source->channels, "", "SCL", 1, 0, source->error) &&
           channels_add(&source->channels, "", "SDA", 1, 1, source->error);
}

static bool next_row(struct table *table, struct table_row *row)
{
    table->line = table->source->text->line;
    char *line = window_line(table->source->text);
    if (line)
        *row = layout_read(&table->layout, line, &table->fields);
    return line != NULL;
}

static bool has_byte(const struct table_row *row)
{
    return row->kind == ROW_ADDRESS || row->kind == ROW_DATA || row->kind == ROW_PACKET;
}

static bool read_time(struct table *table, const struct table_row *row, ps_t *time)
{
    return clock_read(&table->clock, table->source, table->line, row->time, table->rows, time);
}

/* Whether the row's packet is another than the last. */
static bool take_packet(struct table *table, const struct table_row *row)
{
    bool differs = strncmp(table->packet, row->packet, sizeof table->packet - 1) != 0;
    snprintf(table->packet, sizeof table->packet, "%s", row->packet);
    return differs;
}

static bool suits_display(int address)
{
    return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

static void learn_address(struct lesson *lesson, const struct table_row *row)
{
    bool acknowledged = row->answer == ANSWER_ACK || (row->kind == ROW_PACKET && *row->data);
    for (enum notation notation = 0; notation < NOTATION_COUNT; notation++) {
        struct address_signs *signs = &lesson->signs[notation];
        const char *text = row->address;
        int address = read_byte(&text, notation);
        signs->above_seven_bits |= address > 0x7f;
        signs->against_direction |= address > 0 && address % 2 && !row->read;
        for (int with_bit = false; with_bit <= true; with_bit++) {
            signs->last_suits[with_bit] = suits_display(address >> with_bit);
            signs->suits[acknowledged][with_bit] |= signs->last_suits[with_bit];
        }
    }
}

static void learn_answer(struct lesson *lesson, bool acknowledged)
{
    for (struct address_signs *signs = lesson->signs; signs < lesson->signs + NOTATION_COUNT; signs++) {
        for (int with_bit = false; with_bit <= true; with_bit++) {
            signs->suits[true][with_bit] |= acknowledged && signs->last_suits[with_bit];
            signs->last_suits[with_bit] = false;
        }
    }
}

static bool learn(void *state)
{
    struct table *table = state;
    struct lesson *lesson = table->source->learned = allocate(1, sizeof *lesson);
    lesson->notation = table->layout.always_hexadecimal ? IN_HEXADECIMAL : IN_DECIMAL;
    for (struct table_row row; next_row(table, &row);) {
        ps_t time = 0;
        lesson->has_other_rows |= row.kind == ROW_NOTHING && table->fields.count;
        if (row.kind == ROW_ANSWER || row.kind == ROW_DATA)
            learn_answer(lesson, row.kind == ROW_ANSWER && row.answer == ANSWER_ACK);
        if (!has_byte(&row))
            continue;
        lesson->lacks_times |= !*row.time && !table->layout.delimiter;
        lesson->lacks_times |= row.kind == ROW_PACKET && has_several_bytes(row.data);
        if (!table->layout.always_hexadecimal)
            lesson->notation = (enum notation)larger(
                lesson->notation,
                larger(notation_shown(row.address), notation_shown(row.kind == ROW_ADDRESS ? "" : row.data)));
        if (row.kind != ROW_DATA)
            learn_address(lesson, &row);
        lesson->has_packets |= *row.packet && take_packet(table, &row) && lesson->bytes;
        if (read_time(table, &row, &time) && lesson->bytes && time > table->time &&
            (!lesson->shortest || time - table->time < lesson->shortest))
            lesson->shortest = time - table->time;
        table->time = time;
        lesson->bytes++;
    }
    table->line = 0;
    return !table->source->text->failed &&
           (lesson->bytes || !lesson->has_other_rows || refuse_other_table(table));
}

static void send_pending(struct table *table)
{
    const struct pending_byte *byte = &table->pending;
    if (byte->present && byte->is_address && !table->layout.shows_stops)
        waves_stop(&table->waves);
    if (byte->present && byte->is_address)
        waves_open(&table->waves, byte->time, true, byte->value, byte->answer != ANSWER_NACK);
    else if (byte->present && table->waves.open)
        waves_byte(&table->waves, byte->time, byte->value, byte->answer != ANSWER_NACK);
    table->pending.present = false;
}

static bool take_byte(struct table *table, const char **text, int *byte)
{
    const char *start = *text;
    return (*byte = read_byte(text, table->lesson->notation)) >= 0 ||
           source_fail(table->source, table->line, "expected a byte such as 0x38, found '%.40s'", start);
}

static bool take_address(struct table *table, const struct table_row *row, int *address)
{
    const char *text = row->address;
    if (!take_byte(table, &text, address))
        return false;
    *address = (table->eight_bit ? *address & 0xfe : *address << 1) | row->read;
    return true;
}

/* Bytes of one transfer are nine clocks apart, and a new one's address takes nine more. */
static bool take_packet_row(struct table *table, const struct table_row *row, ps_t time)
{
    const struct lesson *lesson = table->lesson;
    int address, byte;
    if (!take_address(table, row, &address))
        return false;
    bool numbered = take_packet(table, row);
    bool parted = lesson->has_packets
                      ? numbered
                      : lesson->lacks_times || (time - table->time) / 9 > lesson->shortest / 5;
    if (parted || !*row->data)
        waves_stop(&table->waves);
    if (!table->waves.open || address != table->address)
        waves_open(&table->waves, time, !*row->data, (uint8_t)address,
                   *row->data || row->answer != ANSWER_NACK);
    table->address = address;
    for (const char *text = row->data; *text;) {
        if (!take_byte(table, &text, &byte))
            return false;
        waves_byte(&table->waves, time, (uint8_t)byte, *text || row->answer != ANSWER_NACK);
    }
    if (!*row->data)
        waves_stop(&table->waves);
    return true;
}

static bool take_row(struct table *table, const struct table_row *row)
{
    if (row->kind == ROW_FAULTY)
        return source_fail(table->source, table->line,
                           "expected a time, an address, a byte, and Read or Write");
    if (row->kind == ROW_ANSWER)
        table->pending.answer = row->answer;
    if (row->kind != ROW_NOTHING)
        send_pending(table);
    if (row->kind == ROW_STOP)
        waves_stop(&table->waves);
    if (!has_byte(row))
        return true;

    ps_t time = table->time + UNTIMED_ROW;
    if (table->source->summary->time_base != TIME_UNKNOWN && !read_time(table, row, &time))
        return false;
    if (table->rows && time < table->time)
        return source_fail(table->source, table->line, "time runs backwards: expected %s or later, found %s",
                           MOMENT(table->time), MOMENT(time));
    int byte = 0;
    const char *text = row->data;
    if (!(row->kind == ROW_PACKET    ? take_packet_row(table, row, time)
          : row->kind == ROW_ADDRESS ? take_address(table, row, &byte)
                                     : take_byte(table, &text, &byte)))
        return false;
    table->pending = (struct pending_byte){row->kind != ROW_PACKET, row->kind == ROW_ADDRESS, time,
                                           (uint8_t)byte, row->answer};
    table->time = time;
    table->rows++;
    return true;
}

static bool read_changes(void *state, const struct pin_map *map)
{
    struct table *table = state;
    struct source *source = table->source;
    table->waves =
        waves_new(source, map, source->summary->time_base == TIME_UNKNOWN ? 0 : table->lesson->shortest);
    for (struct table_row row; !table->waves.stopped && next_row(table, &row);) {
        if (take_row(table, &row))
            continue;
        if (source->text->line != table->line)
            return false;
        source->summary->cut_line = table->line;
    }
    send_pending(table);
    if (!table->layout.shows_stops)
        waves_stop(&table->waves);
    source->summary->end = table->waves.time;
    return !source->text->failed;
}

const struct format i2c_table_format = {
    .name = "a table of decoded I2C",
    .container = IN_TEXT,
    .matches = matches,
    .state_size = sizeof(struct table),
    .read_header = read_header,
    .learn = learn,
    .read_changes = read_changes,
};
