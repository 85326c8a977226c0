/* gpio.h: the SoC's own side of the LEDs. Applications use soc.h. */
#ifndef SOC_GPIO_H
#define SOC_GPIO_H
#include <stdint.h>

/* Until the next call, these stay dark whatever leds_set() says. */
void leds_keep_off(uint32_t leds);
#endif
