/* bench.h: the controller alone, with a Wishbone master, ideal wires and a clock of any rate. */
#ifndef SUPPORT_CONTROLLER_BENCH_H
#define SUPPORT_CONTROLLER_BENCH_H
#include "bus/pins.h"
#include "support/controller/controller.h"

/* Outputs that do not reach the panel. They share a word with the pins. */
enum { OUT_DATA_OE = 1 << 16, OUT_READ_DIR = 1 << 17, OUT_IRQ = 1 << 18 };

struct bench;

/* Called when bench->driven or bench->levels has changed. It may change bench->outside. */
struct bench_listener {
    void (*changed)(void *context, struct bench *bench, pins_t levels_before);
    void *context;
};

/* What everything but the controller does to the wires. Undriven lines are high. */
struct outside {
    uint64_t scl_low_until; /* a clock */
    bool sda_low;           /* a device's answer */
    bool sda_shorted;       /* a fault */
    pins_t spiked;          /* SCL and SDA: the controller, and it alone, reads them inverted */
    pins_t data_low;
    uint64_t data_from, data_until; /* the clocks between which data_low applies, if the latter is set */
};

struct bench {
    struct controller_model *model;
    struct controller_inputs in;
    struct controller_outputs out;
    int64_t clock_hz;
    uint64_t clock;  /* the number of the last edge; 0 ends the power-on reset */
    uint32_t driven; /* the controller's outputs: PIN_BIT() and OUT_; SCL and SDA are high if released */
    pins_t levels;   /* on the wires */
    struct outside outside;
    struct bench_listener listeners[4];
    int listener_count;
    const char *offence; /* the first breach of Wishbone by the controller, or NULL */
};

/* Powers the controller up from a random state, and resets it. */
void bench_open(struct bench *bench, int64_t clock_hz);
void bench_close(struct bench *bench);
void bench_listen(struct bench *bench, struct bench_listener listener);

ps_t bench_time(const struct bench *bench);
void bench_run(struct bench *bench, uint64_t clocks);
void bench_reset(struct bench *bench, uint64_t clocks);

/* Each takes two clocks, and acts at the first. The offset is in bytes. */
uint32_t bench_read(struct bench *bench, uint32_t offset);
void bench_write(struct bench *bench, uint32_t offset, uint32_t value);

/* Runs until the interrupt is high. False if it is not after `limit` clocks. */
bool bench_await_irq(struct bench *bench, uint64_t limit);
#endif
