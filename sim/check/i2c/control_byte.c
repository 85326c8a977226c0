#include "check/rule.h"

static ON_EVENT(judge)
{
    uint8_t byte = i2c_of(run)->monitor.byte;
    if (byte & ~(CONTROL_CONTINUES | CONTROL_IS_DATA))
        FIND_ERROR(run, event->time,
                   "0x%02X came where a control byte belongs, and its low six bits must be zero. Start each "
                   "transfer with 0x00 for instructions or 0x40 for data, and after 0x80 or 0xC0 send one "
                   "byte and then another control byte.",
                   byte);
}

const struct rule control_byte_rule = {
    .name = "control-byte",
    .meaning = "A control byte is missing",
    .cure = "Start with 0x00 or 0x40",
    .certain = true,
    .scope = SCOPE_I2C,
    .on[EVENT_I2C_CONTROL] = judge,
};
