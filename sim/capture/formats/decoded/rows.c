#include "capture/formats/decoded/rows.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "capture/words.h"

static enum answer answer_in(const char *text)
{
    if (!*text || strcasestr(text, "Missing"))
        return ANSWER_UNKNOWN;
    return mentions_any(text, (const char *const[]){"NAK", "NACK", "false", NULL}) || is_among(text, " n 0 ")
               ? ANSWER_NACK
               : ANSWER_ACK;
}

static struct table_row row_of(enum row_kind kind, const char *const *cells)
{
    const char *direction = cells[AT_DIRECTION];
    return (struct table_row){kind,
                              cells[AT_TIME],
                              cells[AT_PACKET],
                              cells[AT_ADDRESS],
                              cells[AT_DATA],
                              is_among(direction, " read r true 1 "),
                              answer_in(cells[AT_ANSWER])};
}

/* Saleae and Kingst: "0.1,0,0x27,0x38,Write,ACK". */
static struct table_row read_packet(const char *const *cells)
{
    return row_of(is_among(cells[AT_DIRECTION], " read r write w ") ? ROW_PACKET : ROW_FAULTY, cells);
}

/* Logic 2's data table: "I2C,address,0.1,0.0001,true,0x27,false,". Other analysers' rows may be among them.
 */
static struct table_row read_frame(const char *const *cells)
{
    const char *type = cells[AT_TYPE];
    return row_of(!strcasecmp(type, "stop")                        ? ROW_STOP
                  : !strcasecmp(type, "address")                   ? ROW_ADDRESS
                  : !strcasecmp(type, "data") && *cells[AT_ANSWER] ? ROW_DATA
                                                                   : ROW_NOTHING,
                  cells);
}

/* Logic 1: "Setup Write to [0x4E] + ACK", then "0x38 + ACK". */
static struct table_row read_result(const char *const *cells)
{
    char *words = (char *)cells[AT_WORDS], *plus = strrchr(words, '+'), *bracket = strchr(words, '[');
    struct table_row row = row_of(ROW_NOTHING, cells);
    if (!plus || plus == words || !strcasestr(plus, "K"))
        return row;
    row.answer = answer_in(plus);
    plus[-1] = '\0';
    row.kind = bracket && !strncasecmp(words, "Setup ", 6) ? ROW_ADDRESS : ROW_DATA;
    row.read = !strncasecmp(words, "Setup Read", 10);
    row.data = words;
    if (row.kind == ROW_ADDRESS) {
        plus[-2] = '\0';
        row.address = bracket + 1;
    }
    return row;
}

/* sigrok's decoder, also in DSView: "Start", "Address write: 27", "ACK", "Data write: 38", "Stop". */
static struct table_row read_annotation(const char *const *cells)
{
    const char *words = cells[AT_WORDS], *colon = strchr(words, ':');
    struct table_row row = row_of(ROW_NOTHING, cells);
    if (colon && (!strncasecmp(words, "Address ", 8) || !strncasecmp(words, "Data ", 5))) {
        row.kind = (*words | 0x20) == 'a' ? ROW_ADDRESS : ROW_DATA;
        row.read = strcasestr(words, " read") != NULL;
        row.address = row.data = colon + 1 + strspn(colon + 1, " ");
    } else if (is_among(words, " ack nack ")) {
        row.kind = ROW_ANSWER;
        row.answer = answer_in(words);
    } else if (!strcasecmp(words, "Stop")) {
        row.kind = ROW_STOP;
    }
    return row;
}

static const char *const headings[TABLE_COLUMNS] = {
    [AT_PACKET] = " packetid ",
    [AT_ADDRESS] = " address addr ",
    [AT_DATA] = " data ",
    [AT_DIRECTION] = " readwrite rw read ",
    [AT_ANSWER] = " acknak acknack ack ",
    [AT_TYPE] = " type ",
    [AT_WORDS] = " decodedprotocolresult ",
};

static int column_headed(const char *heading)
{
    char letters[32], *end = letters;
    for (const char *at = heading; *at && end < letters + sizeof letters - 1; at++)
        if (isalpha((unsigned char)*at))
            *end++ = *at;
    *end = '\0';
    if (!strncasecmp(letters, "time", 4) || !strcasecmp(letters, "starttime"))
        return AT_TIME;
    for (int column = AT_PACKET; column < TABLE_COLUMNS; column++)
        if (is_among(letters, headings[column]))
            return column;
    return strcasestr(heading, "Address/Data") ? AT_WORDS : -1;
}

