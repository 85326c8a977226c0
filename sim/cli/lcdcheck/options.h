/* options.h: lcdcheck's command line. */
#ifndef CLI_LCDCHECK_OPTIONS_H
#define CLI_LCDCHECK_OPTIONS_H
#include "capture/check_capture.h"
#include "cli/common/command_line.h"

extern const struct program lcdcheck_program;

struct lcdcheck_options {
    struct session common;
    struct capture_check check;
    const char *bus;  /* --bus, which waits for the panel */
    const char *path; /* "-" is standard input */
    char map[4096];   /* every --map, joined */
};

bool lcdcheck_parse(struct lcdcheck_options *options, int argc, char **argv, struct error *error);
#endif
