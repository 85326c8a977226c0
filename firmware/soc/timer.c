#include "timer.h"

#include "registers.h"
#include "soc.h"
#include "trap.h"

enum {
    CLOCKS_PER_US = SOC_CLOCK_HZ / 1000000,
    CLOCKS_PER_MS = SOC_CLOCK_HZ / 1000,
    LONGEST_NAP_MS = (1 << SOC_ALARM_BITS) / CLOCKS_PER_MS,
};

uint32_t (*limit_nap)(uint32_t clocks);

uint32_t timer_clocks(void)
{
    return IO(CLOCKS);
}

uint32_t timer_ms(void)
{
    return IO(MILLISECONDS);
}

static void nap(uint32_t clocks, uint32_t wake_mask)
{
    bool were_on = irq_disable();
    IO(ALARM) = limit_nap ? limit_nap(clocks) : clocks;
    sleep_until_pending(wake_mask | 1u << SOC_IRQ_TIMER);
    irq_restore(were_on);
    soc_asleep = false;
}

void nap_ms(uint32_t ms, uint32_t wake_mask)
{
    nap((ms < LONGEST_NAP_MS ? ms : LONGEST_NAP_MS) * CLOCKS_PER_MS, wake_mask);
}

/* `clocks` must fit the alarm. Returns the time at which it was meant to end, so that calls can chain. */
static uint32_t sleep_from(uint32_t start, uint32_t clocks)
{
    for (uint32_t gone; (gone = timer_clocks() - start) < clocks;)
        nap(clocks - gone, 0);
    return start + clocks;
}

void sleep_ms(uint32_t ms)
{
    uint32_t start = timer_clocks();
    for (; ms > LONGEST_NAP_MS; ms -= LONGEST_NAP_MS)
        start = sleep_from(start, LONGEST_NAP_MS * CLOCKS_PER_MS);
    sleep_from(start, ms * CLOCKS_PER_MS);
}

void sleep_us(uint32_t us)
{
    uint32_t start = timer_clocks();
    for (; us > LONGEST_NAP_MS * 1000; us -= LONGEST_NAP_MS * 1000)
        start = sleep_from(start, LONGEST_NAP_MS * CLOCKS_PER_MS);
    sleep_from(start, us * CLOCKS_PER_US);
}
