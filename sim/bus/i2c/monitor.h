/* monitor.h: SCL and SDA to bytes and conditions, measuring every phase on the way. */
#ifndef BUS_I2C_MONITOR_H
#define BUS_I2C_MONITOR_H
#include "bus/edge.h"
#include "bus/meter.h"

enum { I2C_BYTE_CLOCKS = 9 };

enum i2c_event {
    I2C_NOTHING,
    I2C_START,
    I2C_STOP,
    I2C_ACK_DUE,  /* SCL fell after the eighth bit: a receiver pulls SDA low now */
    I2C_BYTE,     /* the ninth clock rose: `byte` and `acknowledged` are valid */
    I2C_ACK_OVER, /* the ninth clock fell */
};

/* A pause, far longer than a clock, with SCL high and SDA low. */
struct i2c_stall {
    ps_t start, span;
    int clocks;      /* since then; -1 if there was none in this transfer */
    int zeros;       /* those of them that found SDA low */
    int index, bits; /* where in the transfer */
};

struct i2c_counts {
    uint64_t starts, repeated_starts, stops, bytes, nacks;
};

struct i2c_monitor {
    struct meter *meter;
    bool edge_rates;
    struct i2c_counts counts;

    bool scl, sda;
    pins_t unknown;
    bool open; /* between a START and a STOP */
    int index; /* of the byte in its transfer: 0 is the address */
    int bits;  /* clocks of that byte so far */
    uint8_t address_byte, byte;
    bool acknowledged;
    struct i2c_stall stall;

    /* What a START or a STOP ended. */
    struct i2c_ending {
        bool was_open;
        int index;
        int loose_bits; /* short of a byte; or all the clocks, outside a transfer */
        struct i2c_stall stall;
    } ended;

    ps_t scl_since, sda_since; /* the last change, or the start of the input */
    struct i2c_low {
        ps_t start, span;
    } longest_low[2]; /* outside a transfer, and inside one */

    struct edge rise, fall, data, start, stop;
    bool clocking; /* the last rise of SCL began a plain clock */
    bool holding;  /* SDA has not moved since SCL fell */
    ps_t hold_end; /* when it first did, if the sender moved it */
    ps_t last_low, shortest_low;
    uint64_t brief_phases, brief_bits; /* levels of SCL, and of SDA, that last one sample */
};

void i2c_monitor_start(struct i2c_monitor *monitor, struct meter *meter, bool edge_rates,
                       const struct pin_change *first);

/* If both lines move at once, SDA is taken to move while SCL is low. An unknown line keeps its level, and
 * makes no clock, START or STOP when it becomes known. */
enum i2c_event i2c_monitor_step(struct i2c_monitor *monitor, const struct pin_change *change);

/* The same for the changes from `*next` in which just SCL moves, or just SDA under a low SCL, up to the first
 * that is an event. `levels` are those before them. It also keeps the meter's history. Not with edge rates.
 */
enum i2c_event i2c_monitor_run(struct i2c_monitor *monitor, pins_t levels, const struct pin_change **next,
                               const struct pin_change *end);

/* Whether a line that stays as it is for so long has stopped, rather than being in mid-clock. */
bool i2c_monitor_is_pause(const struct i2c_monitor *monitor, ps_t span);
#endif
