#include "bus/backpack.h"

#include <limits.h>

#include "bus/parallel_monitor.h"

/* The commonest first, so that it wins a tie. */
static const struct backpack common_orders[] = {
    {.rs = 0, .rw = 1, .e = 2, .backlight = 3, .d4 = 4, .d5 = 5, .d6 = 6, .d7 = 7},
    {.rs = 6,
     .rw = 5,
     .e = 4,
     .backlight = 7,
     .d4 = 0,
     .d5 = 1,
     .d6 = 2,
     .d7 = 3,
     .backlight_active_low = true},
    {.rs = 4,
     .rw = 5,
     .e = 6,
     .backlight = 7,
     .d4 = 0,
     .d5 = 1,
     .d6 = 2,
     .d7 = 3,
     .backlight_active_low = true},
    {.rs = 4, .rw = 5, .e = 7, .backlight = -1, .d4 = 0, .d5 = 1, .d6 = 2, .d7 = 3},
    {.rs = 2, .rw = 1, .e = 0, .backlight = 3, .d4 = 4, .d5 = 5, .d6 = 6, .d7 = 7},
};

bool backpack_may_have_address(int address)
{
    return (address & ~7) == 0x20 || (address & ~7) == 0x38;
}

static pins_t level_of(uint8_t port, int8_t output, enum pin pin)
{
    return output >= 0 && (port >> output & 1) ? PIN_BIT(pin) : 0;
}

static pins_t mapped(const struct backpack *backpack, uint8_t port)
{
    return level_of(port, backpack->rs, PIN_RS) | level_of(port, backpack->rw, PIN_RW) |
           level_of(port, backpack->e, PIN_E) | level_of(port, backpack->backlight, PIN_BACKLIGHT) |
           level_of(port, backpack->d4, PIN_D4) | level_of(port, backpack->d5, PIN_D4 + 1) |
           level_of(port, backpack->d6, PIN_D4 + 2) | level_of(port, backpack->d7, PIN_D7);
}

pins_t backpack_wired(const struct backpack *backpack)
{
    return mapped(backpack, 0xff);
}

pins_t backpack_levels(const struct backpack *backpack, uint8_t port)
{
    pins_t inverted = backpack->backlight_active_low ? PIN_BIT(PIN_BACKLIGHT) : 0;
    return mapped(backpack, port) ^ inverted;
}

/* The true E is high for one write, and falls alone. Any other output stays high through a strobe. */
static int fit_of(const struct backpack *order, const uint8_t *writes, size_t count)
{
    const pins_t enable = PIN_BIT(PIN_E);
    int fit = 0;
    for (size_t i = 1; i < count; i++) {
        pins_t before = mapped(order, writes[i - 1]), after = mapped(order, writes[i]);
        pins_t others = (before ^ after) & PINS_PARALLEL & ~enable;
        if (!(before & enable))
            continue;
        if (after & enable)
            fit -= others && !(after & PIN_BIT(PIN_RW)) ? 2 : 0;
        else
            fit += others ? 1 : 2;
    }
    return fit / 2;
}

int backpack_fit(struct backpack *backpack, const uint8_t *writes, size_t count)
{
    if (!backpack->detect_pins)
        return fit_of(backpack, writes, count);

    const struct backpack *best = NULL;
    int best_fit = INT_MIN;
    for (size_t i = 0; i < COUNT_OF(common_orders); i++) {
        int fit = fit_of(&common_orders[i], writes, count);
        if (fit > best_fit) {
            best_fit = fit;
            best = &common_orders[i];
        }
    }
    int address = backpack->address;
    *backpack = *best;
    backpack->present = backpack->detect_pins = true;
    backpack->address = address;
    return best_fit;
}
