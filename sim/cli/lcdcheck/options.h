/* options.h: lcdcheck's command line. */
#ifndef CLI_LCDCHECK_OPTIONS_H
#define CLI_LCDCHECK_OPTIONS_H
#include "capture/check_capture.h"
#include "capture/choose_panel.h"
#include "cli/common/command_line.h"

extern const struct program lcdcheck_program;

struct lcdcheck_options {
    struct session common;
    struct capture_check check;
    const char *bus;            /* --bus, which waits for the panel */
    struct chosen_panel chosen; /* without --panel */
    FILE *file;
    const char *name; /* of the capture, for messages */
    const char *path; /* "-" is standard input */
    char map[4096];   /* every --map, joined */
};

bool lcdcheck_parse(struct lcdcheck_options *options, int argc, char **argv, struct error *error);

/* From the operands, once the options have been read. */
bool lcdcheck_take_path(struct lcdcheck_options *options, struct error *error);
#endif
