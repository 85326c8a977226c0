/* tally.h: the runs of one wiring at every corner, merged into one result and judged for coverage. */
#ifndef MATRIX_TALLY_H
#define MATRIX_TALLY_H
#include "check/result.h"

enum { TALLY_MAX_FINDINGS = 64, TALLY_MAX_NOTES = 32 };

/* Starts zeroed. `result` points into it, so it must not move. */
struct tally {
    struct result result;
    struct timing_row rows[PARAM_COUNT];
    const char *corners[PARAM_COUNT]; /* of each row's worst case */
    char remarks[PARAM_COUNT][200];
    struct finding findings[TALLY_MAX_FINDINGS];
    struct note notes[TALLY_MAX_NOTES];
};

/* The panel and the corner's name must outlive the tally; the result need not. */
void tally_add(struct tally *tally, const struct result *run, bool reads, const char *corner);
#endif
