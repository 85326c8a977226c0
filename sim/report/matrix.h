/* matrix.h: several reports under one verdict, as `make timing` gives them. */
#ifndef REPORT_MATRIX_H
#define REPORT_MATRIX_H
#include "report/report.h"

struct matrix {
    const char *title;
    const char *method; /* a paragraph: what was run, and what the corners' names mean */
    const struct report *reports;
    size_t count;
};

bool matrix_passes(const struct matrix *matrix);

/* Each returns false if the stream could not be written. */
bool matrix_summary(const struct matrix *matrix, FILE *stream);
bool matrix_text(const struct matrix *matrix, FILE *stream);
bool matrix_json(const struct matrix *matrix, FILE *stream);
bool matrix_junit(const struct matrix *matrix, FILE *stream);
bool matrix_html(const struct matrix *matrix, FILE *stream);
#endif
