/* adapter.h: from the I2C bytes of an expander to the pins of the parallel bus behind it, and back. */
#ifndef BUS_EXPANDER_ADAPTER_H
#define BUS_EXPANDER_ADAPTER_H
#include "bus/bus.h"
#include "bus/expander/expander.h"

void adapter_write(struct expander *expander, struct bus *behind, uint8_t byte, bool opens, ps_t time);

/* What a read gives now, with the panel's answer. */
uint8_t adapter_peek(const struct expander *expander, const struct bus *behind);

/* The host has read this. */
void adapter_read(struct expander *expander, struct bus *behind, uint8_t byte);
#endif
