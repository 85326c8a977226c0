#include <stdio.h>

#include "registers.h"
#include "soc.h"
#include "timer.h"

static bool overran;

/* Reading the status clears the overrun, so remember it. */
static uint32_t read_status(void)
{
    uint32_t status = IO(UART_STATUS);
    if (status & SOC_UART_OVERRUN)
        overran = true;
    return status;
}

bool uart_set_baud(uint32_t baud)
{
    if (baud < UART_SLOWEST_BAUD || baud > UART_FASTEST_BAUD)
        return false;
    while (read_status() & SOC_UART_SENDING) /* one byte's time at most */
        ;
    IO(UART_DIVISOR) = (SOC_CLOCK_HZ + baud / 2) / baud;
    return true;
}

void uart_write(uint8_t byte)
{
    /* The write alone would wait too, but with interrupts held off. */
    while (read_status() & SOC_UART_SENDING)
        ;
    IO(UART_DATA) = byte;
}

int uart_read(uint32_t timeout_ms)
{
    uint32_t start = timer_ms();
    for (;;) {
        uint32_t data = IO(UART_DATA);
        if (!(data & SOC_UART_EMPTY))
            return (int)data;
        uint32_t gone = timer_ms() - start;
        if (gone >= timeout_ms)
            return -1;
        nap_ms(timeout_ms - gone, 1u << SOC_IRQ_UART);
    }
}

bool uart_overran(void)
{
    read_status();
    bool result = overran;
    overran = false;
    return result;
}

static int put(char c, FILE *stream)
{
    (void)stream;
    uart_write((uint8_t)c);
    return (uint8_t)c;
}

static int get(FILE *stream)
{
    (void)stream;
    int byte = uart_read(UINT32_MAX);
    return byte < 0 ? _FDEV_EOF : byte;
}

static FILE console = FDEV_SETUP_STREAM(put, get, NULL, _FDEV_SETUP_RW);
FILE *const stdin = &console;
FILE *const stdout = &console;
FILE *const stderr = &console;
