/* The stand-ins for a controller with which only the I2C bus is checked. */
#include "model/chip.h"

const struct chip_type i2c_standard_chip = {
    .spec = {.name = "i2c-standard", .bus = BUS_I2C, .supply_mv = 3300, .address_last = 0x7F}};

const struct chip_type i2c_fast_chip = {
    .spec = {.name = "i2c-fast", .bus = BUS_I2C, .supply_mv = 3300, .address_last = 0x7F}};
