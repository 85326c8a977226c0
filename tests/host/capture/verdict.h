/* verdict.h: a capture in a string, taken through the checker. */
#ifndef CAPTURE_VERDICT_H
#define CAPTURE_VERDICT_H
#include <jansson.h>

#include "capture/check_capture.h"

struct judged {
    struct error error;
    json_t *report;      /* NULL if the capture was refused */
    const char *decoded; /* as --decode, with "; " between and no times */
    struct capture_summary summary;
};

struct judged judge_text(const char *panel, const char *text, struct capture_options options);

/* The same, with a listener that makes the checker take one change at a time. */
struct judged judge_step_by_step(const char *panel, const char *text, struct capture_options options);

/* These fail the test if there is no such row. */
const char *row_status(struct judged judged, const char *rule);
double row_worst(struct judged judged, const char *rule);

/* The rules of its errors, with a space after each. */
const char *errors_of(struct judged judged);
#endif
