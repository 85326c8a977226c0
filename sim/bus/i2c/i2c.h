/* i2c.h: I2C transfers to the panel, its backpack or other devices, and the panel's ACKs. */
#ifndef BUS_I2C_I2C_H
#define BUS_I2C_I2C_H
#include "bus/bus.h"
#include "bus/expander/expander.h"
#include "bus/i2c/control_bytes.h"
#include "bus/i2c/monitor.h"

enum { I2C_ADDRESSES = 128, I2C_NOBODY = I2C_ADDRESSES };

struct i2c_bus {
    struct bus bus;
    struct i2c_monitor monitor;

    int first, last; /* the panel's address is in this range */
    bool found;      /* it has taken data, and the range is that one address */
    uint64_t panel_bytes;
    struct address_tally {
        bool answered;
        uint64_t refusals; /* but for those of a panel that has answered before */
        ps_t first_refusal;
    } at[I2C_ADDRESSES];

    /* This transfer */
    bool for_panel;
    struct control_bytes control;

    bool sending; /* live: `answer` is being read */
    uint8_t answer;
    bool last_rs; /* of the panel's last control byte, which also decides what a read gives */

    struct expander expander; /* if there is a bus behind this one */
};

/* Call when the options have come to name another expander. */
void i2c_start_expander(struct i2c_bus *i2c);

static inline bool i2c_may_be_panel(const struct i2c_bus *i2c, int address)
{
    return address >= i2c->first && address <= i2c->last;
}

static inline int i2c_address(const struct i2c_bus *i2c)
{
    return i2c->monitor.address_byte >> 1;
}

static inline bool i2c_is_read(const struct i2c_bus *i2c)
{
    return i2c->monitor.address_byte & 1;
}

/* Whether this transfer reads from a chip that cannot be read. */
static inline bool i2c_reads_in_vain(const struct i2c_bus *i2c)
{
    return i2c_may_be_panel(i2c, i2c_address(i2c)) && i2c_is_read(i2c) && !i2c->bus.behind &&
           !i2c->bus.panel->chip->answers_reads;
}
#endif
