/* wall_clock.h: what time() and gettimeofday() count from. At reset it is 0, the start of 1970. They stay
 * right as long as one of them is called every 49 days. */
#ifndef WALL_CLOCK_H
#define WALL_CLOCK_H
#include <time.h>

#ifdef __cplusplus
extern "C" {
#endif

void wall_clock_set(time_t now);

#ifdef __cplusplus
}
#endif
#endif
