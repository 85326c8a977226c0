/* limits.h: the meter's measurements as findings and as the rows of the report. */
#ifndef CHECK_TIMING_LIMITS_H
#define CHECK_TIMING_LIMITS_H
#include "check/rule.h"

/* The waits of a start-up, whose breaches are reported as init-wait. The last measures nothing. */
extern const struct limit_words start_up_limits[];

/* Starts the run's meter, so that each breach becomes a finding. The run must outlive that. */
void limits_start(struct run *run);

/* Fills in a row for each of the table's limits, and gives their number. */
size_t limits_rows(const struct run *run, struct timing_row rows[PARAM_COUNT]);
#endif
