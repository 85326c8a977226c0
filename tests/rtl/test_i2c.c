/* The I2C port: transfers, and each way in which one can go wrong. */
#include <string.h>

#include "rtl/rig.h"

#define expect_log(text) cr_expect_str_eq(i2c_device.script.log, text)

TestSuite(i2c, .init = rig_open, .fini = rig_close);
TestSuite(slow_i2c, .init = rig_open_patient, .fini = rig_close);

enum { STRETCH_LIMIT = 1 << LCDC_STRETCH_SHIFT, CLEAR_CLOCKS = 10 };

static void send(uint8_t address, uint8_t byte)
{
    i2c(LCDC_I2C_START, address, 0);
    i2c(LCDC_I2C_WRITE, byte, 0);
    i2c(LCDC_I2C_STOP, 0, 0);
}

static void run_to_scl_edge(bool level, int edges)
{
    for (int limit = 10000; trace_count(&trace, SCL, level, 0) < edges; limit--) {
        cr_assert_gt(limit, 0);
        bench_run(&bench, 1);
    }
}

static void expect_released(void)
{
    cr_expect_eq(bench.driven & (SCL | SDA), SCL | SDA);
}

/* Whatever came before, the port still works. */
static void expect_working(void)
{
    bench.outside = (struct outside){0};
    bench_run(&bench, LCDC_I2C_INPUT_CLOCKS);
    i2c_device = (struct i2c_device){0};
    send(DEVICE_WRITE, 0x5a);
    cr_expect_eq(finish_i2c(), 0);
    expect_log("S 7c+ 5a+ P");
}

Test(i2c, writes_then_reads_after_a_repeated_start)
{
    script_reply(&i2c_device.script, 0x12);
    script_reply(&i2c_device.script, 0xa7);
    i2c(LCDC_I2C_START, DEVICE_WRITE, 0);
    i2c(LCDC_I2C_WRITE, 0x40, 0);
    i2c(LCDC_I2C_START, DEVICE_READ, 0);
    i2c(LCDC_I2C_READ, 0, 0);
    cr_expect_eq(finish_i2c(), 0);
    cr_expect_eq(bench_read(&bench, LCDC_REG_I2C_STATUS), LCDC_STATUS_SCL | 0x12);
    i2c(LCDC_I2C_READ_LAST, 0, 0);
    i2c(LCDC_I2C_STOP, 0, 0);
    cr_expect_eq(finish_i2c(), 0);
    cr_expect_eq(bench_read(&bench, LCDC_REG_I2C_STATUS) & LCDC_STATUS_DATA, 0xa7);
    expect_log("S 7c+ 40+ S 7d+ 12+ a7- P");
}

Test(i2c, a_dry_queue_parks_scl_high_and_the_wait_starts_when_it_falls)
{
    i2c(LCDC_I2C_START, DEVICE_WRITE, 70);
    cr_expect_eq(finish_i2c(), 0);
    bench_run(&bench, 1000);
    cr_expect_eq(trace_count(&trace, SCL, false, 0), 9);
    uint64_t resumed = bench.clock;
    i2c(LCDC_I2C_WRITE, 0x00, 0);
    cr_expect_eq(finish_i2c(), 0);
    uint64_t fell = trace_edge(&trace, SCL, false, resumed);
    cr_expect_eq(trace_edge(&trace, SDA, false, resumed), fell + counts[DATA_HOLD]);
    cr_expect_eq(trace_edge(&trace, SCL, true, resumed), fell + 70);
    expect_log("S 7c+ 00+");
}

Test(i2c, a_wait_inside_a_transfer_leaves_scl_low_until_the_next_command)
{
    i2c(LCDC_I2C_START, DEVICE_WRITE, 0);
    i2c(LCDC_I2C_WRITE, 0x21, 0);
    cr_expect_eq(finish_i2c(), 0);
    i2c(LCDC_I2C_WAIT, 0, 5);
    cr_expect_eq(finish_i2c(), 0);
    bench_run(&bench, 500);
    cr_expect_eq(bench.driven & (SCL | SDA), SDA);
    i2c(LCDC_I2C_STOP, 0, 0);
    cr_expect_eq(finish_i2c(), 0);
    expect_log("S 7c+ 21+ P");
}

Test(i2c, a_refused_address_stops_and_drops_the_queue)
{
    send(0x50, 0x11);
    send(DEVICE_WRITE, 0x22);
    await_event(LCDC_EVENT_I2C_NACK);
    send(DEVICE_WRITE, 0x33);
    cr_expect_eq(finish_i2c(), LCDC_EVENT_I2C_NACK);
    expect_log("S 50- P");
    expect_working();
}

