/* fields.h: one line of a CSV, split. */
#ifndef CAPTURE_FORMATS_CSV_FIELDS_H
#define CAPTURE_FORMATS_CSV_FIELDS_H
#include "capture/formats/levels.h"

enum { MAX_COLUMNS = 1024 };

struct csv_fields {
    int count; /* without the empty ones at the end; MAX_COLUMNS + 1 if there are too many */
    char *list[MAX_COLUMNS];
};

struct csv_dialect {
    char delimiter;
    int keys; /* if the rows are like "100 e=1 rs=0": how many values each has */
    char first_key[32];
};

/* Splits in place, and takes off quotes and spaces. */
void csv_split(char *line, char delimiter, struct csv_fields *fields);

/* Whether the line is a comment, or has nothing but delimiters. */
bool csv_is_remark(const char *line);

/* Splits a row in place. False for a remark, or for anything else that a simulator printed among the rows. */
bool csv_split_row(char *line, const struct csv_dialect *dialect, struct csv_fields *fields);

/* If the line is like "100 e=1 rs=0", sets the dialect, and writes the heading that it implies, which is no
 * more than 8 bytes longer. The line is spoilt. */
bool csv_take_keys(char *line, struct csv_dialect *dialect, char *heading);

enum level csv_level(const char *field);
#endif
