/* device.h: a chip in time: its supply and reset pin, how long it is busy, and the bytes that it takes or
 * loses. It answers its bus and tells its listener; it judges nothing. */
#ifndef MODEL_DEVICE_H
#define MODEL_DEVICE_H
#include "bus/bus.h"
#include "model/model.h"

#define PINS_SUPPLY (PIN_BIT(PIN_POWER) | PIN_BIT(PIN_RST_N))

/* How much is known about the chip's state before the first instruction. */
enum origin {
    ORIGIN_RESET,          /* the input shows a power-on or a reset */
    ORIGIN_INITIALISATION, /* it opens with an initialisation, so the reset state is assumed */
    ORIGIN_REFRESH,        /* the same, but with no Clear: perhaps a running panel being set up again */
    ORIGIN_RUNNING,        /* it opens after the initialisation */
};

enum fate { FATE_TAKEN, FATE_NO_SUPPLY, FATE_IN_RESET, FATE_POWERING_UP, FATE_BUSY };

/* A byte at the chip: a write, or a read of RAM. */
struct step {
    struct instruction instruction;
    ps_t time, begin; /* of the edges that latch its last and first parts */
    pins_t pins;      /* the pin with those edges */
    enum fate fate;
};

/* The device already has the new levels. */
struct supply_change {
    const struct pin_change *change;
    bool was_powered, was_in_reset;
    bool releases_reset; /* with the supply steady */
};

/* The last instruction that takes time. */
struct execution {
    bool started; /* there has been one */
    struct instruction instruction;
    ps_t since;
    ps_t duration, slowest; /* at the chosen oscillator rate, and at the slowest */
    ps_t needed; /* a byte that comes sooner is lost; the duration, unless a recording shows less */
};

struct device {
    const struct run_options *options;
    struct listener listener;
    struct model model;
    enum origin origin;
    bool powered, in_reset;
    bool reset_released; /* ever */
    ps_t deaf_until;     /* the end of the chip's own power-on reset */
    struct execution execution;
    uint64_t writes;
};

/* Without a supply, until device_start(). */
void device_init(struct device *device, const struct panel *panel, const struct run_options *options,
                 struct listener listener);

/* `first` gives the levels at the start. */
void device_start(struct device *device, const struct pin_change *first);

void device_restart(struct device *device, enum origin origin);

/* Follows the supply and the reset pin. True if the chip has lost its state. */
bool device_supply(struct device *device, const struct pin_change *change);

struct bus_target device_as_target(struct device *device);

static inline bool device_is_awake(const struct device *device)
{
    return device->powered && !device->in_reset;
}

static inline bool device_is_busy(const struct device *device, ps_t time)
{
    return device->execution.started && time - device->execution.since < device->execution.duration;
}
#endif
