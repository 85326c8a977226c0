/* Fails in the way that the first byte on the UART asks for. */
#include <assert.h>
#include <stdint.h>

#include "soc.h"

static volatile uintptr_t odd = SOC_RAM_BASE + 1, nowhere = 0x50000000, null = 0;

__attribute__((noinline)) static int misbehave(int how)
{
    if (how == 'i')
        __asm__ volatile(".word 0");
    if (how == 'm')
        return *(volatile int *)odd;
    if (how == 'u')
        (void)*(volatile int *)nowhere;
    if (how == 'n')
        *(volatile int *)null = 1;
    if (how == 'j')
        ((void (*)(void))nowhere)();
    assert(how != 'a');
    for (volatile int i = 0; i < 10; i++) /* a bus error arrives a few instructions late */
        ;
    return 3;
}

int main(void)
{
    return misbehave(uart_read(1000));
}
