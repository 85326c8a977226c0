/* common_options.h: the options that lcdsim and lcdcheck share: the panel, the oscillator, --decode,
 * the expected screen and the reports. */
#ifndef CLI_COMMON_COMMON_OPTIONS_H
#define CLI_COMMON_COMMON_OPTIONS_H
#include <getopt.h>
#include <stdio.h>

#include "check/checker.h"
#include "cli/common/claims.h"
#include "report/expected_screen.h"

enum { FIRST_PROGRAM_OPTION = 512 }; /* a program's own getopt values start here */

struct program {
    const char *name;
    const char *usage;            /* --help: above the shared options */
    const char *examples;         /* --help: below them */
    const struct option *options; /* its own; ends with a row of zeros */
    bool (*take_option)(void *context, int option, const char *value, struct error *error);
};

struct common_options {
    const struct program *program;
    struct panel panel;
    enum oscillator oscillator;
    uint8_t address; /* 0 if not given */
    bool strict, decode;
    bool untimed; /* set by the program: --decode then leaves the times out */
    const char *expect_path, *json_path, *junit_path, *html_path, *png_path;
    const char *stdout_owner; /* the option that was given "-", or NULL */
    int operand_count;
    char **operands;

    struct expected_screen expected;
    struct claims claims;
};

/* Reads the command line and loads the panel. --help and --version print and exit. */
bool common_parse(struct common_options *common, const struct program *program, void *context, int argc,
                  char **argv, struct error *error);

/* Call for each of the program's own files, before anything is written. Together they refuse two
 * outputs on one path, an output that is also an input, and one that cannot be created. */
bool common_claim_input(struct common_options *common, const char *path, struct error *error);
bool common_claim_output(struct common_options *common, const char *option, const char *path,
                         struct error *error);

/* Prints "PROGRAM: message" on standard error, safe for a terminal, and gives EXIT_UNUSABLE. */
enum exit_status common_refuse(const struct program *program, const struct error *error);

/* Values that both programs' own options take. The caller adds the option's name to an error. */
bool parse_bus_width(const char *text, int *width, struct error *error);
bool parse_signed_time(const char *text, ps_t *time, struct error *error);
#endif
