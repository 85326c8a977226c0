/* choose_panel.h: which built-in panel a recording is of, for a user who has named none. */
#ifndef CAPTURE_CHOOSE_PANEL_H
#define CAPTURE_CHOOSE_PANEL_H
#include "bus/run_options.h"
#include "capture/capture.h"

struct chosen_panel {
    char name[40], size[16];
    int address; /* on I2C */
    char why[400];
};

/* What the user has said. */
struct panel_hints {
    struct capture_options capture;
    struct run_options checker;
    const char *size; /* or NULL */
};

/* Reads the start of the file. It fails, and lists them, if several fit and would show different things. */
bool choose_panel(FILE *file, const char *name, const struct panel_hints *hints, struct chosen_panel *chosen,
                  struct error *error);
#endif
