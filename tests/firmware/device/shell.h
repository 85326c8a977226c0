/* shell.h: runs the app device_shell in lcdsim, and reads the glass in a report. */
#ifndef DEVICE_SHELL_H
#define DEVICE_SHELL_H
#include <criterion/criterion.h>
#include <string.h>

#include "support/simulate.h"

/* Expects these answers to the commands, and this exit status. Gives the report. */
json_t *shell(const char *wiring, const char *options, const char *commands, const char *answers, int status);

const char *dots_row(json_t *report, size_t y);

/* Only the ASCII is compared, as each panel has its own way to a degree sign. */
void expect_row(json_t *report, size_t row, const char *wanted);

/* On a graphic panel, it compares with the dots that lcd_print() gives. */
void expect_last_row(json_t *report, const char *wanted);
#endif
