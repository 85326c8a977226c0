#include "board/wires/connector.h"

static void deliver(struct connector *connector, const struct pin_change *change)
{
    connector->levels = change->levels;
    checker_pins(connector->checker, change);
    if (connector->on_pins)
        connector->on_pins(connector->context, change);
}

void connector_start(struct connector *connector, pins_t levels)
{
    deliver(connector, &(struct pin_change){.levels = levels & connector->wired});
}

void connector_edge(struct connector *connector, pins_t mask, struct pin_change edge)
{
    edge.levels = (connector->levels & ~mask) | (edge.levels & mask & connector->wired);
    if (connector->dark)
        connector->levels = edge.levels;
    else if (edge.levels != connector->levels)
        deliver(connector, &edge);
}

void connector_set_dark(struct connector *connector, bool dark, ps_t time)
{
    const pins_t supplies = PIN_BIT(PIN_POWER) | PIN_BIT(PIN_BACKLIGHT), bus = connector->wired & ~supplies;
    connector->dark = dark;
    deliver(connector, &(struct pin_change){time, time, time, connector->levels & ~supplies, dark ? bus : 0});
}
