/* i2c_census.h: who is on the bus, which of them is the panel, and what went unacknowledged. */
#ifndef CHECK_I2C_CENSUS_H
#define CHECK_I2C_CENSUS_H
#include "bus/i2c/monitor.h"
#include "model/device.h"

enum { I2C_ADDRESSES = 128 };

struct i2c_census {
    int first, last; /* the panel's address is in this range, which narrows to one when it answers */
    bool found;
    uint64_t panel_bytes;
    struct {
        bool answered;
        uint64_t refusals; /* of the address */
        ps_t first_refusal;
    } at[I2C_ADDRESSES];
};

void i2c_census_start(struct i2c_census *census, const struct panel *panel,
                      const struct checker_options *options);

static inline bool i2c_census_may_be_panel(const struct i2c_census *census, int address)
{
    return address >= census->first && address <= census->last;
}

/* After the ninth clock of an address byte, and of any other byte. */
void i2c_census_address(struct i2c_census *census, struct device *device, const struct i2c_monitor *monitor,
                        ps_t time);
void i2c_census_data(struct i2c_census *census, struct check *check, const struct i2c_monitor *monitor,
                     ps_t time);

void i2c_census_finish(const struct i2c_census *census, struct check *check,
                       const struct i2c_monitor *monitor, ps_t end);
#endif
