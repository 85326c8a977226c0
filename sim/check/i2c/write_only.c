#include "check/rule.h"

static ON_EVENT(judge)
{
    if (i2c_reads_in_vain(i2c_of(run)))
        FIND_ERROR(run, event->time,
                   "A read from 0x%02X, but the %s is write-only on I2C: there is no busy flag or RAM to "
                   "read, and an ACK does not mean ready. Use timed waits, and probe with an empty write.",
                   i2c_address(i2c_of(run)), run->panel->chip->name);
}

const struct rule write_only_rule = {
    .name = "write-only",
    .meaning = "A read from a controller that has none",
    .cure = "Timed waits; probe with an empty write",
    .certain = true,
    .scope = SCOPE_I2C,
    .on[EVENT_I2C_ADDRESS] = judge,
};
