/* bus_list.h: the buses. Each is a folder of sim/bus that defines NAME_bus. */
#ifndef SPEC_BUS_LIST_H
#define SPEC_BUS_LIST_H

#define BUSES(X)                                                                                             \
    X(BUS_I2C, i2c)                                                                                          \
    X(BUS_PARALLEL, parallel)                                                                                \
    X(BUS_SPI, spi)

#define BUS_ENUMERATOR(kind, name) kind,
enum bus_kind { BUSES(BUS_ENUMERATOR) BUS_COUNT };

#define BUS_BIT(kind) (1u << (kind))

/* The chips that lead from I2C to a parallel bus, with the `controller` of their timing tables. Each has a
 * NAME_expander in sim/bus/expander. */
#define EXPANDERS(X)                                                                                         \
    X(EXPANDER_PCF8574, pcf8574, "PCF8574")                                                                  \
    X(EXPANDER_MCP23008, mcp23008, "MCP230xx")                                                               \
    X(EXPANDER_MCP23017, mcp23017, "MCP230xx")

#define EXPANDER_ENUMERATOR(kind, name, tables) kind,
enum expander_kind { EXPANDER_NONE, EXPANDERS(EXPANDER_ENUMERATOR) EXPANDER_COUNT };
#endif
