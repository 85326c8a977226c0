/* device_type.h: the table of another chip on the I2C bus. It deals in whole bytes. */
#ifndef BOARD_DEVICES_DEVICE_TYPE_H
#define BOARD_DEVICES_DEVICE_TYPE_H
#include "base/units.h"

/* What the world outside may do to a chip. Those from SETTING_ABSENT on suit any chip. */
enum device_setting { SETTING_TEMPERATURE, SETTING_TIME, SETTING_ABSENT, SETTING_STRETCH, SETTING_STUCK };

struct device_type {
    const char *name;
    int first_address, last_address;
    unsigned settings; /* a bit for each that set() takes */
    int coldest_c, hottest_c;
    size_t size; /* of its state, which starts as zeros */

    void (*power_on)(void *state, bool first);
    void (*run_until)(void *state, ps_t now); /* comes before each of the calls below */
    /* A temperature is in thousandths of a degree, and a time in seconds from 1970. */
    void (*set)(void *state, enum device_setting setting, int64_t value, ps_t now);

    /* `index` counts the transfer's bytes after its address. False, and why, if the datasheet forbids it. */
    bool (*write)(void *state, int index, uint8_t byte, ps_t now, struct error *error);
    bool (*read)(void *state, int index, uint8_t *byte, struct error *error);
};

extern const struct device_type ds3231_device, lm75_device;

/* A temperature as both chips hold it: in 256ths of a degree, rounded to a multiple of `step`. */
static inline uint16_t temperature_word(int64_t thousandths, int step)
{
    enum { OFFSET_C = 128 }; /* so that the division rounds the same way below zero */
    int64_t steps = ((thousandths + OFFSET_C * 1000) * 256 / step + 500) / 1000;
    return (uint16_t)(steps * step - OFFSET_C * 256);
}
#endif
