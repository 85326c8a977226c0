/* arguments.h: reads a command line as getopt_long() does, but keeps its state to itself. */
#ifndef SESSION_ARGUMENTS_H
#define SESSION_ARGUMENTS_H
#include <getopt.h> /* for struct option alone */

#include "base/error.h"

enum { ARGUMENTS_END = -1, ARGUMENTS_REFUSED = -2 };

struct arguments {
    const char *hint;             /* where the options are listed, for a message */
    const struct option *options; /* ends with a row of zeros; a `val` that is a letter is a short form too */
    int count;
    char **words; /* the operands are gathered at its start */

    int next, operand_count;
    bool only_operands;       /* after "--" */
    const char *name, *value; /* of the last option */
};

/* Gives the next option's `val`, or one of the two above. A name may be cut short while it stays unique. */
int arguments_next(struct arguments *arguments, struct error *error);

/* Splits a line in place into words, as a shell would: at blanks, but not within '' or "", nor after a
 * backslash. `words` needs room for strlen(line) / 2 + 1. Gives their number, or -1. */
int split_arguments(char *line, char **words, struct error *error);
#endif
