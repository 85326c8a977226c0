#include "bus/expander/adapter.h"

#include "bus/parallel/parallel.h"

/* The LCD pulls its own inputs up, all but E. A light whose pin floats is dark. */
static pins_t levels_of(const struct expander *expander, const struct backpack *backpack)
{
    const struct expander_port *port = &expander->ports[backpack->port],
                               *other = &expander->ports[!backpack->port];
    uint8_t rests_high = backpack_port(backpack, PINS_PARALLEL & ~PIN_BIT(PIN_E)) | port->pull_ups;
    if (backpack->backlight_active_low && backpack->backlight >= 0)
        rests_high |= (uint8_t)(1 << backpack->backlight);
    pins_t levels = backpack_levels(backpack, (port->latch & ~port->inputs) | (rests_high & port->inputs));
    uint8_t lit_elsewhere = backpack->backlight_active_low ? ~other->latch : other->latch;
    return levels | (lit_elsewhere & ~other->inputs & backpack->other_lights ? PIN_BIT(PIN_BACKLIGHT) : 0);
}

void adapter_write(struct expander *expander, struct bus *behind, uint8_t byte, bool opens, ps_t time)
{
    if (!expander->type->write(expander, byte, opens))
        return;
    struct parallel_monitor *monitor = &((struct parallel_bus *)behind)->monitor;
    struct pin_change change = {time, time, time, levels_of(expander, &behind->options->backpack), 0};
    meter_remember_behind(behind->meter, &change);
    if (expander->passed_on) {
        behind->type->step(behind, &change);
    } else { /* what the outputs held before is not of the driver's making, so this makes no edge */
        uint64_t strobes = monitor->strobes;
        behind->type->start(behind, &change);
        monitor->strobes = strobes;
    }
    expander->passed_on = true;
    behind->levels = change.levels;
}

uint8_t adapter_peek(const struct expander *expander, const struct bus *behind)
{
    const struct backpack *backpack = &behind->options->backpack;
    uint8_t outside[EXPANDER_PORTS] = {0xff, 0xff};
    outside[backpack->port] = backpack_port(backpack, behind->drive.data_enable & ~behind->drive.data) ^ 0xff;
    return expander->type->peek(expander, outside);
}

void adapter_read(struct expander *expander, struct bus *behind, uint8_t byte)
{
    const struct backpack *backpack = &behind->options->backpack;
    if (expander->type->read(expander, &byte) == backpack->port)
        parallel_sampled((struct parallel_bus *)behind, backpack_levels(backpack, byte));
}
