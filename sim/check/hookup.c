#include "check/hookup.h"

#include "bus/expander/expander.h"

static enum bus_kind wired_bus(const struct panel *panel, pins_t wired)
{
    if (wired & PIN_BIT(PIN_SCK) && chip_has_bus(panel->chip, BUS_SPI))
        return BUS_SPI;
    return wired & PIN_BIT(PIN_SCL) && chip_has_bus(panel->chip, BUS_I2C) ? BUS_I2C : panel->bus;
}

/* Nothing is guessed in a live run, so what was left open is as usual. */
static void complete_backpack(const struct panel *panel, struct run_options *options)
{
    struct backpack *backpack = &options->backpack;
    if (!backpack->present && !panel->expander && !(options->wired & PIN_BIT(PIN_SCL)))
        return;
    enum expander_kind chip = backpack->chip ? backpack->chip : panel->expander;
    int address = backpack->address ? backpack->address : options->address;
    if (!address && (options->live || panel->address_first == panel->address_last))
        address = panel->address_first;
    backpack->detect_pins |= !backpack->present;
    backpack->present = true;
    if (options->live) {
        if (backpack->detect_pins)
            backpack_usual_order(chip, backpack);
        chip = chip ? chip : EXPANDER_PCF8574;
        address = address ? address : expander_type_of(chip)->usual_address;
    }
    backpack->chip = chip;
    backpack->address = address;
}

const struct panel *hookup_settle(const struct panel *panel, struct panel *own, struct run_options *options,
                                  struct error *error)
{
    if (panel->bus == BUS_PARALLEL)
        complete_backpack(panel, options);
    enum bus_kind bus = wired_bus(panel, options->wired);
    const struct backpack *backpack = &options->backpack;
    bool left_open = !options->live && (backpack->present || panel->any_wiring);
    if (bus == panel->bus && backpack->chip == panel->expander && !left_open)
        return panel;
    *own = *panel;
    own->bus = bus;
    return !backpack->present || panel_set_expander(own, backpack->chip, error) ? own : NULL;
}