Test(i2c, a_refused_byte_keeps_its_wait_and_then_stops)
{
    i2c_device.refuse_byte = 2;
    i2c(LCDC_I2C_START, DEVICE_WRITE, 0);
    i2c(LCDC_I2C_WRITE, 0x11, 200);
    uint64_t refused = await_event(LCDC_EVENT_I2C_NACK);
    uint64_t idle = await_event(LCDC_EVENT_I2C_IDLE);
    cr_expect_eq(trace_edge(&trace, SCL, false, refused - 1), refused);
    cr_expect_eq(trace_edge(&trace, SCL, true, refused), refused + 200);
    cr_expect_eq(idle, trace_edge(&trace, SDA, true, refused) + counts[BUS_FREE]);
    expect_log("S 7c+ 11- P");
}

Test(i2c, commands_queued_as_soon_as_a_nack_is_cleared_follow_its_stop)
{
    i2c(LCDC_I2C_START, 0x50, 100);
    await_event(LCDC_EVENT_I2C_NACK);
    bench_write(&bench, LCDC_REG_EVENTS, LCDC_EVENT_I2C_NACK);
    send(DEVICE_WRITE, 0x44);
    cr_expect_eq(finish_i2c(), 0);
    expect_log("S 50- P S 7c+ 44+ P");
}

Test(i2c, a_byte_with_no_transfer_is_refused)
{
    for (uint32_t op = LCDC_I2C_WRITE; op <= LCDC_I2C_READ_LAST; op++) {
        i2c(op, 0, 0);
        send(DEVICE_WRITE, 0);
        cr_expect_eq(finish_i2c(), LCDC_EVENT_I2C_NACK);
    }
    cr_expect_eq(trace_count(&trace, SDA, false, 0) + trace_count(&trace, SCL, false, 0), 0);
    expect_working();
}

Test(i2c, scl_pulled_low_in_the_high_phase_starts_it_over)
{
    send(DEVICE_WRITE, 0);
    run_to_scl_edge(true, 1);
    bench_run(&bench, 2);
    uint64_t back = bench.outside.scl_low_until = bench.clock + 30;
    finish_i2c();
    cr_expect_eq(trace_edge(&trace, SCL, false, back - 30), back + 1 + counts[HIGH]);
}

Test(i2c, sda_low_before_a_start_is_stuck)
{
    bench.outside.sda_shorted = true;
    bench_run(&bench, LCDC_I2C_INPUT_CLOCKS);
    cr_expect_eq(bench_read(&bench, LCDC_REG_I2C_STATUS), LCDC_STATUS_SCL);
    i2c(LCDC_I2C_RESET, 1, 50);
    cr_expect_eq(finish_i2c(), 0);
    send(DEVICE_WRITE, 0);
    cr_expect_eq(finish_i2c(), LCDC_EVENT_I2C_SDA_STUCK);
    cr_expect_eq(trace_count(&trace, SCL, false, 0) + trace_count(&trace, SDA, false, 0), 0);
    expect_working();
}

Test(i2c, sda_low_where_it_was_released_is_stuck)
{
    static const struct {
        const char *where;
        uint8_t address;
        struct command command;
        int clocks; /* after the address, up to the one that finds it */
    } cases[] = {
        {"the first bit", DEVICE_WRITE, {LCDC_I2C_WRITE, 0x80, 0}, 1},
        {"the last bit", DEVICE_WRITE, {LCDC_I2C_WRITE, 0x01, 0}, 8},
        {"a repeated START", DEVICE_WRITE, {LCDC_I2C_START, 0, 0}, 1},
        {"STOP", DEVICE_WRITE, {LCDC_I2C_STOP, 0, 0}, 1},
        {"the NACK of a read", DEVICE_READ, {LCDC_I2C_READ_LAST, 0, 0}, 9},
    };
    for (size_t i = 0; i < COUNT_OF(cases) * 2; i++) {
        const char *where = cases[i / 2].where;
        i2c(LCDC_I2C_START, cases[i / 2].address, 0);
        cr_assert_eq(finish_i2c(), 0);
        uint64_t shorted = bench.clock;
        bench.outside.sda_shorted = true;
        i2c(cases[i / 2].command.op, cases[i / 2].command.data, 0);
        if (i % 2)
            send(DEVICE_WRITE, 0);
        await_event(LCDC_EVENT_I2C_IDLE);
        cr_expect_eq(finish_i2c(), LCDC_EVENT_I2C_SDA_STUCK, "%s", where);
        cr_expect_eq(trace_count(&trace, SCL, true, shorted), cases[i / 2].clocks, "%s", where);
        expect_released();
        expect_working();
    }
}

Test(i2c, a_bus_clear_stops_at_the_first_clock_that_finds_sda_free)
{
    for (int needed = 1; needed <= CLEAR_CLOCKS; needed++) {
        uint64_t begun = bench.clock;
        bench.outside.sda_shorted = true;
        i2c(LCDC_I2C_CLEAR, 0, 0);
        run_to_scl_edge(false, trace_count(&trace, SCL, false, 0) + needed);
        bench.outside.sda_shorted = false;
        cr_expect_eq(finish_i2c(), 0, "%d clocks", needed);
        cr_expect_eq(trace_count(&trace, SCL, true, begun), needed);
        cr_expect(i2c_device.script.log[strlen(i2c_device.script.log) - 1] == 'P');
    }
    expect_working();
}

