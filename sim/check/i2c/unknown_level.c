#include "check/i2c/endings.h"

/* Both lines are unknown before a design is reset, and while a dump is off. */
static ON_EVENT(judge)
{
    const struct i2c_monitor *monitor = &i2c_of(run)->monitor;
    pins_t unknown = event->change->unknown & PINS_I2C;
    bool clock_rises = !monitor->scl && event->change->levels & PIN_BIT(PIN_SCL);
    if (unknown == PIN_BIT(PIN_SDA) && clock_rises && monitor->fall.seen)
        FIND_ERROR(run, event->time,
                   "SDA is unknown (x) as SCL rises, %s. Only ever pull the line low or release it, and "
                   "release it for the ACK.",
                   present_place(monitor).text);
    else if (unknown == PIN_BIT(PIN_SCL) && !monitor->unknown && monitor->open)
        FIND_ERROR(run, event->time,
                   "SCL was unknown (x) %s, and the rest of that transfer is lost. Only ever pull the line "
                   "low or release it.",
                   present_place(monitor).text);
}

const struct rule i2c_unknown_level_rule = {
    .name = "unknown-level",
    .meaning = "A simulator shows x on SDA as it is latched, or on SCL in a transfer",
    .cure = "Only pull a line low or release it; release SDA for the ACK",
    .certain = true,
    .scope = SCOPE_I2C,
    .on[EVENT_I2C_UNKNOWN] = judge,
};
