/* start.c: from the first instruction to main(), and what follows it. The loader has already put the
 * code and the initialised data in place. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "halt.h"
#include "registers.h"
#include "soc.h"
#include "stack.h"
#include "trap.h"

int main(void);
void __libc_init_array(void);
void _start(void);

extern uint32_t __bss_start[], __bss_size[];

__attribute__((used)) static void start(void)
{
    for (size_t i = 0; i < (size_t)__bss_size / sizeof(uint32_t); i++)
        ((volatile uint32_t *)__bss_start)[i] = 0; /* volatile, or this becomes the byte-wise memset */
    trap_init();
    stack_guard(__stack_limit);
    __libc_init_array();
    exit(main());
}

/* The second instruction is SOC_TRAP_VECTOR. */
__attribute__((naked, section(".entry"))) void _start(void)
{
    __asm__("j set_registers");
}

__attribute__((naked, used)) static void set_registers(void)
{
    __asm__(".option push\n"
            ".option norelax\n"
            "la gp, __global_pointer$\n"
            ".option pop\n"
            "la sp, __stack\n"
            "la tp, __tls_base\n"
            "j start");
}

/* Interrupts go on, so that a display is still kept up. */
void _exit(int status)
{
    if (status != 0) {
        say("\r\nexit: status ");
        say_hex((uint32_t)status);
        say("\r\n");
    }
    announce_state(status == 0 ? SOC_STATE_EXITED : SOC_STATE_GAVE_UP);
    irq_restore(true);
    for (;;)
        soc_sleep();
}
