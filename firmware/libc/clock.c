/* There is one program, so its processor time is the time since reset. */
#include <time.h>

#include "soc.h"

clock_t clock(void)
{
    return (clock_t)timer_ms() * (CLOCKS_PER_SEC / 1000);
}
