/* rig.h: what the directed tests share: a bench, a log of its outputs, and a scripted device on each port. */
#ifndef RTL_RIG_H
#define RTL_RIG_H
#include <criterion/criterion.h>

#include "lcd_regs.h"
#include "rtl/devices.h"
#include "rtl/trace.h"
#include "support/controller/bench.h"

#define SCL   PIN_BIT(PIN_SCL)
#define SDA   PIN_BIT(PIN_SDA)
#define RST_N PIN_BIT(PIN_RST_N)
#define E     PIN_BIT(PIN_E)
#define RS    PIN_BIT(PIN_RS)
#define RW    PIN_BIT(PIN_RW)

enum {
    RIG_CLOCK_HZ = 12000000,
    I2C_ERRORS = LCDC_EVENT_I2C_NACK | LCDC_EVENT_I2C_SCL_STUCK | LCDC_EVENT_I2C_SDA_STUCK,
    ERRORS = I2C_ERRORS | LCDC_EVENT_PAR_TIMEOUT | LCDC_EVENT_OVERFLOW,
    SHORT_PATIENCE = 50000,
    LONG_PATIENCE = 1200000,
    LONGEST_WAIT = (1 << LCDC_COMMAND_WAIT_BITS) - 1,
};

/* The phase counts, in the registers' order. */
enum count {
    LOW,
    HIGH,
    DATA_HOLD,
    START_HOLD,
    START_SETUP,
    STOP_SETUP,
    BUS_FREE,
    SETUP,
    PULSE,
    HOLD,
    CYCLE,
    COUNTS
};

struct command {
    uint32_t op, data, wait;
};

extern struct bench bench;
extern struct trace trace;
extern struct i2c_device i2c_device;
extern struct parallel_device parallel_device;
extern uint8_t counts[COUNTS]; /* as last programmed */
extern uint64_t patience;      /* the clocks that an event is waited for */

/* Criterion fixtures. The first leaves the wires bare; the second adds the log, the devices and short counts.
 */
void rig_open_bare(int64_t clock_hz);
void rig_open(void);
void rig_open_patient(void);
void rig_close(void);

void program_counts(void);
void i2c(uint32_t op, uint32_t data, uint32_t wait);
void parallel(uint32_t op, uint32_t data, uint32_t wait);

/* Gives the clock edge after which one of the events was first set, if that is not yet past. It fails the
 * test if none comes, and replaces IRQ_ENABLE. */
uint64_t await_event(uint32_t events);

/* Waits until the port is idle. Gives the errors of both ports, and clears them. */
uint32_t finish_i2c(void);
uint32_t finish_parallel(void);

/* Seeded, from first to last inclusive. */
void seed_random(unsigned seed);
uint32_t random_in(uint32_t first, uint32_t last);
#endif
