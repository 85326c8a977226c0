/* timing.h: the meter's measurements as findings and as the rows of the report. */
#ifndef CHECK_TIMING_H
#define CHECK_TIMING_H
#include "check/check.h"

/* Starts the check's meter, so that each breach becomes a finding. */
void timing_start(struct check *check);

/* Fills in a row for each of the table's limits, and gives their number. */
size_t timing_rows(const struct check *check, struct timing_row rows[PARAM_COUNT]);
#endif
