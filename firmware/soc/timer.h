/* timer.h: bounded sleeping, for the SoC's own drivers. Applications use soc.h. */
#ifndef SOC_TIMER_H
#define SOC_TIMER_H
#include <stdint.h>

/* Sleeps until an interrupt has been served, a source in `wake_mask` is pending, or the time is up.
 * It may return sooner: the alarm reaches only so far. */
void nap_ms(uint32_t ms, uint32_t wake_mask);

/* Whoever else needs the alarm sets this, to cut a nap short at the time that it needs it. */
extern uint32_t (*limit_nap)(uint32_t clocks);
#endif
