#include "infer/wired_pins.h"

enum { BUSY_EDGES = 4 };

pins_t infer_unwired_pins(const struct pin_change *changes, size_t count, bool eight_bit,
                          bool starts_at_power_on)
{
    pins_t driven = 0, high = 0;
    for (size_t i = 0; i < count; i++) {
        driven |= ~changes[i].unknown;
        high |= changes[i].levels;
    }
    pins_t unwired = (PIN_BIT(PIN_RW) | PIN_BIT(PIN_RST_N) | PIN_BIT(PIN_BACKLIGHT)) & ~driven;
    if (!(driven & PINS_LOW_NIBBLE) && !eight_bit)
        unwired |= PINS_LOW_NIBBLE;

    /* A supply that is already up says nothing of when it rose. */
    bool rises = !((changes->levels | changes->unknown) & PIN_BIT(PIN_POWER)) && high & PIN_BIT(PIN_POWER);
    if (!rises && !starts_at_power_on)
        unwired |= PIN_BIT(PIN_POWER);
    return unwired;
}

bool infer_pins_are_busy(const struct pin_change *changes, size_t count, pins_t pins)
{
    int edges = 0;
    for (size_t i = 1; i < count; i++)
        edges += ((changes[i].levels ^ changes[i - 1].levels) & pins) != 0;
    return edges >= BUSY_EDGES;
}
