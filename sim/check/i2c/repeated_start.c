#include "check/i2c/endings.h"

static ON_EVENT(judge)
{
    if (event->by_start && ends_text_stream(run))
        FIND_WARNING(run, event->time,
                     "A repeated START ends a stream of bytes with Co=0, which the datasheet ends only by "
                     "STOP. It is taken as a new transfer here. Send STOP first.");
}

const struct rule repeated_start_rule = {
    .name = "repeated-start",
    .meaning = "A Co=0 stream ends without a STOP",
    .cure = "Send STOP",
    .certain = true,
    .bearing = BEARING_MARGIN,
    .scope = SCOPE_I2C,
    .on[EVENT_I2C_END] = judge,
};
