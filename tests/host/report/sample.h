/* sample.h: a made-up result, so that the reports are tested apart from the checker. */
#ifndef REPORT_SAMPLE_H
#define REPORT_SAMPLE_H
#include "report/report.h"

enum { SAMPLE_TLOW, SAMPLE_FSCL, SAMPLE_TSU_STA, SAMPLE_TR, SAMPLE_RESET_WAIT, SAMPLE_ROWS };

struct sample {
    struct panel panel;
    struct timing_row rows[SAMPLE_ROWS];
    struct finding findings[4];
    struct note note;
    struct result result;
    struct report report;
};

/* A pass with a blank glass. There is one sample, which each call resets. */
struct sample *sample_of(const char *panel);

void sample_write(struct sample *sample, int row, const char *text); /* U+E000 is a diagonal line */
void sample_find(struct sample *sample, const char *rule, enum severity severity, const char *message);

/* Writes the report to a scratch file, and gives its path. */
const char *sample_file(const struct sample *sample, bool (*write)(const struct report *, FILE *));
const char *sample_text(const struct sample *sample, bool (*write)(const struct report *, FILE *));
#endif
