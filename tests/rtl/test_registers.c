/* The Wishbone side: reset, decoding, events, interrupts and the queues. */
#include <stdio.h>

#include "rtl/rig.h"

enum {
    LEVELS = LCDC_EVENT_I2C_IDLE | LCDC_EVENT_I2C_ROOM | LCDC_EVENT_PAR_IDLE | LCDC_EVENT_PAR_ROOM,
    AT_REST = SCL | SDA | PIN_BIT(PIN_POWER) | OUT_DATA_OE,
    TICK_CLOCKS = 1 << LCDC_TICK_SHIFT,
    ADDRESS_SPACE = 64,
};

TestSuite(registers, .init = rig_open, .fini = rig_close);
TestSuite(slow_registers, .init = rig_open_patient, .fini = rig_close);

static uint32_t events(void)
{
    return bench_read(&bench, LCDC_REG_EVENTS);
}

static void expect_reset_state(void)
{
    cr_expect_eq(bench.driven, AT_REST, "0x%x", bench.driven);
    bench_run(&bench, LCDC_I2C_INPUT_CLOCKS);
    for (uint32_t offset = 0; offset < ADDRESS_SPACE; offset += 4) {
        uint32_t value = offset == LCDC_REG_EVENTS       ? LEVELS
                         : offset == LCDC_REG_I2C_STATUS ? LCDC_STATUS_SCL | LCDC_STATUS_SDA
                                                         : 0;
        cr_expect_eq(bench_read(&bench, offset), value, "offset 0x%x", offset);
    }
    cr_expect_eq(bench.driven, AT_REST, "0x%x", bench.driven);
}

Test(power_up, any_state_is_reset)
{
    for (int i = 0; i < 40; i++) {
        rig_open_bare(RIG_CLOCK_HZ);
        expect_reset_state();
        rig_close();
    }
}

Test(registers, a_reset_drops_everything)
{
    bench_write(&bench, LCDC_REG_CONTROL, UINT32_MAX);
    bench_write(&bench, LCDC_REG_IRQ_ENABLE, UINT32_MAX);
    i2c(LCDC_I2C_RESET, 1, LONGEST_WAIT);
    for (int i = 0; i < LCDC_QUEUE_DEPTH + 5; i++) {
        i2c(LCDC_I2C_START, 0, 0);
        parallel(LCDC_PAR_WRITE | LCDC_PAR_FLAG_RS, 0xff, LONGEST_WAIT);
    }
    bench_reset(&bench, 2);
    expect_reset_state();

    /* Zero counts give the shortest phases. */
    uint64_t begun = bench.clock;
    parallel(LCDC_PAR_READ, 0, 0);
    parallel(LCDC_PAR_WRITE | LCDC_PAR_FLAG_NIBBLES, 0, 0);
    i2c(LCDC_I2C_START, DEVICE_WRITE, 0);
    cr_expect_eq(finish_i2c(), 0);
    uint64_t rose = trace_edge(&trace, E, true, begun), fell = trace_edge(&trace, SCL, false, begun);
    cr_expect_eq(trace_edge(&trace, E, true, rose), rose + 3);
    cr_expect_eq(trace_edge(&trace, SDA, false, begun), fell - 1);
    cr_expect_eq(trace_edge(&trace, SCL, false, fell), fell + 3 + LCDC_I2C_INPUT_CLOCKS);
    cr_expect_eq(trace_count(&trace, RW, true, begun), 0);
}

Test(registers, only_a_whole_write_to_its_own_address_changes_anything)
{
    static const uint32_t inert[] = {0x0c, LCDC_REG_I2C_STATUS, LCDC_REG_PAR_STATUS, 0x2c, 0x30, 0x34, 0x38,
                                     0x3c};
    for (size_t i = 0; i < COUNT_OF(inert); i++)
        bench_write(&bench, inert[i], UINT32_MAX);
    for (uint32_t offset = 0; offset < ADDRESS_SPACE; offset += 4) {
        bench_read(&bench, offset);
        for (int strobe = 0; strobe <= 1; strobe++) {
            bench.in.we = true;
            bench.in.cyc = !strobe;
            bench.in.stb = strobe;
            bench_run(&bench, 2);
            cr_expect_eq(bench.out.dat, 0);
        }
    }
    expect_reset_state();

    i2c(LCDC_I2C_START, DEVICE_WRITE, 0);
    parallel(LCDC_PAR_WRITE, 0, 0);
    cr_expect_eq(finish_i2c(), 0);
    uint64_t fell = trace_edge(&trace, SCL, false, 0);
    cr_expect_eq(trace_edge(&trace, SDA, false, 0), fell - counts[START_HOLD]);
    cr_expect_eq(trace_edge(&trace, SCL, true, 0), fell + counts[LOW]);
    cr_expect_eq(trace_edge(&trace, E, false, 0), trace_edge(&trace, E, true, 0) + counts[PULSE]);
}

Test(registers, control_drives_the_backlight)
{
    bench_write(&bench, LCDC_REG_CONTROL, LCDC_CONTROL_BACKLIGHT);
    cr_expect(bench.out.backlight);
    bench_write(&bench, LCDC_REG_CONTROL, ~LCDC_CONTROL_BACKLIGHT);
    cr_expect_not(bench.out.backlight);
}

