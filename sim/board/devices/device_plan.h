/* device_plan.h: a chip on the I2C bus and what happens to it, as --device gives them. */
#ifndef BOARD_DEVICES_DEVICE_PLAN_H
#define BOARD_DEVICES_DEVICE_PLAN_H
#include "board/devices/device_type.h"

enum { MOST_DEVICE_EVENTS = 64 };

struct device_plan {
    const struct device_type *type;
    int address;
    size_t event_count;
    struct device_event {
        ps_t time;
        enum device_setting setting;
        int64_t value;            /* for the settings of any chip, a span */
    } events[MOST_DEVICE_EVENTS]; /* in order of time */
};

/* Reads KIND[@ADDRESS][,SETTING[=VALUE][@TIME]]... */
bool device_plan_parse(const char *text, struct device_plan *plan, struct error *error);
#endif
