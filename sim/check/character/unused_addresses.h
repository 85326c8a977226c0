/* unused_addresses.h: runs of Set CGRAM Address with no data after them, which were meant as something else.
 */
#ifndef CHECK_CHARACTER_UNUSED_ADDRESSES_H
#define CHECK_CHARACTER_UNUSED_ADDRESSES_H
#include "check/rule.h"

/* Starts zeroed. */
struct unused_addresses {
    int pending;
    struct step first;
    char as_text[9];
};

/* Gives the length of the run that this step ends, or 0. A NULL step is the end of the input. */
int unused_addresses_step(struct unused_addresses *unused, const struct step *step);

/* Whether that run's first byte sets the LCD voltage in instruction table 1. */
bool unused_addresses_fit_table_1(const struct unused_addresses *unused, const struct model *model);
#endif