/* Each event raises the interrupt just when it is enabled, and only a 1 in its own bit clears it. */
static void expect_events(uint32_t set)
{
    for (uint32_t event = 1; event <= LCDC_EVENT_TICK; event <<= 1) {
        bench_write(&bench, LCDC_REG_IRQ_ENABLE, event);
        cr_expect_eq(bench.out.irq, (set & event) != 0, "event 0x%x of 0x%x", event, set);
    }
    bench_write(&bench, LCDC_REG_IRQ_ENABLE, ~set);
    cr_expect_not(bench.out.irq);
    bench_write(&bench, LCDC_REG_EVENTS, ~set | LEVELS);
    cr_expect_eq(events(), set, "0x%x, not 0x%x", events(), set);
    bench_write(&bench, LCDC_REG_EVENTS, set & ~LEVELS);
    cr_expect_eq(events(), set & LEVELS);
}

Test(registers, each_error_interrupts_and_clears_alone)
{
    expect_events(LEVELS);

    i2c(LCDC_I2C_WRITE, 0, 0);
    await_event(LCDC_EVENT_I2C_NACK);
    expect_events(LEVELS | LCDC_EVENT_I2C_NACK);

    bench.outside.sda_shorted = true;
    i2c(LCDC_I2C_CLEAR, 0, 0);
    await_event(LCDC_EVENT_I2C_IDLE);
    expect_events(LEVELS | LCDC_EVENT_I2C_SDA_STUCK);

    bench_write(&bench, LCDC_REG_CONTROL, LCDC_CONTROL_PAR_READS);
    parallel(LCDC_PAR_POLL, 0, 0);
    await_event(LCDC_EVENT_PAR_IDLE);
    expect_events(LEVELS | LCDC_EVENT_PAR_TIMEOUT);
}

Test(registers, an_error_on_one_port_leaves_the_other_running)
{
    bench_write(&bench, LCDC_REG_CONTROL, LCDC_CONTROL_PAR_READS);
    i2c(LCDC_I2C_WRITE, 0, 0);
    await_event(LCDC_EVENT_I2C_NACK);
    parallel(LCDC_PAR_WRITE, 0x11, 0);
    parallel(LCDC_PAR_POLL, 0, 0);
    await_event(LCDC_EVENT_PAR_TIMEOUT);
    bench_write(&bench, LCDC_REG_EVENTS, LCDC_EVENT_I2C_NACK);
    i2c(LCDC_I2C_START, DEVICE_WRITE, 0);
    cr_expect_eq(finish_i2c(), LCDC_EVENT_PAR_TIMEOUT);
    cr_expect_str_eq(parallel_device.script.log, "w11 r");
    cr_expect_str_eq(i2c_device.script.log, "S 7c+");
}

/* The port is held up by a wait, with one command in hand. */
static void fill_queue(void (*queue)(uint32_t, uint32_t, uint32_t), uint32_t write, uint32_t busy,
                       uint32_t room)
{
    for (int queued = 1; queued <= LCDC_QUEUE_DEPTH; queued++) {
        queue(write, (queued - 1) ^ 0x5a, 0);
        uint32_t clear = busy | (queued > LCDC_QUEUE_DEPTH / 2 ? room : 0);
        cr_assert_eq(events(), LEVELS & ~clear, "with %d queued", queued);
    }
    queue(write, 0xee, 0);
    expect_events((LEVELS & ~(busy | room)) | LCDC_EVENT_OVERFLOW);
}

static const char *log_of_filling(const char *first, const char *prefix, const char *suffix)
{
    static char log[sizeof i2c_device.script.log];
    int used = sprintf(log, "%s", first);
    for (int i = 0; i < LCDC_QUEUE_DEPTH; i++)
        used += sprintf(log + used, " %s%02x%s", prefix, i ^ 0x5a, suffix);
    return log;
}

Test(registers, the_i2c_queue_holds_its_depth_and_ignores_more)
{
    i2c(LCDC_I2C_WAIT, 0, 2000);
    i2c(LCDC_I2C_START, DEVICE_WRITE, 0);
    fill_queue(i2c, LCDC_I2C_WRITE, LCDC_EVENT_I2C_IDLE, LCDC_EVENT_I2C_ROOM);
    cr_expect_eq(finish_i2c(), 0);
    cr_expect_str_eq(i2c_device.script.log, log_of_filling("S 7c+", "", "+"));
}

Test(registers, the_parallel_queue_holds_its_depth_and_ignores_more)
{
    parallel(LCDC_PAR_WAIT, 0, 2000);
    parallel(LCDC_PAR_WRITE, 0x01, 0);
    fill_queue(parallel, LCDC_PAR_WRITE, LCDC_EVENT_PAR_IDLE, LCDC_EVENT_PAR_ROOM);
    cr_expect_eq(finish_parallel(), 0);
    cr_expect_str_eq(parallel_device.script.log, log_of_filling("w01", "w", ""));
}

Test(slow_registers, the_tick_comes_at_its_period)
{
    for (uint64_t tick = 1; tick <= 2; tick++) {
        cr_expect_eq(await_event(LCDC_EVENT_TICK), tick * TICK_CLOCKS);
        expect_events(LEVELS | LCDC_EVENT_TICK);
    }
}

/* Between them, the waits of 2^n run every borrow and show every bit in its place. */
Test(slow_registers, every_bit_of_a_wait_counts_on_both_ports)
{
    for (uint32_t wait = 1 << 4; wait <= LONGEST_WAIT; wait <<= 1) {
        uint64_t due = bench.clock + 2 + wait;
        i2c(LCDC_I2C_WAIT, 0, wait);
        parallel(LCDC_PAR_WAIT, 0, wait + 10);
        cr_assert_eq(await_event(LCDC_EVENT_I2C_IDLE), due, "wait 0x%x", wait);
        cr_assert_eq(await_event(LCDC_EVENT_PAR_IDLE), due + 12, "wait 0x%x", wait);
    }
}
