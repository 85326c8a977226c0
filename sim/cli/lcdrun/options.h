/* options.h: lcdrun's command line. */
#ifndef CLI_LCDRUN_OPTIONS_H
#define CLI_LCDRUN_OPTIONS_H
#include "library/stand_in.h"

/* NAME=VALUE */
struct setting {
    const char *name;
    const char *value;
};

struct settings {
    struct setting *list;
    size_t count;
};

struct lcdrun_options {
    struct stand_in panel;
    char *panel_options; /* those that the model in the bench needs too, as one line */

    const char *top, *simulator, *bench_path;
    struct settings clocks, resets, ties, parameters, map;
    struct settings defines, includes; /* a value may be NULL */
    ps_t run;                          /* 0: until the screen has settled */
    ps_t stall;                        /* of CPU time, in which the simulation must advance */
    char **sources;
    int source_count;
};

extern const struct program lcdrun_program;
extern const struct rule unfinished_rule;

void settings_add(struct settings *settings, const char *name, const char *value);

bool lcdrun_parse(struct lcdrun_options *options, int argc, char **argv, struct error *error);
#endif
