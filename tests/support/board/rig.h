/* rig.h: a simulated board that runs an app of the build tree, for the soak and the speed measurements. */
#ifndef SUPPORT_BOARD_RIG_H
#define SUPPORT_BOARD_RIG_H
#include "board/board.h"
#include "support/wirings.h"

/* The options hold static storage, which the next call reuses. Both end the program if they fail. */
struct board_options wiring_options(const struct wiring *wiring, const char *app, enum oscillator oscillator);
struct board *wiring_boot(const struct board_options *options);

/* Whether a person could tell the two apart. */
bool glass_differs(const struct glass *a, const struct glass *b);

uint64_t count_findings(struct board *board);
void print_findings(struct board *board);
#endif
