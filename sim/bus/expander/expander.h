/* expander.h: the chips whose outputs follow I2C writes. */
#ifndef BUS_EXPANDER_EXPANDER_H
#define BUS_EXPANDER_EXPANDER_H
#include "base/units.h"
#include "spec/bus_list.h"

enum { EXPANDER_PORTS = 2, MOST_EXPANDER_REGISTERS = 11, NO_PORT = -1 };

struct expander {
    const struct expander_type *type;
    bool from_reset; /* otherwise its pins are taken to be outputs until it is told */

    struct expander_port {
        uint8_t latch;
        uint8_t inputs, pull_ups; /* an input floats, unless it is pulled up */
    } ports[EXPANDER_PORTS];

    /* On a chip that has registers */
    uint8_t registers[EXPANDER_PORTS][MOST_EXPANDER_REGISTERS];
    uint8_t pointer;
    bool configured;                      /* it is known how the pointer moves */
    bool outputs_assumed[EXPANDER_PORTS]; /* neither a reset nor a write to IODIR was seen */
    bool at_port;                         /* this transfer began at a port */
    bool overran;                         /* and has run on into a direction register */
    bool strayed;                         /* the last byte went to an address that has no register */

    bool passed_on; /* the bus behind has had its first levels */
};

struct expander_type {
    const char *name;
    int ports;
    int usual_address;
    int base_addresses[2];                    /* three straps add to one of these; 0 for none */
    void (*start)(struct expander *expander); /* it is zero but for the first two members */

    /* `opens` marks the first byte of a transfer. True if the pins may have changed. */
    bool (*write)(struct expander *expander, uint8_t byte, bool opens);

    /* What a read gives now, if what is outside lets the pins have these levels. */
    uint8_t (*peek)(const struct expander *expander, const uint8_t outside[EXPANDER_PORTS]);

    /* A byte has been read. Gives the port whose pins it showed, and makes it their levels; or NO_PORT. */
    int (*read)(struct expander *expander, uint8_t *byte);
};

/* With none named, the commonest. */
const struct expander_type *expander_type_of(enum expander_kind kind);

void expander_start(struct expander *expander, enum expander_kind kind, bool from_reset);
#endif
