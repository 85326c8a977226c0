/* soc.h: the board as an application sees it. stdout and stdin are the UART. */
#ifndef SOC_H
#define SOC_H
#include <stdbool.h>
#include <stdint.h>

#include "soc_regs.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Write `SOC_STACK_SIZE(16 * 1024);` once, outside any function, for a stack of that many bytes, rounded up
 * to 256. Without it the stack has 4 KiB, and whatever the heap has not taken. Interrupts use it too. */
#define SOC_STACK_SIZE(bytes) __attribute__((section(".stack_size"), used)) char soc_stack_size[bytes]

/* Interrupts. They are enabled before main() runs. Handlers do not nest. */
typedef void (*irq_handler)(void);
void irq_attach(unsigned irq, irq_handler handler); /* SOC_IRQ_...; NULL detaches */

/* To wait without a race, test the condition with interrupts off and sleep before restoring them:
 * soc_sleep() returns once an attached interrupt is pending, even then. */
bool irq_disable(void); /* returns whether they were on */
void irq_restore(bool were_on);
void soc_sleep(void);

/* Time. Waiting sleeps the CPU, and serves interrupts. */
uint32_t timer_clocks(void); /* since reset; wraps after 357 s */
uint32_t timer_ms(void);     /* since reset */
void sleep_us(uint32_t us);
void sleep_ms(uint32_t ms);

/* UART: 8 data bits, no parity, 115200 baud at reset. The hardware holds SOC_UART_FIFO_DEPTH received bytes.
 */
enum { UART_SLOWEST_BAUD = 1200, UART_FASTEST_BAUD = 1000000 };
bool uart_set_baud(uint32_t baud); /* false, and no change, outside that range */
void uart_write(uint8_t byte);
int uart_read(uint32_t timeout_ms); /* the next byte, or -1; sleeps while it waits */
bool uart_overran(void);            /* whether a byte was lost since the last call */

/* Bit 0 is the user button, and bits 1 to 3 are BTN1 to BTN3 on the snap-off part. */
uint32_t buttons_down(void);
uint32_t
buttons_pressed(void); /* those newly down since the last call, debounced; call every 50 ms or sooner */

/* Bit 0 is the red LED, bit 1 the green one, and bits 2 to 6 are LED1 to LED5 on the snap-off part. */
void leds_set(uint32_t lit);

#ifdef __cplusplus
}
#endif
#endif
