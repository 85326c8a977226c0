/* schedule.h: switches that are on for a while each: faults and buttons. Periods may overlap. */
#ifndef BOARD_SCHEDULE_H
#define BOARD_SCHEDULE_H
#include "base/units.h"

struct schedule {
    struct period {
        unsigned bit;
        ps_t start, end;
    } *periods;
    size_t count;
    unsigned on; /* a bit for each switch */
    ps_t next;   /* when to update; 0 in a new schedule */
};

void schedule_add(struct schedule *schedule, unsigned bit, ps_t start, ps_t span); /* the span may be NEVER */
void schedule_update(struct schedule *schedule, ps_t now);
void schedule_free(struct schedule *schedule);
#endif
