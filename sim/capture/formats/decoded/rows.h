/* rows.h: the layouts in which analysers export decoded I2C, each brought to the same row. */
#ifndef CAPTURE_FORMATS_DECODED_ROWS_H
#define CAPTURE_FORMATS_DECODED_ROWS_H
#include "capture/formats/csv/fields.h"

enum row_kind {
    ROW_NOTHING,
    ROW_STOP,
    ROW_ADDRESS,
    ROW_DATA,
    ROW_PACKET, /* an address and any data, with no START or STOP shown */
    ROW_ANSWER, /* the ACK or NACK of the row before */
    ROW_FAULTY,
};

enum answer { ANSWER_UNKNOWN, ANSWER_ACK, ANSWER_NACK };

/* The texts are in the line, and empty if it has none. */
struct table_row {
    enum row_kind kind;
    const char *time, *packet, *address, *data;
    bool read;
    enum answer answer;
};

enum table_column {
    AT_TIME,
    AT_PACKET,
    AT_ADDRESS,
    AT_DATA,
    AT_DIRECTION,
    AT_ANSWER,
    AT_TYPE,
    AT_WORDS,
    TABLE_COLUMNS
};

struct table_layout {
    char delimiter;             /* NUL for sigrok's annotations, which have no heading */
    int columns[TABLE_COLUMNS]; /* or -1 */
    char time_heading[48];
    bool shows_stops, always_hexadecimal, usually_eight_bit;
    struct table_row (*read)(const char *const *cells);
};

/* Whether the line is a table's heading or, with no delimiter, its first row. The line is spoilt. */
bool layout_find(struct table_layout *layout, char *line, struct csv_fields *fields);

/* Whether it heads what some other decoder made. */
bool heads_other_table(const char *line);

/* Splits the line in place. */
struct table_row layout_read(const struct table_layout *layout, char *line, struct csv_fields *fields);

enum { QUOTE_MARK = 1 }; /* stands for ' in a row's texts, where Saleae's ASCII radix has it */
#endif
