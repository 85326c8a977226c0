/* input.h: the capture that the command line names, and the panel that it is of if the command line does not
 * say. */
#ifndef CLI_LCDCHECK_INPUT_H
#define CLI_LCDCHECK_INPUT_H
#include "cli/lcdcheck/options.h"

/* Opens options->file, unless it is open. The caller closes it. */
bool lcdcheck_open(struct lcdcheck_options *options, struct error *error);

/* For the session, whose context is the options. It leaves the file open, at its start. */
bool lcdcheck_choose_panel(void *context, const char **name, const char **size, struct error *error);
#endif
