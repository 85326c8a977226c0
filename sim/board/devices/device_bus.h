/* device_bus.h: the other chips' side of SCL and SDA. It answers for them, and judges the bus by their
 * limits, which are fast mode's. */
#ifndef BOARD_DEVICES_DEVICE_BUS_H
#define BOARD_DEVICES_DEVICE_BUS_H
#include "board/devices/device_plan.h"
#include "check/checker.h"

struct device_bus;

/* The plans must outlive it. Its findings go to the checker. NULL if two chips have one address. */
struct device_bus *device_bus_new(const struct device_plan *plans, size_t count, struct checker *checker,
                                  struct error *error);
void device_bus_free(struct device_bus *bus);

void device_bus_edge(struct device_bus *bus, const struct pin_change *change); /* with both lines' levels */
void device_bus_set_power(struct device_bus *bus, bool on, ps_t now);

pins_t device_bus_pulls(const struct device_bus *bus, ps_t now); /* the lines that they hold low */
ps_t device_bus_next(const struct device_bus *bus, ps_t now);    /* when that next changes by itself */

/* Notes how much traffic each chip had. */
void device_bus_finish(const struct device_bus *bus);
#endif