Test(i2c, a_bus_clear_makes_whole_clocks_and_gives_up_after_nine_and_the_stop)
{
    bench.outside.sda_shorted = true;
    i2c(LCDC_I2C_CLEAR, 0, 0);
    i2c(LCDC_I2C_RESET, 1, 0);
    cr_expect_eq(finish_i2c(), LCDC_EVENT_I2C_SDA_STUCK);
    cr_assert_eq(trace_count(&trace, SCL, true, 0), CLEAR_CLOCKS);
    uint64_t fell = trace_edge(&trace, SCL, false, 0);
    for (int clock = 1; clock < CLEAR_CLOCKS; clock++) {
        uint64_t rose = trace_edge(&trace, SCL, true, fell);
        cr_expect_eq(rose, fell + counts[LOW]);
        fell = trace_edge(&trace, SCL, false, rose);
        cr_expect_eq(fell, rose + 1 + counts[STOP_SETUP] + counts[BUS_FREE] + counts[START_HOLD]);
    }
    cr_expect_not(bench.out.rst_n);
    expect_released();
    expect_working();
}

Test(i2c, a_bus_clear_frees_a_device_that_a_reset_left_in_any_clock)
{
    for (int clocks = 1; clocks <= 18; clocks++) {
        i2c_device = (struct i2c_device){0};
        script_reply(&i2c_device.script, clocks % 2 ? 0x00 : 0x55);
        int falls = trace_count(&trace, SCL, false, 0);
        i2c(LCDC_I2C_START, DEVICE_READ, 0);
        i2c(LCDC_I2C_READ, 0, 0);
        run_to_scl_edge(false, falls + clocks);
        bench_reset(&bench, 1);
        expect_released();
        program_counts();
        i2c(LCDC_I2C_CLEAR, 0, 0);
        cr_expect_eq(finish_i2c(), 0, "after %d clocks", clocks);
        cr_expect_not(i2c_device.open, "after %d clocks", clocks);
    }
}

Test(i2c, bus_free_runs_from_a_reset_and_from_scl_going_high)
{
    counts[BUS_FREE] = 100;
    for (int held = 0; held <= 40; held += 40) {
        i2c(LCDC_I2C_START, DEVICE_WRITE, 0);
        run_to_scl_edge(false, trace_count(&trace, SCL, false, 0) + 1);
        bench_reset(&bench, 1);
        uint64_t released = bench.clock, high = bench.outside.scl_low_until = released + held;
        program_counts();
        send(DEVICE_WRITE, 0);
        cr_expect_eq(finish_i2c(), 0);
        uint64_t free = trace_edge(&trace, SDA, false, released) - high;
        cr_expect(free > counts[BUS_FREE] && free < counts[BUS_FREE] + 4u, "%d clocks", (int)free);
    }
}

Test(i2c, a_new_count_ends_the_phase_that_is_running)
{
    counts[START_HOLD] = 200;
    program_counts();
    for (int count = 100; count <= 250; count += 150) {
        uint64_t begun = bench.clock;
        send(DEVICE_WRITE, 0);
        bench_run(&bench, 50);
        counts[START_HOLD] = count;
        program_counts();
        cr_expect_eq(finish_i2c(), 0);
        cr_expect_eq(trace_edge(&trace, SCL, false, begun), trace_edge(&trace, SDA, false, begun) + count);
    }
}

Test(slow_i2c, the_longest_stretch_passes_and_one_clock_more_is_stuck)
{
    for (int excess = 0; excess <= 1; excess++) {
        int falls = trace_count(&trace, SCL, false, 0);
        send(DEVICE_WRITE, 0);
        run_to_scl_edge(false, falls + 1);
        bench.outside.scl_low_until = bench.clock + counts[LOW] + STRETCH_LIMIT - 2 + excess;
        cr_expect_eq(finish_i2c(), excess ? LCDC_EVENT_I2C_SCL_STUCK : 0);
        expect_released();
    }
    expect_working();
}

Test(slow_i2c, scl_low_on_a_closed_bus_stops_only_what_needs_it)
{
    bench.outside.scl_low_until = UINT64_MAX;
    i2c(LCDC_I2C_RESET, 1, 5000);
    send(DEVICE_WRITE, 0);
    cr_expect_eq(bench_read(&bench, LCDC_REG_I2C_STATUS), LCDC_STATUS_SDA);
    uint64_t stuck = await_event(I2C_ERRORS);
    cr_expect_eq(stuck, trace_edge(&trace, RST_N, true, 0) + 5000 + STRETCH_LIMIT + LCDC_SPIKE_CLOCKS);
    cr_expect_eq(finish_i2c(), LCDC_EVENT_I2C_SCL_STUCK);
    cr_expect_eq(trace_count(&trace, SDA, false, 0), 0);
    expect_working();
}
