/* i2c_health.h: transfers that were cut short, lines that are stuck, and the clocks that free them. */
#ifndef CHECK_I2C_HEALTH_H
#define CHECK_I2C_HEALTH_H
#include "bus/i2c/monitor.h"
#include "check/check.h"

/* Whether the byte that has just ended may be a master's recovery clocks. */
bool i2c_byte_follows_stall(const struct i2c_monitor *monitor);

/* At each START and STOP. `recovering` says that the last byte was taken for recovery clocks. */
void i2c_judge_ending(const struct i2c_monitor *monitor, struct check *check, bool recovering, ps_t time);

void i2c_judge_last_levels(const struct i2c_monitor *monitor, struct check *check, ps_t end);

/* Before the monitor takes a change in which a line is x. */
void i2c_judge_unknown_lines(const struct i2c_monitor *monitor, struct check *check,
                             const struct pin_change *change);

/* At the end of an input that began at `began`. */
void i2c_judge_wiring(const struct i2c_monitor *monitor, struct check *check, ps_t began);
#endif
