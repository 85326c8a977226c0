#include "infer/pin_order.h"

#include <limits.h>

/* The true E is high for one write, and moves alone. Any other output stays high through a strobe. */
static int fit_of(const struct backpack *order, const uint8_t *writes, size_t count)
{
    enum { FALLS_ALONE = 8, ROSE_ALONE = 4, FALLS = 1 };
    const pins_t enable = PIN_BIT(PIN_E);
    int fit = 0;
    bool rose_alone = false;
    for (size_t i = 1; i < count; i++) {
        pins_t before = backpack_levels(order, writes[i - 1]), after = backpack_levels(order, writes[i]);
        bool alone = !((before ^ after) & PINS_PARALLEL & ~enable);
        if (!(before & enable))
            rose_alone = alone;
        else if (!(after & enable))
            fit += alone ? FALLS_ALONE : rose_alone ? ROSE_ALONE : FALLS;
        else if (!alone)
            fit -= ROSE_ALONE;
    }
    return fit;
}

int backpack_fit(struct backpack *backpack, const uint8_t *writes, size_t count)
{
    if (!backpack->detect_pins)
        return fit_of(backpack, writes, count);

    int best_fit = INT_MIN, address = backpack->address;
    struct backpack order;
    for (size_t i = 0; backpack_order(i, &order); i++) {
        int fit = fit_of(&order, writes, count);
        if (fit > best_fit) {
            best_fit = fit;
            *backpack = order;
        }
    }
    backpack->detect_pins = true;
    backpack->address = address;
    return best_fit;
}
