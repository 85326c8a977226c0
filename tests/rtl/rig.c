#include "rtl/rig.h"

#include <stdlib.h>
#include <string.h>

struct bench bench;
struct trace trace;
struct i2c_device i2c_device;
struct parallel_device parallel_device;
uint8_t counts[COUNTS];
uint64_t patience;

void rig_open_bare(int64_t clock_hz)
{
    bench_open(&bench, clock_hz);
    patience = SHORT_PATIENCE;
}

void rig_open(void)
{
    rig_open_bare(RIG_CLOCK_HZ);
    trace_attach(&trace, &bench);
    i2c_device_attach(&i2c_device, &bench);
    parallel_device_attach(&parallel_device, &bench);

    /* All different, so that no count can stand in for another. */
    static const uint8_t short_counts[COUNTS] = {9, 5, 3, 6, 7, 8, 11, 2, 4, 3, 13};
    memcpy(counts, short_counts, sizeof counts);
    program_counts();
}

void rig_open_patient(void)
{
    rig_open();
    patience = LONG_PATIENCE;
}

void rig_close(void)
{
    bench_close(&bench);
    trace_free(&trace);
    cr_assert_null(bench.offence, "%s", bench.offence);
}

static uint32_t pack_counts(enum count first, enum count last)
{
    uint32_t word = 0;
    for (enum count count = first; count <= last; count++)
        word |= (uint32_t)counts[count] << 8 * (count - first);
    return word;
}

void program_counts(void)
{
    bench_write(&bench, LCDC_REG_I2C_CLOCK, pack_counts(LOW, DATA_HOLD));
    bench_write(&bench, LCDC_REG_I2C_FRAMING, pack_counts(START_HOLD, BUS_FREE));
    bench_write(&bench, LCDC_REG_PAR_TIMING, pack_counts(SETUP, CYCLE));
    parallel_device.sample_at = counts[PULSE] - LCDC_SYNC_CLOCKS;
}

static void queue(uint32_t offset, uint32_t op, uint32_t data, uint32_t wait)
{
    bench_write(&bench, offset, data | op << LCDC_COMMAND_OP_SHIFT | wait << LCDC_COMMAND_WAIT_SHIFT);
}

void i2c(uint32_t op, uint32_t data, uint32_t wait)
{
    queue(LCDC_REG_I2C_COMMAND, op, data, wait);
}

void parallel(uint32_t op, uint32_t data, uint32_t wait)
{
    queue(LCDC_REG_PAR_COMMAND, op, data, wait);
}

uint64_t await_event(uint32_t events)
{
    bench_write(&bench, LCDC_REG_IRQ_ENABLE, events);
    if (!bench_await_irq(&bench, patience))
        cr_assert_fail("none of the events 0x%03x came", events);
    return bench.clock - 1;
}

static uint32_t finish(uint32_t idle)
{
    await_event(idle);
    uint32_t errors = bench_read(&bench, LCDC_REG_EVENTS) & ERRORS;
    bench_write(&bench, LCDC_REG_EVENTS, errors);
    return errors;
}

uint32_t finish_i2c(void)
{
    return finish(LCDC_EVENT_I2C_IDLE);
}

uint32_t finish_parallel(void)
{
    return finish(LCDC_EVENT_PAR_IDLE);
}

void seed_random(unsigned seed)
{
    srand48(seed);
}

uint32_t random_in(uint32_t first, uint32_t last)
{
    return first + (uint32_t)lrand48() % (last - first + 1);
}
