#include "support/controller/bench.h"

#include <assert.h>

enum { POWER_ON_RESET_CLOCKS = 4 };

static uint32_t driven_by(const struct controller_outputs *out)
{
    return out->data | out->e << PIN_E | out->rs << PIN_RS | out->rw << PIN_RW | !out->scl_low << PIN_SCL |
           !out->sda_low << PIN_SDA | out->rst_n << PIN_RST_N | out->backlight << PIN_BACKLIGHT |
           PIN_BIT(PIN_POWER) | out->data_oe * OUT_DATA_OE | out->read_dir * OUT_READ_DIR |
           out->irq * OUT_IRQ;
}

static pins_t wire_levels(const struct bench *bench)
{
    const struct outside *outside = &bench->outside;
    pins_t levels = bench->driven;
    if (!bench->out.data_oe) {
        bool valid = !outside->data_until ||
                     (bench->clock >= outside->data_from && bench->clock < outside->data_until);
        levels = (levels | PINS_DATA) & ~(valid ? outside->data_low : PINS_DATA & ~outside->data_low);
    }
    if (bench->clock < outside->scl_low_until)
        levels &= ~PIN_BIT(PIN_SCL);
    if (outside->sda_low || outside->sda_shorted)
        levels &= ~PIN_BIT(PIN_SDA);
    return levels;
}

/* Lets the listeners answer until the wires are steady, and shows those to the controller. */
static void settle(struct bench *bench)
{
    uint32_t driven = driven_by(&bench->out);
    bool changed = driven != bench->driven;
    bench->driven = driven;
    for (pins_t levels; (levels = wire_levels(bench)) != bench->levels || changed; changed = false) {
        pins_t before = bench->levels;
        bench->levels = levels;
        for (int i = 0; i < bench->listener_count; i++)
            bench->listeners[i].changed(bench->listeners[i].context, bench, before);
    }
    bench->in.scl = (bench->levels ^ bench->outside.spiked) & PIN_BIT(PIN_SCL);
    bench->in.sda = (bench->levels ^ bench->outside.spiked) & PIN_BIT(PIN_SDA);
    bench->in.data = bench->levels & PINS_DATA;
}

static void step(struct bench *bench)
{
    bool requested = bench->in.cyc && bench->in.stb && !bench->out.ack && !bench->in.rst;
    controller_clock(bench->model, &bench->in, &bench->out);
    bench->clock++;
    if (bench->out.ack != requested && !bench->offence)
        bench->offence = requested ? "a request got no ACK" : "an ACK came with no request";
    settle(bench);
}

void bench_run(struct bench *bench, uint64_t clocks)
{
    settle(bench);
    while (clocks--)
        step(bench);
}

void bench_reset(struct bench *bench, uint64_t clocks)
{
    bench->in.rst = true;
    bench_run(bench, clocks);
    bench->in.rst = false;
}

void bench_open(struct bench *bench, int64_t clock_hz)
{
    static int seed;
    *bench = (struct bench){.model = controller_new(++seed), .clock_hz = clock_hz};
    bench_reset(bench, POWER_ON_RESET_CLOCKS);
    bench->clock = 0;
}

void bench_close(struct bench *bench)
{
    controller_free(bench->model);
    bench->model = NULL;
}

void bench_listen(struct bench *bench, struct bench_listener listener)
{
    assert(bench->listener_count < (int)COUNT_OF(bench->listeners));
    bench->listeners[bench->listener_count++] = listener;
}

ps_t bench_time(const struct bench *bench)
{
    return (ps_t)((__int128)bench->clock * MS(1000) / bench->clock_hz);
}

static uint32_t transfer(struct bench *bench, bool write, uint32_t offset, uint32_t value)
{
    bench->in.cyc = bench->in.stb = true;
    bench->in.we = write;
    bench->in.adr = offset / 4;
    bench->in.dat = value;
    bench_run(bench, 1);
    uint32_t answer = bench->out.dat;
    step(bench);
    bench->in.cyc = bench->in.stb = false;
    return answer;
}

uint32_t bench_read(struct bench *bench, uint32_t offset)
{
    return transfer(bench, false, offset, UINT32_MAX);
}

void bench_write(struct bench *bench, uint32_t offset, uint32_t value)
{
    transfer(bench, true, offset, value);
}

bool bench_await_irq(struct bench *bench, uint64_t limit)
{
    settle(bench);
    while (!bench->out.irq && limit--)
        step(bench);
    return bench->out.irq;
}
