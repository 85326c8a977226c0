/* pace.h: simulated time against the wall clock. */
#ifndef CLI_LCDSIM_PACE_H
#define CLI_LCDSIM_PACE_H
#include "base/units.h"

#define NS_PER_MS 1000000

int64_t wall_ns(void); /* from an arbitrary origin; it never goes back */

struct pace {
    int64_t origin_ns;   /* the wall clock's reading at simulated time 0 */
    int64_t progress_ns; /* when to show progress next */
    bool progress_shown;

    int64_t window_ns, lost_ns; /* since when, and by how much, the run has slipped */
    double lagging_speed;       /* against real time, if it has lately been too slow; otherwise 0 */
};

void pace_start(struct pace *pace);

/* Waits until the wall clock reaches `simulated`. A run that has fallen far behind does not race to catch up.
 */
void pace_wait(struct pace *pace, ps_t simulated);

/* Lets `span` go by on the wall clock alone. */
void pace_pause(struct pace *pace, ps_t span);

/* The run stands at `simulated`, and will go on from there. */
void pace_hold(struct pace *pace, ps_t simulated);

/* A line on standard error, if that is a terminal and the run has been long. `end` may be NEVER. */
void pace_show_progress(struct pace *pace, ps_t simulated, ps_t end);
void pace_clear_progress(const struct pace *pace);
#endif
