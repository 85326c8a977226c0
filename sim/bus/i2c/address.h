/* address.h: the I2C addresses that a panel's chip, or the expander before it, can be strapped to. */
#ifndef BUS_I2C_ADDRESS_H
#define BUS_I2C_ADDRESS_H
#include "spec/panel.h"

/* Fails if it can have none from `first` to `last`, and says which it can. */
bool check_chip_address(const struct panel *panel, int first, int last, struct error *error);
#endif