static bool take_heading(struct table_layout *layout, const struct csv_fields *fields)
{
    const int *at = layout->columns;
    for (int i = 0; i < fields->count && i < MAX_COLUMNS; i++) {
        int column = column_headed(fields->list[i]);
        if (column >= 0 && at[column] < 0)
            layout->columns[column] = i;
    }
    if (at[AT_TIME] < 0)
        return false;
    const char *time = fields->list[at[AT_TIME]];
    snprintf(layout->time_heading, sizeof layout->time_heading, "%s",
             strcasestr(time, "start") ? "Time [s]" : time);
    bool has_bytes = at[AT_ADDRESS] >= 0 && at[AT_DATA] >= 0 && at[AT_DIRECTION] >= 0;
    bool annotated = at[AT_WORDS] >= 0 && strchr(fields->list[at[AT_WORDS]], '/');
    layout->read = has_bytes && at[AT_TYPE] >= 0                             ? read_frame
                   : has_bytes && (at[AT_PACKET] >= 0 || at[AT_ANSWER] >= 0) ? read_packet
                   : annotated                                               ? read_annotation
                   : at[AT_WORDS] >= 0                                       ? read_result
                                                                             : NULL;
    layout->shows_stops = layout->read == read_frame || annotated;
    layout->always_hexadecimal = annotated;
    layout->usually_eight_bit = !layout->shows_stops;
    return layout->read != NULL;
}

/* "1200-1280 i2c-1: Address write: 27" from sigrok-cli, with or without the samples; PulseView has
 * "I²C: Address/Data: " in the middle. */
static bool split_annotation(char *line, const char **cells)
{
    size_t digits = strspn(line, "0123456789");
    char *words = strstr(line, "Address/Data: ");
    if (words)
        words += strlen("Address/Data: ");
    else if ((words = strcasestr(line, "i2c-")) && (words = strstr(words, ": ")))
        words += 2;
    if (!words)
        return false;
    cells[AT_WORDS] = words;
    if (digits && line[digits] == '-') {
        line[digits] = '\0';
        cells[AT_TIME] = line;
    }
    return true;
}

bool layout_find(struct table_layout *layout, char *line, struct csv_fields *fields)
{
    *layout = (struct table_layout){.delimiter = line[strcspn(line, ",;\t|")]};
    memset(layout->columns, -1, sizeof layout->columns);
    if (layout->delimiter) {
        csv_split(line, layout->delimiter, fields);
        return take_heading(layout, fields);
    }
    const char *cells[TABLE_COLUMNS] = {0};
    layout->read = read_annotation;
    layout->shows_stops = layout->always_hexadecimal = true;
    strcpy(layout->time_heading, "Sample");
    return split_annotation(line, cells);
}

bool heads_other_table(const char *line)
{
    static const char *const signs[] = {"Analyzer Name", "Packet ID",    "PacketID",
                                        "start_time",    "Id,Time[ns],", NULL};
    return mentions_any(line, signs);
}

/* Saleae writes a byte's character as it is, even if that is a quotation mark. */
static void hide_quotes(char *line, char delimiter)
{
    if (*line == '\'')
        return;
    for (char *at = line; (at = strpbrk(at, "'\"")); at++) {
        bool alone = *at == '"' && at > line && (at[-1] == delimiter || at[-1] == '[') &&
                     (at[1] == ' ' || at[1] == delimiter) && !strchr(at + 1, '"');
        *at = *at == '\'' ? QUOTE_MARK : alone ? QUOTE_MARK + 1 : *at;
    }
}

struct table_row layout_read(const struct table_layout *layout, char *line, struct csv_fields *fields)
{
    const char *cells[TABLE_COLUMNS];
    fields->count = 0;
    if (layout->delimiter && !csv_is_remark(line)) {
        hide_quotes(line, layout->delimiter);
        csv_split(line, layout->delimiter, fields);
    }
    for (int i = 0; i < TABLE_COLUMNS; i++)
        cells[i] = layout->columns[i] >= 0 && layout->columns[i] < fields->count
                       ? fields->list[layout->columns[i]]
                       : "";
    if (layout->delimiter ? !fields->count : !split_annotation(line, cells))
        return row_of(ROW_NOTHING, cells);
    return layout->read(cells);
}
