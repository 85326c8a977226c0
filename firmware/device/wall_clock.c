#include "wall_clock.h"

#include <sys/time.h>

#include "soc.h"

/* The wall clock read `seconds` when timer_ms() read `at_ms`. */
static time_t seconds;
static uint32_t at_ms;

void wall_clock_set(time_t now)
{
    bool were_on = irq_disable();
    seconds = now;
    at_ms = timer_ms();
    irq_restore(were_on);
}

/* The C library's time() calls this. */
int gettimeofday(struct timeval *restrict now, void *restrict zone)
{
    (void)zone;
    bool were_on = irq_disable();
    uint32_t ms = timer_ms() - at_ms;
    seconds += ms / 1000;
    at_ms += ms - ms % 1000;
    if (now)
        *now = (struct timeval){seconds, (suseconds_t)(ms % 1000 * 1000)};
    irq_restore(were_on);
    return 0;
}
