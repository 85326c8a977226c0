/* server.h: an lcdsim --gdb of the test's own, on a free port. */
#ifndef SYSTEM_DEBUGGING_SERVER_H
#define SYSTEM_DEBUGGING_SERVER_H
#include "support/simulate.h"

int server_start(const char *wiring, const char *app, const char *options); /* gives the port */
void server_kill(void);                                                     /* for .fini */

/* Waits for it to end with that status, and gives its report. */
json_t *server_report(int status);

/* The shell's command for gdb on that server, with a file of commands. */
const char *gdb_command(const char *commands);
#endif
