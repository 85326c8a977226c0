#include "library/harness.h"

#include "capture/channels/pin_names.h"

#define RESET PIN_BIT(PIN_RST_N)

/* A bench may leave these out: the panel then has them tied. */
#define PINS_OPTIONAL (PINS_LOW_NIBBLE | PIN_BIT(PIN_RW) | PIN_BIT(PIN_CS_N))

bool harness_take_option(struct harness *harness, int option, const char *value, struct error *error)
{
    switch (option) {
    case OPTION_BUS:
        harness->bus = value;
        return true;
    case OPTION_BACKPACK:
        return parse_backpack(value, &harness->backpack, error) &&
               (!harness->backpack.detect_pins ||
                fail(error, "--backpack auto is for a recording. A live panel must know its pins before the "
                            "first byte, so name their order"));
    case OPTION_POWER_ON:
        harness->knows_power_on = true;
        return parse_moment("--power-on", value, &harness->power_on, error);
    default:
        harness->vcd_path = value;
        return true;
    }
}

bool harness_choose_bus(struct harness *harness, struct panel *panel, struct error *error)
{
    if (harness->bus && !parse_bus(harness->bus, panel, &harness->bus_width, error))
        return fail(error, "--bus: %s", error->message);
    return bus_suits_panel(panel, &harness->backpack, harness->bus_width, error);
}

static pins_t pins_of(enum bus_kind kind, const struct panel *panel)
{
    pins_t pins = 0;
    for (const struct wire *wire = bus_type_of(kind)->wires; wire->name; wire++)
        pins |= wire->pins;
    return panel_has_halves(panel) ? pins : pins & ~PIN_BIT(PIN_E2);
}

static enum bus_kind bus_of_bench(pins_t wired, const struct panel *panel, enum bus_kind usual)
{
    for (enum bus_kind kind = 0; kind < BUS_COUNT; kind++)
        if (wired & pins_of(kind, panel))
            return kind;
    return usual;
}

/* The checker then takes the bus from the pins, and puts the usual backpack before a parallel panel on I2C.
 */
static bool check_bus(const struct harness *harness, const struct panel *panel, enum bus_kind bench,
                      enum bus_kind usual, struct error *error)
{
    bool is_stated = harness->bus || harness->backpack.present;
    bool has_backpack = bench == BUS_I2C && panel->bus == BUS_PARALLEL && harness->bus_width != 8;
    return bench == usual || has_backpack || (!is_stated && chip_has_bus(panel->chip, bench)) ||
           fail(error, "the bench has the pins of the %s bus, but %s is %s the %s bus", bus_word(bench),
                panel->name, is_stated ? "by its options on" : "on", bus_word(usual));
}

static bool check_pins(pins_t wired, pins_t possible, pins_t needed, const struct panel *panel,
                       struct error *error)
{
    pins_t foreign = wired & ~possible, missing = needed & ~wired;
    if (foreign && (__builtin_ctz(foreign) >= PIN_COUNT || foreign & PIN_BIT(PIN_POWER)))
        return fail(error, "0x%X is not a set of ICELCD_ pins", wired);
    if (foreign)
        return fail(error, "the bench has the pin %s, which %s has not", pin_map_key(__builtin_ctz(foreign)),
                    panel->name);
    return !missing || fail(error, "%s needs the pin %s, which the bench has not", panel->name,
                            pin_map_key(__builtin_ctz(missing)));
}

bool harness_settle(struct harness *harness, struct panel *panel, pins_t wired, struct run_options *options,
                    struct error *error)
{
    if (!harness_choose_bus(harness, panel, error))
        return false;
    enum bus_kind usual = harness->backpack.present ? BUS_I2C : panel_front_bus(panel);
    enum bus_kind bench = bus_of_bench(wired, panel, usual);
    if (!check_bus(harness, panel, bench, usual, error))
        return false;

    pins_t own = pins_of(bench, panel), needed = own & ~PINS_OPTIONAL;
    wired = wired ? wired : own | RESET;
    if (harness->bus_width == 4)
        wired &= ~PINS_LOW_NIBBLE;
    if (harness->bus_width == 8 || wired & own & PINS_LOW_NIBBLE)
        needed |= PINS_DATA;
    if (panel->bus == BUS_PARALLEL ||
        !panel_has_glass(panel)) /* it has no such pin, though the bindings do */
        wired &= ~RESET;
    if (!check_pins(wired, own | RESET | PIN_BIT(PIN_BACKLIGHT), needed, panel, error))
        return false;

    harness->wired = wired;
    options->wired = wired | PIN_BIT(PIN_POWER);
    options->bus_width = harness->bus_width;
    options->backpack = harness->backpack;
    options->live = options->simulated = true;
    return true;
}
