/* device.h: the controller as either bus meets it: its supply and reset pin, and the bytes that it takes
 * or loses. */
#ifndef CHECK_DEVICE_H
#define CHECK_DEVICE_H
#include "check/timing/busy.h"
#include "check/review.h"
#include "check/timing/init_wait.h"

#define PINS_SUPPLY (PIN_BIT(PIN_POWER) | PIN_BIT(PIN_RST_N))

struct device {
    struct check *check;
    bool powered, in_reset;
    bool reset_released; /* ever */
    ps_t wiped_at;       /* when a reset last undid what had been written; NEVER if none has */
    struct pin_change reset_fall;
    bool reset_fall_seen;
    uint64_t writes;
    struct startup startup;
    struct busy busy;
    struct review review;
};

struct device_write {
    bool rs;
    uint8_t byte;
    ps_t begin, time; /* of the edges that latch its first and last parts */
    pins_t pins;      /* the pin with those edges */
    bool by_accident; /* the driver meant something else, and a finding or a note says so already */
};

/* `first` gives the levels at the start. check->origin must be set. */
void device_start(struct device *device, struct check *check, const struct pin_change *first);

/* Starts the model again from check->origin. */
void device_restart(struct device *device);

/* Follows the supply and the reset pin. True if the controller has lost its state. */
bool device_supply(struct device *device, const struct pin_change *change);

static inline bool device_is_awake(const struct device *device)
{
    return device->powered && !device->in_reset;
}

void device_write(struct device *device, const struct device_write *write);

/* What a read that starts now gives. */
uint8_t device_peek(const struct device *device, bool rs, ps_t time);

/* Ends a read of RAM, in which the bus showed `byte`. */
void device_read_data(struct device *device, uint8_t byte, ps_t begin, ps_t time);

/* Says why the glass is as it is. */
void device_finish(struct device *device, ps_t end, bool in_mid_transfer);
#endif
