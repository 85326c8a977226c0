/* crash.h: the last words of firmware that cannot go on. */
#ifndef SOC_CRASH_H
#define SOC_CRASH_H
#include <stdint.h>

/* Explains an exception or a bus error on the UART, and halts. `return_address` is what the register ra held.
 */
_Noreturn void soc_crash(uint32_t return_address);
#endif
