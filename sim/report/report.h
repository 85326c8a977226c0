/* report.h: a result in each of the forms that users ask for. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H
#include <stdio.h>

#include "check/result.h"

enum { STRIP_SCREENS = 24 };

/* The screens over time. */
struct strip {
    size_t count;
    uint64_t left_out; /* between its two halves */
    struct screen {
        ps_t time;
        struct glass glass;
    } screens[STRIP_SCREENS];
};

struct stack_use {
    uint32_t used_bytes, size_bytes; /* both 0 if there is no firmware to tell of */
};

struct report {
    const struct result *result;
    const char *program; /* "lcdsim" */
    const char *input;   /* the capture's or the firmware's path: users' text */
    bool strict;
    bool brief;                /* the text leaves out what passes, and a passing run fits one terminal */
    const struct strip *strip; /* or NULL */
    struct stack_use stack;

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

/* One line of --frames. */
bool report_frame(ps_t time, const struct glass *glass, FILE *stream);
#endif
