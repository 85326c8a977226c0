#include "check/i2c/endings.h"

static AT_END(judge)
{
    const struct i2c_monitor *monitor = &i2c_of(run)->monitor;
    struct i2c_low idle = monitor->longest_low[false], in_transfer = monitor->longest_low[true];
    struct stillness still = stillness_at(run, end);
    if (run->options->untimed)
        return;
    if (idle.span >= STUCK_TIME)
        FIND_WARNING(run, idle.start,
                     "SCL was held low for %s with no transfer open. Look for a short, or a device without "
                     "its supply.",
                     SPAN(idle.span));
    if (in_transfer.span >= STUCK_TIME)
        NOTE(run, "clock-stretch",
             "SCL stayed low for %s in a transfer, from %s. That is legal: the master paused, or a device "
             "stretched the clock.",
             SPAN(in_transfer.span), MOMENT(in_transfer.start));
    if (!monitor->scl && still.span >= STUCK_TIME)
        FIND_WARNING(run, still.since,
                     "SCL has been low for %s at the end. Check the pull-ups and every device's supply; only "
                     "a reset or a power cycle frees a device that holds SCL.",
                     SPAN(still.span));
}

const struct rule scl_stuck_rule = {
    .name = "scl-stuck",
    .meaning = "SCL is low for 25 ms or more, outside a transfer or at the end",
    .cure = "Check the pull-ups and supplies; reset the device",
    .scope = SCOPE_I2C,
    .at_end = judge,
};
