#include "check/i2c/endings.h"

static ON_EVENT(judge_ending)
{
    const struct i2c_monitor *monitor = &i2c_of(run)->monitor;
    int bits = monitor->ended.loose_bits;
    enum ending ending = ending_of(run);
    if (ending == ENDING_CUT) {
        FIND_ERROR(run, event->time,
                   "A transfer was cut short %s, and that byte is lost. The master was reset, a line was "
                   "stuck, or SDA moved while SCL was high.",
                   place_of(monitor, true, monitor->ended.index, bits).text);
    } else if (ending == ENDING_LOOSE_CLOCKS) {
        DECODE(run, event->time, "%d clock%s outside a transfer", bits, PLURAL(bits));
        NOTE(run, "bus-clear",
             "%d clock%s came with no START, before %s: a bus clear, or the rest of a transfer that began "
             "before the capture did. They are not taken as data.",
             bits, PLURAL(bits), MOMENT(event->time));
    }
}

static AT_END(judge_open_transfer)
{
    const struct i2c_monitor *monitor = &i2c_of(run)->monitor;
    struct stillness still = stillness_at(run, end);
    if (!monitor->open || still.sda_held)
        return;
    if (still.span >= STUCK_TIME && monitor->scl)
        FIND_WARNING(run, still.since,
                     "A transfer was abandoned %s: there has been no clock and no STOP for %s. End each "
                     "transfer with a STOP.",
                     present_place(monitor).text, SPAN(still.span));
    else if (still.span < STUCK_TIME && !run->options->live)
        NOTE(run, "end", "The capture ends %s.", present_place(monitor).text);
}

const struct rule transfer_cut_rule = {
    .name = "transfer-cut",
    .meaning = "A transfer ends inside a byte, or is abandoned",
    .cure = "Find what reset the master or moved SDA",
    .certain = true,
    .scope = SCOPE_I2C,
    .on[EVENT_I2C_END] = judge_ending,
    .at_end = judge_open_transfer,
};
