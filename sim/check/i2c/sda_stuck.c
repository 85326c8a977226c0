#include "check/i2c/endings.h"

static ON_EVENT(judge_ending)
{
    const struct i2c_monitor *monitor = &i2c_of(run)->monitor;
    const struct i2c_stall *stall = &monitor->ended.stall;
    enum ending ending = ending_of(run);
    if (ending != ENDING_RECOVERY && ending != ENDING_LONG_STALL)
        return;
    int clocks = stall->clocks ? stall->clocks - 1 : 0;
    DECODE(run, event->time, "Bus clear: %d recovery clock%s after SDA was held low for %s", clocks,
           PLURAL(clocks), SPAN(stall->span));
    FIND(run, ending == ENDING_RECOVERY && monitor->ended.was_open ? SEVERITY_ERROR : SEVERITY_WARNING,
         stall->start,
         "A transfer was cut short %s, and SDA was held low for %s with SCL high. The bus was then freed, "
         "after %d recovery clock%s. A master that is reset in mid-transfer leaves the bus so. Initialise "
         "the panel again afterwards.",
         place_of(monitor, monitor->ended.was_open, stall->index, stall->bits).text, SPAN(stall->span),
         clocks, PLURAL(clocks));
}

static AT_END(judge_last_levels)
{
    struct stillness still = stillness_at(run, end);
    if (still.sda_held)
        FIND_ERROR(run, still.since,
                   "A transfer was cut short %s, and SDA has been held low for %s with SCL high at the end: "
                   "a device is waiting for a clock that never comes. Time out every wait, clock until SDA "
                   "is high (nine times at most), send STOP, and initialise again.",
                   present_place(&i2c_of(run)->monitor).text, SPAN(still.span));
}

const struct rule sda_stuck_rule = {
    .name = "sda-stuck",
    .meaning = "SDA was held low with SCL high; says where, how long, and how many recovery clocks followed",
    .cure = "Time out, clock until SDA is free, STOP, initialise",
    .certain = true,
    .scope = SCOPE_I2C,
    .on[EVENT_I2C_END] = judge_ending,
    .at_end = judge_last_levels,
};
