#include "board/schedule.h"

#include <stdlib.h>

#include "base/minmax.h"

void schedule_add(struct schedule *schedule, unsigned bit, ps_t start, ps_t span)
{
    schedule->periods = reallocate(schedule->periods, schedule->count + 1, sizeof *schedule->periods);
    schedule->periods[schedule->count++] = (struct period){bit, start, span == NEVER ? NEVER : start + span};
    schedule->next = smaller(schedule->next, start);
}

void schedule_update(struct schedule *schedule, ps_t now)
{
    if (now < schedule->next)
        return;
    size_t kept = 0;
    schedule->on = 0;
    schedule->next = NEVER;
    for (size_t i = 0; i < schedule->count; i++) {
        struct period period = schedule->periods[i];
        if (period.end <= now)
            continue;
        if (period.start <= now)
            schedule->on |= 1u << period.bit;
        schedule->next = smaller(schedule->next, period.start <= now ? period.end : period.start);
        schedule->periods[kept++] = period;
    }
    schedule->count = kept;
}

void schedule_free(struct schedule *schedule)
{
    free(schedule->periods);
}
