/* settling.h: when a run with no stated length has shown what it is going to. */
#ifndef CLI_LCDRUN_SETTLING_H
#define CLI_LCDRUN_SETTLING_H
#include "library/stand_in.h"

/* Starts zeroed. */
struct settling {
    struct glass glass;
    ps_t drawn, longest_rest; /* when the picture last changed; the longest that one has stood before that */
    ps_t moved, pauses[4];    /* when a pin last did, and the last few waits before that */
    uint64_t moves;
};

/* Call when the panel may have taken a change. */
void settling_follow_pins(struct settling *settling, const struct stand_in *panel);

/* Looks at the glass. Gives why the run should end at the panel's present, or NULL. */
const char *settling_verdict(struct settling *settling, const struct stand_in *panel);
#endif
