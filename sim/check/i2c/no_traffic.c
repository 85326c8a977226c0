#include "check/i2c/other_devices.h"

static bool may_be_meant(const struct i2c_bus *i2c, int address)
{
    return address < I2C_ADDRESSES &&
           (i2c->first == I2C_NOBODY ? backpack_may_have_address(address) : i2c_may_be_panel(i2c, address));
}

static void append_likely_mistake(const struct i2c_bus *i2c, struct finding *finding)
{
    for (int address = 1; address < I2C_ADDRESSES; address++) {
        bool shifted = !may_be_meant(i2c, address) &&
                       (may_be_meant(i2c, address >> 1) || may_be_meant(i2c, address << 1) ||
                        may_be_meant(i2c, address << 1 | 1));
        if (i2c->at[address].refusals && shifted) {
            APPEND(
                finding->message,
                " 0x%02X is the panel's address shifted by a bit: see whether the library wants 7 bits or 8.",
                address);
            return;
        }
        if (!i2c->bus.behind && i2c->at[address].answered && backpack_may_have_address(address) &&
            !i2c_may_be_panel(i2c, address)) {
            APPEND(finding->message,
                   " If 0x%02X is a backpack, use --panel hd44780; if it is this panel, give --address.",
                   address);
            return;
        }
    }
}

/* A frame in one transfer outlasts many a capture. */
static bool is_inside_one_transfer(const struct run *run)
{
    const struct i2c_monitor *monitor = &i2c_of(run)->monitor;
    return !monitor->counts.starts && monitor->sda_since > run->inference->start &&
           monitor->bits + monitor->ended.loose_bits > 2 * I2C_BYTE_CLOCKS;
}

static AT_END(judge)
{
    const struct i2c_bus *i2c = i2c_of(run);
    const struct i2c_monitor *monitor = &i2c->monitor;
    if (i2c_has_traffic(run))
        return;
    struct finding *finding = rule_count(run->rule, run->findings, SEVERITY_ERROR, end);
    if (!monitor->counts.bytes && run->options->host)
        APPEND(finding->message, "Nothing was written to the panel: %s",
               monitor->scl && monitor->sda ? run->options->host->idle_advice : "a line is held low.");
    else if (is_inside_one_transfer(run))
        APPEND(finding->message,
               "SCL and SDA move, but there is no START: the capture seems to lie inside one "
               "long transfer, whose address it lacks. Record for longer, or trigger on a START.");
    else if (!monitor->counts.bytes)
        APPEND(finding->message, "There is no I2C transfer at all. Check the pull-ups, that SCL and SDA are "
                                 "not swapped, and that the recording covers the traffic.");
    else if (i2c->first == I2C_NOBODY)
        APPEND(finding->message,
               "Nothing that drives an LCD was written to an expander (0x20 to 0x27, 0x38 to "
               "0x3F). If its pins are in an unusual order, give --backpack.");
    else if (i2c->first == i2c->last)
        APPEND(finding->message, "Nothing was written to the panel, at 0x%02X.", i2c->first);
    else
        APPEND(finding->message, "Nothing was written to the panel, at 0x%02X to 0x%02X.", i2c->first,
               i2c->last);
    append_other_devices(i2c, finding->message, sizeof finding->message);
    append_likely_mistake(i2c, finding);
}

const struct rule i2c_no_traffic_rule = {
    .name = "no-traffic",
    .meaning = "Nothing was written to the panel's address",
    .cure = "Check the address, the channels and the length of the recording",
    .certain = true,
    .scope = SCOPE_I2C,
    .at_end = judge,
};
