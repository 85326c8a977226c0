/* Exercises the SoC: start-up, the C library, time, the UART, the buttons and the LEDs. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#include "board/board_lcd.h"
#include "soc.h"

static volatile int zeroed, initialised = 42, constructed;

__attribute__((constructor)) static void construct(void)
{
    constructed = 7;
}

int main(void)
{
    int first_errno = errno;
    (void)strtol("99999999999", NULL, 10);
    void *small = malloc(1000), *huge = malloc(200000);
    printf("zeroed=%d initialised=%d constructed=%d errno=%d small=%d huge=%d\n", zeroed, initialised,
           constructed, first_errno, small != NULL, huge != NULL);
    free(small);
    free(huge);

    board_lcd();
    for (;;) {
        int byte = uart_read(5);
        if (byte == '!') {
            leds_set(0x7e);
            sleep_ms(2500);
            leds_set(0);
            sleep_us(300);
            leds_set(0x7e);
            printf("ms=%lu overran=%d\n", timer_ms(), uart_overran());
        } else if (byte >= 0) {
            putchar(byte);
        }
        uint32_t pressed = buttons_pressed();
        if (pressed)
            printf("<%u>", (unsigned)pressed);
    }
}
