/* report.h: a result in each of the forms that users ask for. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H
#include <stdio.h>

#include "check/result.h"

struct report {
    const struct result *result;
    const char *program; /* "lcdsim" */
    const char *input;   /* the capture's or the firmware's path: users' text */
    bool strict;

    /* Only for a result that was merged from several runs; otherwise NULL. */
    const char *name;           /* "bc2004b-4r" */
    const char *const *corners; /* for each row, the run that gave its worst case */
};

/* Each returns false if the stream could not be written. */
bool report_text(const struct report *report, FILE *stream);
bool report_json(const struct report *report, FILE *stream);
bool report_junit(const struct report *report, FILE *stream);
bool report_html(const struct report *report, FILE *stream);
bool report_png(const struct report *report, FILE *stream);
#endif
