/* stack.h: the border between the heap and the stack, which the hardware guards. */
#ifndef SOC_STACK_H
#define SOC_STACK_H
#include "registers.h"

extern char __stack_limit[]; /* from firmware.ld: the stack never goes below this */

/* From now on, the stack overflows if it goes below `address`, which is in the RAM. */
static inline void stack_guard(const char *address)
{
    IO(GUARD) = (uintptr_t)address + SOC_STACK_LIMIT_STEP - 1;
}
#endif
