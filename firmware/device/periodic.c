/* Any number of timers, and the app's sleep, on the one alarm. */
#include "periodic.h"

#include <stddef.h>

#include "registers.h"
#include "soc.h"
#include "timer.h"

/* A long period is counted in laps, which the alarm can reach. */
enum { CLOCKS_PER_MS = SOC_CLOCK_HZ / 1000, LAP_MS = 1000, LAP_CLOCKS = LAP_MS * CLOCKS_PER_MS };

static struct periodic *timers;

static int32_t clocks_until(const struct periodic *timer)
{
    return (int32_t)(timer->due - timer_clocks());
}

static uint32_t until_next_due(uint32_t clocks)
{
    for (const struct periodic *timer = timers; timer; timer = timer->next) {
        int32_t left = clocks_until(timer);
        if (left < (int32_t)clocks)
            clocks = left > 0 ? (uint32_t)left : 0;
    }
    return clocks;
}

/* True if a period ended with the last lap. */
static bool start_lap(struct periodic *timer)
{
    bool ended = !timer->ms_left;
    if (ended)
        timer->ms_left = timer->period_ms;
    uint32_t ms = timer->ms_left < LAP_MS ? timer->ms_left : LAP_MS;
    timer->ms_left -= ms;
    timer->due += ms * CLOCKS_PER_MS;
    return ended;
}

/* The timer that has been due for longest, if it was at `now`. */
static struct periodic *first_due(uint32_t now)
{
    struct periodic *first = NULL;
    for (struct periodic *timer = timers; timer; timer = timer->next)
        if ((int32_t)(timer->due - (first ? first->due : now)) <= 0)
            first = timer;
    return first;
}

/* A call may start and stop timers, so the list is searched afresh after each. Calls that take too long leave
 * the app what is left of a period, rather than nothing. */
static void on_alarm(void)
{
    uint32_t now = timer_clocks();
    for (struct periodic *timer; (timer = first_due(now));) {
        if (start_lap(timer))
            timer->call(timer->context);
        while (clocks_until(timer) <= 0 && timer->period_ms <= LAP_MS)
            start_lap(timer);
    }
    IO(ALARM) = until_next_due(LAP_CLOCKS);
}

void periodic_stop(struct periodic *timer)
{
    bool were_on = irq_disable();
    struct periodic **link = &timers;
    while (*link && *link != timer)
        link = &(*link)->next;
    if (*link)
        *link = timer->next;
    irq_restore(were_on);
}

bool periodic_start(struct periodic *timer, uint32_t period_ms, void (*call)(void *context), void *context)
{
    if (!period_ms || !call)
        return false;
    bool were_on = irq_disable();
    periodic_stop(timer);
    *timer = (struct periodic){timers, call, context, period_ms, 0, timer_clocks()};
    start_lap(timer);
    timers = timer;
    limit_nap = until_next_due;
    IO(ALARM) = until_next_due(LAP_CLOCKS);
    irq_attach(SOC_IRQ_TIMER, on_alarm);
    irq_restore(were_on);
    return true;
}
