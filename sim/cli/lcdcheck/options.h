/* options.h: lcdcheck's command line. */
#ifndef CLI_LCDCHECK_OPTIONS_H
#define CLI_LCDCHECK_OPTIONS_H
#include "capture/check_capture.h"
#include "cli/common/common_options.h"

extern const struct program lcdcheck_program;

struct lcdcheck_options {
    struct common_options common;
    struct capture_check check;
    const char *path; /* "-" is standard input */
    char map[4096];   /* every --map, joined */
};

bool lcdcheck_parse(struct lcdcheck_options *options, int argc, char **argv, struct error *error);
#endif
