/* i2c_link.h: I2C transfers to the panel, its backpack or other devices, and the panel's ACKs. */
#ifndef CHECK_I2C_LINK_H
#define CHECK_I2C_LINK_H
#include "bus/i2c/monitor.h"
#include "bus/i2c/control_bytes.h"
#include "check/i2c_census.h"
#include "check/i2c_health.h"
#include "bus/parallel/parallel.h"

struct i2c_link {
    struct device *device;
    struct parallel_link *behind_backpack; /* or NULL */
    struct i2c_monitor monitor;
    struct i2c_census census;
    bool sda_low;
    ps_t began; /* the input did */

    /* This transfer */
    bool for_panel;
    bool recovering; /* its last byte was a master's recovery clocks */
    struct control_bytes control;

    bool port_known; /* the backpack has been written to */
    pins_t port_levels;
};

void i2c_link_start(struct i2c_link *link, struct device *device, struct parallel_link *behind_backpack,
                    const struct pin_change *first);
void i2c_link_event(struct i2c_link *link, enum i2c_event event, ps_t time);

static inline void i2c_link_pins(struct i2c_link *link, const struct pin_change *change)
{
    if (change->unknown & PINS_I2C)
        i2c_judge_unknown_lines(&link->monitor, link->device->check, change);
    enum i2c_event event = i2c_monitor_step(&link->monitor, change);
    if (event != I2C_NOTHING)
        i2c_link_event(link, event, change->time);
}

/* The options now hold the backpack's address and pins. */
void i2c_link_use_backpack(struct i2c_link *link);

/* The controller has lost its state. */
void i2c_link_reset(struct i2c_link *link);

/* True if the input ends in mid-transfer. */
bool i2c_link_finish(struct i2c_link *link, ps_t end);
#endif
