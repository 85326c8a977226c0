/* wired_pins.h: which of a capture's channels really are the panel's pins, from their first changes. */
#ifndef INFER_WIRED_PINS_H
#define INFER_WIRED_PINS_H
#include "bus/pins.h"

/* Optional pins that are never driven, and a supply that is not seen to rise. */
pins_t infer_unwired_pins(const struct pin_change *changes, size_t count, bool eight_bit,
                          bool starts_at_power_on);

/* Whether any of these pins moves more than a glitch or two would make it. */
bool infer_pins_are_busy(const struct pin_change *changes, size_t count, pins_t pins);
#endif
