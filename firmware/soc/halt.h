/* halt.h: a last line on the UART, for the boot ROM and the trap handler. Neither can rely on stdio. */
#ifndef SOC_HALT_H
#define SOC_HALT_H
#include <stdint.h>

/* The linker knows these by longer names, so that an app may use the short ones. */

void say(const char *text) __asm__("soc_say");
void say_hex(uint32_t value) __asm__("soc_say_hex");

/* Ends the line, lights the red LED and stops the CPU. */
_Noreturn void halt(void) __asm__("soc_halt");

/* Sets REG_STATE once the UART has sent all that explains it. */
void announce_state(uint32_t state) __asm__("soc_announce_state");
#endif
