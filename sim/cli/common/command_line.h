/* command_line.h: a session as a program of its own: --help, messages and the exit status. */
#ifndef CLI_COMMON_COMMAND_LINE_H
#define CLI_COMMON_COMMAND_LINE_H
#include "session/outputs.h"
#include "session/values.h"

/* Reads the command line and loads the panel. --help and --version print and exit. */
bool common_parse(struct session *session, const struct program *program, void *context, int argc,
                  char **argv, struct error *error);

/* Finishes the check, writes every report, and gives the exit status. */
enum exit_status common_finish(struct session *session, struct checker *checker, ps_t end, const char *input);

/* Prints "PROGRAM: message" on standard error, safe for a terminal, and gives EXIT_UNUSABLE. */
enum exit_status common_refuse(const struct program *program, const struct error *error);
#endif
