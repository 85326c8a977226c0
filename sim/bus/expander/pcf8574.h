/* pcf8574.h: the adapter from I2C bytes to the pins of a parallel bus. */
#ifndef BUS_EXPANDER_PCF8574_H
#define BUS_EXPANDER_PCF8574_H
#include "bus/bus.h"

struct pcf8574 {
    bool written;
};

void pcf8574_write(struct pcf8574 *expander, struct bus *behind, uint8_t port, ps_t time);

/* The host has read this from the port. */
void pcf8574_read(struct bus *behind, uint8_t port);
#endif
