/* i2c_log.h: the first bytes that were written to one I2C address. */
#ifndef INFER_I2C_LOG_H
#define INFER_I2C_LOG_H
#include "base/units.h"

enum { I2C_LOG_BYTES = 1024 };

struct i2c_log {
    int address;
    bool answered;
    size_t count;
    uint8_t bytes[I2C_LOG_BYTES];
    bool opens[I2C_LOG_BYTES]; /* the byte is the first of its transfer */
    ps_t times[I2C_LOG_BYTES];
};

/* Where the transfer after the one that holds byte `index` begins; `count` after the last. */
static inline size_t i2c_log_next_transfer(const struct i2c_log *log, size_t index)
{
    while (++index < log->count && !log->opens[index])
        continue;
    return index;
}
#endif
