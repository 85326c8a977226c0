/* halt.h: a last line on the UART, for the boot ROM and the trap handler. Neither can rely on stdio. */
#ifndef SOC_HALT_H
#define SOC_HALT_H
#include <stdint.h>

void say(const char *text);
void say_hex(uint32_t value);

/* Ends the line, lights the red LED and stops the CPU. */
_Noreturn void halt(void);

/* Sets REG_STATE once the UART has sent all that explains it. */
void announce_state(uint32_t state);
#endif
