/* other_devices.h: who else is on the bus, in words. */
#ifndef CHECK_I2C_OTHER_DEVICES_H
#define CHECK_I2C_OTHER_DEVICES_H
#include "check/rule.h"

void append_other_devices(const struct i2c_bus *i2c, char *text, size_t size);

/* Whether anything was written to the panel or, if only the bus is checked, to anyone. */
bool i2c_has_traffic(const struct run *run);
#endif
