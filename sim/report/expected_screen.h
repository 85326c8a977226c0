/* expected_screen.h: --expect, what the glass must show. docs/reports.md gives the format. */
#ifndef REPORT_EXPECTED_SCREEN_H
#define REPORT_EXPECTED_SCREEN_H
#include "model/glass.h"
#include "spec/panel.h"

struct expected_screen {
    const struct charmap *rom;
    bool as_dots;
    uint32_t text[GLASS_MAX_ROWS][GLASS_MAX_COLUMNS]; /* 0 matches anything */
    char dots[GLASS_MAX_HEIGHT][GLASS_MAX_WIDTH];     /* '#', '.', or '?' for either */
};

/* The panel must outlive the screen. */
bool expected_screen_load(struct expected_screen *expected, const char *path, const struct panel *panel,
                          struct error *error);

/* If not, `difference` tells of the first one. */
bool expected_screen_matches(const struct expected_screen *expected, const struct glass *glass,
                             struct error *difference);

extern const struct rule expect_rule;
#endif
