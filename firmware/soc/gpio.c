#include "gpio.h"

#include "registers.h"
#include "soc.h"

enum { BOUNCE_MS = 20 };

uint32_t buttons_down(void)
{
    return IO(BUTTONS);
}

/* Samples that are further apart than a contact bounces see each press once. */
uint32_t buttons_pressed(void)
{
    static uint32_t were_down, sampled_ms;
    uint32_t now = timer_ms();
    if (now - sampled_ms < BOUNCE_MS)
        return 0;
    uint32_t down = buttons_down(), pressed = down & ~were_down;
    were_down = down;
    sampled_ms = now;
    return pressed;
}

static volatile uint32_t wanted_leds, barred_leds;

void leds_set(uint32_t lit)
{
    wanted_leds = lit;
    IO(LEDS) = lit & ~barred_leds;
}

void leds_keep_off(uint32_t leds)
{
    bool were_on = irq_disable();
    barred_leds = leds;
    leds_set(wanted_leds);
    irq_restore(were_on);
}
