/* unused_addresses.h: runs of Set CGRAM Address with no data after them, which were meant as something else.
 */
#ifndef CHECK_CHARACTER_UNUSED_ADDRESSES_H
#define CHECK_CHARACTER_UNUSED_ADDRESSES_H
#include "check/rule.h"

enum { TEXT_LIKE_RUN = 3 };

/* Starts zeroed. */
struct unused_addresses {
    int pending;
    struct step first;
    char as_text[9];
};

/* Gives the length of the run that this step ends, or 0. A NULL step is the end of the input. */
int unused_addresses_step(struct unused_addresses *unused, const struct step *step);

/* Whether the letters among these bytes may have been meant to set the LCD voltage, in instruction table 1.
 */
bool letters_fit_table_1(const char *letters, int count, const struct model *model);

/* The same for the run that has just ended, with its length. */
bool unused_addresses_fit_table_1(const struct unused_addresses *unused, int count,
                                  const struct model *model);
#endif
