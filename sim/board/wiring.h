/* wiring.h: how the panel is connected, from the user's options and from what the firmware was built for. */
#ifndef BOARD_WIRING_H
#define BOARD_WIRING_H
#include "board/board.h"

/* Fills in the bus width and the reads from a name such as "bc2004b-8r", and checks the options' ranges. */
bool wiring_settle(struct board_options *options, const char *built_for, struct error *error);

/* Adds a note if the firmware was built for another panel or bus width. */
void wiring_remark(const struct board_options *options, const char *built_for, struct checker *checker);

pins_t wiring_pins(const struct board_options *options);
#endif
