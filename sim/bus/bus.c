#include "bus/bus.h"

#define DECLARATION(kind, name) extern const struct bus_type name##_bus;
#define ADDRESS(kind, name)     [kind] = &name##_bus,
BUSES(DECLARATION)

static const struct wire panel_wires[] = {
    {"rst_n",
     "RST",
     1,
     'n',
     PIN_BIT(PIN_RST_N),
     {{" rstn nrst resetn nreset resn resb rstb xres xreset ", 0, false}, {" rst res reset ", 3, false}}},
    {"backlight", "Light", 8, 'l', PIN_BIT(PIN_BACKLIGHT), {{" backlight bl blon ", 0, false}}},
    {"power", "VDD", 0, 'p', PIN_BIT(PIN_POWER), {{" power pwr vdd vcc ", 0, false}}},
    {0},
};

const struct bus_type *bus_type_of(enum bus_kind kind)
{
    static const struct bus_type *const types[BUS_COUNT] = {BUSES(ADDRESS)};
    return types[kind];
}

const struct wire *wire_at(size_t index)
{
    for (enum bus_kind kind = 0; kind <= BUS_COUNT; kind++)
        for (const struct wire *wire = kind < BUS_COUNT ? bus_type_of(kind)->wires : panel_wires; wire->name;
             wire++)
            if (index-- == 0)
                return wire;
    return NULL;
}

const struct wire *wire_with(pins_t pin)
{
    size_t index = 0;
    while (wire_at(index) && !(wire_at(index)->pins & pin))
        index++;
    return wire_at(index);
}
