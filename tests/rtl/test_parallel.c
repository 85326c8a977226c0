/* The parallel port: bytes, nibbles, reads and polls. */
#include "rtl/rig.h"

#define expect_log(text) cr_expect_str_eq(parallel_device.script.log, text)

enum { BUSY = 0x80, NIBBLES = LCDC_PAR_FLAG_NIBBLES, DATA = LCDC_PAR_FLAG_RS };

static void open_with_reads(void)
{
    rig_open();
    bench_write(&bench, LCDC_REG_CONTROL, LCDC_CONTROL_PAR_READS);
}

TestSuite(parallel, .init = open_with_reads, .fini = rig_close);

static void run_until(uint32_t outputs)
{
    for (int limit = 1000; (bench.driven & outputs) != outputs; limit--) {
        cr_assert_gt(limit, 0);
        bench_run(&bench, 1);
    }
}

Test(parallel, writes_bytes_nibble_pairs_and_single_nibbles)
{
    parallel(LCDC_PAR_WRITE, 0x30, 0);
    parallel(LCDC_PAR_WRITE | NIBBLES, 0x28, 0);
    parallel(LCDC_PAR_WRITE | DATA, 0xa5, 0);
    parallel(LCDC_PAR_WRITE | DATA | NIBBLES, 0x4e, 0);
    cr_expect_eq(finish_parallel(), 0);
    expect_log("w30 w28 w88 Wa5 W4e Wee");
}

Test(parallel, reads_a_byte_or_two_nibbles_and_keeps_it_through_writes)
{
    script_reply(&parallel_device.script, 0xc3);
    script_reply(&parallel_device.script, 0x5f);
    script_reply(&parallel_device.script, 0xa0);
    parallel(LCDC_PAR_READ, 0, 0);
    cr_expect_eq(finish_parallel(), 0);
    cr_expect_eq(bench_read(&bench, LCDC_REG_PAR_STATUS) & LCDC_STATUS_DATA, 0xc3);
    parallel(LCDC_PAR_READ | DATA | NIBBLES, 0, 0);
    parallel(LCDC_PAR_WRITE, 0x01, 0);
    cr_expect_eq(finish_parallel(), 0);
    cr_expect_eq(bench_read(&bench, LCDC_REG_PAR_STATUS) & LCDC_STATUS_DATA, 0x5a);
    expect_log("r R R w01");
}

Test(parallel, without_permission_a_read_or_a_poll_is_only_its_wait)
{
    bench_write(&bench, LCDC_REG_CONTROL, 0);
    parallel(LCDC_PAR_WRITE, 1, 20);
    parallel(LCDC_PAR_READ, 0, 300);
    parallel(LCDC_PAR_POLL, 0, 400);
    parallel(LCDC_PAR_WRITE, 2, 0);
    cr_expect_eq(finish_parallel(), 0);
    uint64_t fell = trace_edge(&trace, E, false, 0);
    cr_expect_eq(trace_edge(&trace, E, true, fell), fell + 720);
    cr_expect_eq(trace_count(&trace, RW, true, 0) + trace_count(&trace, OUT_DATA_OE, false, 0), 0);
    expect_log("w01 w02");
}

Test(parallel, withdrawing_permission_ends_a_read_after_its_strobe)
{
    parallel(LCDC_PAR_READ | NIBBLES, 0, 0);
    parallel(LCDC_PAR_WRITE | NIBBLES, 0x12, 0);
    run_until(E);
    bench_write(&bench, LCDC_REG_CONTROL, 0);
    cr_expect_eq(finish_parallel(), 0);
    expect_log("r w12 w22");
}

Test(parallel, a_poll_times_out_at_the_first_read_that_ends_at_its_bound)
{
    static const struct {
        uint32_t flags;
        int strobes, excess, strobes_made; /* the bound is the end of a strobe, plus the excess */
    } cases[] = {{0, 3, 0, 3},       {0, 3, 1, 4},       {0, 1, -4, 1},
                 {NIBBLES, 4, 0, 4}, {NIBBLES, 4, 1, 6}, {NIBBLES, 3, 0, 4}};
    script_reply(&parallel_device.script, BUSY);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        uint64_t begun = bench.clock;
        parallel(LCDC_PAR_POLL | cases[i].flags, 0,
                 (cases[i].strobes - 1) * counts[CYCLE] + counts[PULSE] + cases[i].excess);
        parallel(LCDC_PAR_WRITE, 1, 0);
        await_event(LCDC_EVENT_PAR_TIMEOUT);
        parallel(LCDC_PAR_WRITE, 2, 0);
        cr_expect_eq(finish_parallel(), LCDC_EVENT_PAR_TIMEOUT, "case %zu", i);
        cr_expect_eq(trace_count(&trace, E, true, begun), cases[i].strobes_made, "case %zu", i);
        cr_expect_eq(bench.driven & (RW | OUT_DATA_OE), OUT_DATA_OE, "case %zu", i);
    }
}

Test(parallel, a_poll_keeps_what_was_left_of_its_bound)
{
    static const uint32_t bounds[] = {LONGEST_WAIT, 0x80000, 0x55555, 0xaaaaa, 100};
    for (size_t i = 0; i < COUNT_OF(bounds); i++) {
        script_reply(&parallel_device.script, BUSY | 0x01);
        script_reply(&parallel_device.script, 0x27);
        parallel(LCDC_PAR_POLL, 0, bounds[i]);
        cr_expect_eq(finish_parallel(), 0);
        bench_run(&bench, 200);
        uint32_t left = bounds[i] - counts[CYCLE] - counts[PULSE];
        cr_expect_eq(bench_read(&bench, LCDC_REG_PAR_STATUS), left << LCDC_STATUS_LEFT_SHIFT | 0x27);
    }
}

Test(parallel, a_running_phase_keeps_its_count)
{
    counts[PULSE] = 100;
    program_counts();
    parallel(LCDC_PAR_WRITE | NIBBLES, 0, 0);
    run_until(E);
    uint64_t rose = bench.clock;
    counts[PULSE] = 20;
    program_counts();
    cr_expect_eq(finish_parallel(), 0);
    cr_expect_eq(trace_edge(&trace, E, false, rose), rose + 100);
    cr_expect_eq(trace_edge(&trace, E, false, rose + 100), trace_edge(&trace, E, true, rose) + 20);
}

Test(parallel, a_reset_in_a_read_lowers_e_then_turns_the_bus_round)
{
    for (int clocks = 1; clocks <= 5; clocks++) {
        parallel(LCDC_PAR_READ | DATA | NIBBLES, 0, 0);
        run_until(E);
        uint64_t reset = bench.clock + 1;
        bench_reset(&bench, clocks);
        bench_run(&bench, 10);
        cr_expect_eq(trace_edge(&trace, E, false, reset - 1), reset);
        cr_expect_eq(trace_edge(&trace, OUT_READ_DIR, false, reset - 1), reset + 1);
        cr_expect_eq(trace_edge(&trace, OUT_DATA_OE, true, reset - 1), reset + 3);
        cr_expect_eq(trace_count(&trace, E, true, reset), 0);
        program_counts();
        bench_write(&bench, LCDC_REG_CONTROL, LCDC_CONTROL_PAR_READS);
    }
}
