#include "halt.h"

#include "registers.h"

void say(const char *text)
{
    while (*text)
        IO(UART_DATA) = (uint8_t)*text++;
}

void say_hex(uint32_t value)
{
    say("0x");
    for (int shift = 28; shift >= 0; shift -= 4)
        IO(UART_DATA) = "0123456789abcdef"[value >> shift & 15];
}

void announce_state(uint32_t state)
{
    while (IO(UART_STATUS) & SOC_UART_SENDING) /* one byte's time at most */
        ;
    IO(STATE) = state;
}

void halt(void)
{
    say("\r\n");
    IO(IRQ_ENABLE) = 0;
    announce_state(SOC_STATE_HALTED);
    for (;;)
        (void)IO(SLEEP);
}
