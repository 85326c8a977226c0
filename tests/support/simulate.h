/* simulate.h: runs lcdsim or lcdcheck, and reads the JSON report. */
#ifndef SUPPORT_SIMULATE_H
#define SUPPORT_SIMULATE_H
#include "support/command.h"

/* lcdsim's command for an app that was built for a wiring such as "bo1602d" or "bc2004b-8r". */
const char *lcdsim_command(const char *wiring, const char *app);

/* Adds `--json -` to a command, and fails the test unless it ends with this status. */
json_t *report_of(int status, const char *command);

const char *screen_row(json_t *report, size_t row); /* without its trailing spaces */
json_t *timing_row(json_t *report, const char *rule);
const char *finding_message(json_t *report, const char *rule); /* fails the test if there is none */
const char *note_message(json_t *report, const char *topic);   /* likewise */
void expect_no_findings(json_t *report);
#endif
