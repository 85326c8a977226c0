/* fields.h: one line of a CSV, split. */
#ifndef CAPTURE_FORMATS_CSV_FIELDS_H
#define CAPTURE_FORMATS_CSV_FIELDS_H
#include "capture/formats/levels.h"

enum { MAX_COLUMNS = 1024 };

struct csv_fields {
    int count; /* without the empty ones at the end; MAX_COLUMNS + 1 if there are too many */
    char *list[MAX_COLUMNS];
};

/* Splits in place, and takes off quotes and spaces. */
void csv_split(char *line, char delimiter, struct csv_fields *fields);

/* Whether the line is a comment, or has nothing but delimiters. */
bool csv_is_remark(const char *line);

enum level csv_level(const char *field);
#endif
