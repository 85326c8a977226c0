#include "bus/i2c/i2c.h"

void i2c_link_start(struct i2c_link *link, struct device *device, struct parallel_link *behind_backpack,
                    const struct pin_change *first)
{
    struct check *check = device->check;
    *link = (struct i2c_link){.device = device, .behind_backpack = behind_backpack, .began = first->time};
    i2c_monitor_start(&link->monitor, &check->meter, check->options.edge_rates, first);
    i2c_census_start(&link->census, check->panel, &check->options);
}

void i2c_link_use_backpack(struct i2c_link *link)
{
    struct check *check = link->device->check;
    const struct backpack *pins = &check->options.backpack;
    link->census.first = link->census.last = pins->address;
    NOTE(&check->findings, TOPIC_BACKPACK,
         "A PCF8574 at 0x%02X drives the panel, with RS on P%d, E on P%d and D4 to D7 on P%d, P%d, P%d, "
         "P%d%s. The timing is that of its outputs; --panel i2c-standard checks the I2C bus itself.",
         pins->address, pins->rs, pins->e, pins->d4, pins->d5, pins->d6, pins->d7,
         pins->detect_pins ? " (the likeliest of the common orders; give --backpack if yours differs)" : "");
}

void i2c_link_reset(struct i2c_link *link)
{
    if (!link->behind_backpack)
        link->for_panel = link->sda_low = false;
}

static bool is_read(const struct i2c_link *link)
{
    return link->monitor.address_byte & 1;
}

static void decide_ack(struct i2c_link *link)
{
    const struct check *check = link->device->check;
    const struct i2c_monitor *monitor = &link->monitor;
    if (monitor->index == 0)
        link->for_panel = i2c_census_may_be_panel(&link->census, monitor->byte >> 1);
    link->sda_low =
        check->options.answers && link->for_panel && !is_read(link) && device_is_awake(link->device);
    if (check->options.answers && monitor->index == 0 && !link->sda_low)
        link->for_panel = false;
}

static void measure_wires(struct i2c_link *link, ps_t time)
{
    struct check *check = link->device->check;
    int64_t pulldown = check->panel->timing.ack_ohm, pullup = check->options.pullup_ohm;
    if (pullup && link->sda_low) {
        int64_t total = pulldown + pullup;
        meter_value(&check->meter, PARAM_ACK_LEVEL, (check->panel->supply_mv * pulldown + total / 2) / total,
                    link->monitor.fall.time, time, PIN_BIT(PIN_SDA));
    }
    if (check->options.bus_cap_ff && link->monitor.counts.bytes == 1)
        meter_value(&check->meter, PARAM_CB, check->options.bus_cap_ff, time, time, PINS_I2C);
}

static void set_port(struct i2c_link *link, uint8_t port, ps_t time)
{
    const struct backpack *backpack = &link->device->check->options.backpack;
    struct pin_change change = {time, time, time, backpack_levels(backpack, port), 0};
    meter_remember(&link->device->check->meter, &change);
    /* What the outputs held before the first write is unknown, so that write makes no edge. */
    if (link->port_known)
        parallel_link_pins(link->behind_backpack, &change);
    else
        parallel_link_set_levels(link->behind_backpack, backpack_wired(backpack), &change);
    link->port_known = true;
    link->port_levels = change.levels;
}

static void take_backpack_byte(struct i2c_link *link, ps_t time)
{
    const struct i2c_monitor *monitor = &link->monitor;
    if (is_read(link))
        parallel_link_sampled(link->behind_backpack,
                              backpack_levels(&link->device->check->options.backpack, monitor->byte));
    else if (monitor->acknowledged)
        set_port(link, monitor->byte, time);
}

static void take_address(struct i2c_link *link, ps_t time)
{
    const struct i2c_monitor *monitor = &link->monitor;
    struct check *check = link->device->check;
    if (!link->behind_backpack || !link->for_panel || !monitor->acknowledged)
        DECODE(check, time, "Address 0x%02X, %s: %s", monitor->byte >> 1, is_read(link) ? "read" : "write",
               monitor->acknowledged ? "ACK" : "NACK");
    i2c_census_address(&link->census, link->device, monitor, time);
}

static void take_byte(struct i2c_link *link, ps_t time)
{
    const struct i2c_monitor *monitor = &link->monitor;
    struct check *check = link->device->check;
    measure_wires(link, time);
    if (monitor->index == 0) {
        take_address(link, time);
        return;
    }
    /* Nine clocks after a stall are a byte of ones only if that is a byte that the receiver could take. */
    link->recovering = i2c_byte_follows_stall(monitor) && !is_read(link) &&
                       (!monitor->acknowledged || (link->for_panel && !link->behind_backpack &&
                                                   link->control.expect == EXPECT_CONTROL));
    if (link->recovering && !check->options.answers)
        return;

    i2c_census_data(&link->census, check, monitor, time);
    bool taken = link->for_panel && (link->behind_backpack || !is_read(link));
    if (!taken || (!monitor->acknowledged && !is_read(link)))
        DECODE(check, time, "0x%02X %s 0x%02X: %s", monitor->byte, is_read(link) ? "read from" : "written to",
               monitor->address_byte >> 1, monitor->acknowledged ? "ACK" : "NACK");
    if (taken && link->behind_backpack)
        take_backpack_byte(link, time);
    else if (taken)
        control_bytes_take(&link->control, link->device, monitor->byte, time);
}

static void end_transfer(struct i2c_link *link, bool by_start, ps_t time)
{
    const struct i2c_monitor *monitor = &link->monitor;
    struct check *check = link->device->check;
    i2c_judge_ending(monitor, check, link->recovering, time);
    if (link->for_panel && monitor->ended.was_open && !monitor->ended.loose_bits)
        control_bytes_end(&link->control, check, by_start, time);
    if (!link->behind_backpack)
        DECODE(check, time, "%s", !by_start ? "STOP" : monitor->ended.was_open ? "Repeated START" : "START");
    link->for_panel = link->recovering = link->sda_low = false;
    link->control = (struct control_bytes){0};
}

void i2c_link_event(struct i2c_link *link, enum i2c_event event, ps_t time)
{
    if (event == I2C_ACK_DUE)
        decide_ack(link);
    else if (event == I2C_BYTE)
        take_byte(link, time);
    else if (event == I2C_ACK_OVER)
        link->sda_low = false;
    else
        end_transfer(link, event == I2C_START, time);
}

bool i2c_link_finish(struct i2c_link *link, ps_t end)
{
    i2c_judge_wiring(&link->monitor, link->device->check, link->began);
    i2c_judge_last_levels(&link->monitor, link->device->check, end);
    i2c_census_finish(&link->census, link->device->check, &link->monitor, end);
    return link->monitor.open;
}
