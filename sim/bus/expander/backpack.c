#include "bus/expander/backpack.h"

#include "base/message.h"

#define DATA_ON(first) .d4 = (first), .d5 = (first) + 1, .d6 = (first) + 2, .d7 = (first) + 3

/* The commonest first, so that it wins a tie. The names are the boards' usual ones. */
static const struct {
    const char *name;
    struct backpack pins;
} common_orders[] = {
    {"common", {.rs = 0, .rw = 1, .e = 2, .backlight = 3, DATA_ON(4)}},
    {"mjkdz", {.rs = 6, .rw = 5, .e = 4, .backlight = 7, DATA_ON(0), .backlight_active_low = true}},
    {"lcdproc", {.rs = 4, .rw = 5, .e = 6, .backlight = 7, DATA_ON(0), .backlight_active_low = true}},
    {"joy-it", {.rs = 4, .rw = 5, .e = 7, .backlight = -1, DATA_ON(0)}},
};

const char *backpack_order(size_t index, struct backpack *order)
{
    if (index >= COUNT_OF(common_orders))
        return NULL;
    *order = common_orders[index].pins;
    order->present = true;
    return common_orders[index].name;
}

const char *backpack_name(const struct backpack *backpack)
{
    for (size_t i = 0; i < COUNT_OF(common_orders); i++) {
        const struct backpack *pins = &common_orders[i].pins;
        if (pins->rs == backpack->rs && pins->e == backpack->e && pins->d4 == backpack->d4 &&
            pins->d5 == backpack->d5 && pins->d6 == backpack->d6 && pins->d7 == backpack->d7)
            return common_orders[i].name;
    }
    return NULL;
}

struct backpack_words backpack_words(const struct backpack *backpack)
{
    struct backpack_words words = {""};
    if (backpack_name(backpack))
        APPEND(words.text, "%s", backpack_name(backpack));
    else
        APPEND(words.text, "rs=%d,e=%d,d4=%d,d5=%d,d6=%d,d7=%d", backpack->rs, backpack->e, backpack->d4,
               backpack->d5, backpack->d6, backpack->d7);
    return words;
}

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
