/* trap.h: the SoC's own side of interrupts. Applications use soc.h. */
#ifndef SOC_TRAP_H
#define SOC_TRAP_H
#include <stdbool.h>
#include <stdint.h>

/* Set by soc_sleep(), until the end of the next interrupt or nap: tells a handler that it woke the CPU. */
extern volatile bool soc_asleep;

/* Installs the trap handler and turns interrupts on. */
void trap_init(void);

/* Sleeps until an attached interrupt, or one of the sources in `wake_mask`, is pending. The latter
 * need no handler. Call it with interrupts off. */
void sleep_until_pending(uint32_t wake_mask);
#endif
