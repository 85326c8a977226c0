#include "bus/expander/backpack.h"

#include "base/message.h"

#define DATA_ON(first)        .d4 = (first), .d5 = (first) + 1, .d6 = (first) + 2, .d7 = (first) + 3
#define DATA_DOWN_FROM(first) .d4 = (first), .d5 = (first) - 1, .d6 = (first) - 2, .d7 = (first) - 3
#define ADAFRUIT_PINS         .rs = 1, .rw = -1, .e = 2, .backlight = 7, DATA_ON(3)

/* The commonest first, so that it wins a tie. The names are the boards' usual ones. With no chip, it is a
 * PCF8574. */
static const struct {
    const char *name;
    struct backpack pins;
} common_orders[] = {
    {"common", {.rs = 0, .rw = 1, .e = 2, .backlight = 3, DATA_ON(4)}},
    {"mjkdz", {.rs = 6, .rw = 5, .e = 4, .backlight = 7, DATA_ON(0), .backlight_active_low = true}},
    {"lcdproc", {.rs = 4, .rw = 5, .e = 6, .backlight = 7, DATA_ON(0), .backlight_active_low = true}},
    {"joy-it", {.rs = 4, .rw = 5, .e = 7, .backlight = -1, DATA_ON(0)}},
    {"lcm1602", {.rs = 0, .rw = 1, .e = 2, .backlight = 3, DATA_ON(4), .backlight_active_low = true}},
    {"adafruit", {ADAFRUIT_PINS, .chip = EXPANDER_MCP23008}},
    {"wide-hk", {.rs = 4, .rw = 5, .e = 7, .backlight = 6, DATA_ON(0), .chip = EXPANDER_MCP23008}},
    {"jeelabs", {.rs = 4, .rw = -1, .e = 6, .backlight = 7, DATA_ON(0), .chip = EXPANDER_MCP23008}},
    {"elecfreaks", {.rs = 7, .rw = -1, .e = 6, .backlight = 1, DATA_DOWN_FROM(5), .chip = EXPANDER_MCP23008}},
    {"mlt", {.rs = 1, .rw = -1, .e = 3, .backlight = 0, DATA_ON(4), .chip = EXPANDER_MCP23008}},
    {"adafruit-shield",
     {.rs = 7,
      .rw = 6,
      .e = 5,
      .backlight = 0,
      DATA_DOWN_FROM(4),
      .backlight_active_low = true,
      .chip = EXPANDER_MCP23017,
      .port = 1,
      .other_lights = 0xc0}},
    {"adafruit-a", {ADAFRUIT_PINS, .chip = EXPANDER_MCP23017}},
    {"adafruit-b", {ADAFRUIT_PINS, .chip = EXPANDER_MCP23017, .port = 1}},
};

const char *backpack_order(size_t index, struct backpack *order)
{
    if (index >= COUNT_OF(common_orders))
        return NULL;
    *order = common_orders[index].pins;
    order->present = true;
    order->chip = order->chip ? order->chip : EXPANDER_PCF8574;
    return common_orders[index].name;
}

void backpack_take_half(struct backpack *order, enum half half)
{
    order->half = half;
    if (half == HALF_LOWER)
        order->e = order->rw;
    if (half)
        order->rw = -1;
}

void backpack_usual_order(enum expander_kind chip, struct backpack *order)
{
    for (size_t i = 0; backpack_order(i, order) && chip && order->chip != chip;)
        i++;
}

const char *backpack_output_prefix(const struct backpack *backpack)
{
    return backpack->chip == EXPANDER_MCP23017   ? (backpack->port ? "GPB" : "GPA")
           : backpack->chip == EXPANDER_MCP23008 ? "GP"
                                                 : "P";
}

/* Of two that differ only in their light, the one that has it the same way round. */
const char *backpack_name(const struct backpack *backpack)
{
    const char *found = NULL, *name;
    struct backpack pins;
    for (size_t i = 0; (name = backpack_order(i, &pins)); i++) {
        backpack_take_half(&pins, backpack->half);
        if (pins.chip == (backpack->chip ? backpack->chip : EXPANDER_PCF8574) &&
            pins.port == backpack->port && pins.rs == backpack->rs && pins.e == backpack->e &&
            pins.d4 == backpack->d4 && pins.d5 == backpack->d5 && pins.d6 == backpack->d6 &&
            pins.d7 == backpack->d7 &&
            (!found || pins.backlight_active_low == backpack->backlight_active_low))
            found = name;
    }
    return found;
}

struct backpack_words backpack_words(const struct backpack *backpack)
{
    struct backpack_words words = {""};
    const char *port = backpack->chip != EXPANDER_MCP23017 ? "" : backpack->port ? "b" : "a";
    if (backpack_name(backpack))
        APPEND(words.text, "%s", backpack_name(backpack));
    else
        APPEND(words.text, "rs=%s%d,e=%s%d,d4=%s%d,d5=%s%d,d6=%s%d,d7=%s%d", port, backpack->rs, port,
               backpack->e, port, backpack->d4, port, backpack->d5, port, backpack->d6, port, backpack->d7);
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

uint8_t backpack_port(const struct backpack *backpack, pins_t pins)
{
    uint8_t port = 0;
    for (int output = 0; output < 8; output++)
        if (mapped(backpack, (uint8_t)(1 << output)) & pins)
            port |= (uint8_t)(1 << output);
    return port;
}
