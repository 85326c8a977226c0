/* Random commands and counts on the parallel port. Every edge must come at the very clock that the table of
 * phase counts in lcd_regs_pkg.sv gives. */
#include <inttypes.h>

#include "base/minmax.h"
#include "rtl/rig.h"

enum { COMMANDS = 30, LEAD_IN = 300, BUSY = 0x80, TURN_CLOCKS = 2 };

struct plan {
    struct trace edges;
    bool reads, reading;
    uint64_t rose;   /* E, last */
    uint64_t change; /* the earliest that the pins can change */
    uint64_t due;    /* the end of the last wait */
    uint64_t cycle_over;
    uint32_t status;
};

static uint64_t length(enum count count)
{
    return larger(counts[count], 1);
}

static void plan_direction(struct plan *plan, bool read)
{
    if (read && !plan->reading) {
        trace_set(&plan->edges, plan->change++, OUT_DATA_OE, 0);
        trace_set(&plan->edges, plan->change, RW | OUT_READ_DIR, RW | OUT_READ_DIR);
    } else if (!read && plan->reading) {
        trace_set(&plan->edges, plan->change, RW | OUT_READ_DIR, 0);
        trace_set(&plan->edges, plan->change + TURN_CLOCKS, OUT_DATA_OE, OUT_DATA_OE);
        plan->change += TURN_CLOCKS + 1;
    }
    plan->reading = read;
}

/* Gives the clock at which E falls. */
static uint64_t plan_strobe(struct plan *plan, uint32_t op, uint8_t data)
{
    trace_set(&plan->edges, plan->change, RS | PINS_DATA, (op & LCDC_PAR_FLAG_RS ? RS : 0) | data);
    plan->rose = larger(larger(plan->change + length(SETUP), plan->cycle_over), plan->due);
    uint64_t fall = plan->rose + length(PULSE);
    trace_set(&plan->edges, plan->rose, E, E);
    trace_set(&plan->edges, fall, E, 0);
    plan->cycle_over = plan->rose + length(CYCLE);
    plan->change = fall + length(HOLD);
    return fall;
}

/* Gives the clock at which E first rises, and leaves the one at which it last falls in `end`. */
static uint64_t plan_byte(struct plan *plan, struct command command, uint8_t reply, uint64_t *end)
{
    bool nibbles = command.op & LCDC_PAR_FLAG_NIBBLES;
    if (plan->reading) {
        script_reply(&parallel_device.script, nibbles ? (reply & 0xf0) | random_in(0, 15) : reply);
        if (nibbles)
            script_reply(&parallel_device.script, reply << 4 | random_in(0, 15));
        plan->status = reply;
    }
    *end = plan_strobe(plan, command.op, command.data);
    uint64_t first_rise = plan->rose;
    if (nibbles)
        *end = plan_strobe(plan, command.op, (command.data & 15) * 0x11);
    return first_rise;
}

/* The bound is chosen afterwards, so that it is enough, and often only just. */
static void issue_poll(struct plan *plan, struct command command)
{
    uint64_t start = 0, end = 0, last_busy = 0;
    for (int left = random_in(0, 3); left >= 0; left--) {
        last_busy = end;
        uint64_t rise = plan_byte(plan, command, random_in(0, 127) | (left ? BUSY : 0), &end);
        start = start ? start : rise;
    }
    uint32_t bound =
        (last_busy ? last_busy + 1 : start + 1) - start + random_in(0, 1) * random_in(0, 1000000);
    parallel(command.op, command.data, bound);
    plan->status |= (bound > end - start ? bound - (end - start) : 1) << LCDC_STATUS_LEFT_SHIFT;
    plan->due = end + 1;
}

/* Gives whether it was a poll. */
static bool issue_something(struct plan *plan)
{
    struct command command = {random_in(0, 15), random_in(0, 255), random_in(0, 1) * random_in(0, 60)};
    uint32_t kind = command.op & 3;
    uint64_t end = plan->due;
    if (kind == LCDC_PAR_WRITE || (kind != LCDC_PAR_WAIT && plan->reads)) {
        plan_direction(plan, kind != LCDC_PAR_WRITE);
        if (kind == LCDC_PAR_POLL) {
            issue_poll(plan, command);
            return true;
        }
        plan_byte(plan, command, random_in(0, 255), &end);
    } else if (plan->reading) {
        /* Long enough for the bus to turn round, whatever comes next. */
        plan_direction(plan, false);
        uint64_t turned = larger(plan->change, end + 1);
        parallel(command.op, command.data, turned - end);
        parallel(LCDC_PAR_WAIT, 0, command.wait);
        plan->change = turned + 1;
        plan->due = turned + larger(command.wait, 1);
        return false;
    } else {
        plan->change = larger(plan->change, end + 1);
    }
    parallel(command.op, command.data, command.wait);
    plan->due = end + larger(command.wait, 1);
    return false;
}

static void run_seed(unsigned seed, uint32_t longest)
{
    seed_random(seed);
    rig_open();
    struct plan plan = {.reads = seed % 4 != 0};
    for (enum count count = SETUP; count <= CYCLE; count++)
        counts[count] = random_in(0, count == CYCLE && longest < 80 ? 3 * longest : longest);
    counts[PULSE] = larger(counts[PULSE], plan.reads ? LCDC_SYNC_CLOCKS + 1 : 0);
    program_counts();
    bench_write(&bench, LCDC_REG_CONTROL, plan.reads ? LCDC_CONTROL_PAR_READS : 0);

    /* Two waits let the queue fill. The first is taken a clock after the write, and ends a clock later. */
    plan.due = plan.change = bench.clock + 3 + LEAD_IN + 1;
    trace_start(&plan.edges, OUT_DATA_OE);
    parallel(LCDC_PAR_WAIT, 0, LEAD_IN);
    parallel(LCDC_PAR_WAIT, 0, 0);
    bool polled = false;
    for (int i = 0; i < COMMANDS; i++)
        polled = issue_something(&plan);
    uint64_t idle_due = plan.due - 1;
    if (plan.reading) {
        plan_direction(&plan, false);
        idle_due = larger(idle_due, plan.change - 1);
    }

    uint64_t idle = await_event(LCDC_EVENT_PAR_IDLE);
    trace_compare(&trace, &plan.edges, E | RS | RW | PINS_DATA | OUT_DATA_OE | OUT_READ_DIR, seed);
    cr_assert_eq(idle, idle_due, "seed %u: idle at clock %" PRIu64 ", not %" PRIu64, seed, idle, idle_due);
    cr_assert_eq(finish_parallel(), 0, "seed %u", seed);
    uint32_t valid = polled ? UINT32_MAX : (1u << LCDC_STATUS_LEFT_SHIFT) - 1;
    cr_assert_eq(bench_read(&bench, LCDC_REG_PAR_STATUS) & valid, plan.status & valid, "seed %u", seed);
    trace_free(&plan.edges);
    rig_close();
}

Test(exact, parallel_with_short_counts)
{
    for (unsigned seed = 1; seed <= 120; seed++)
        run_seed(seed, 2 + seed % 7);
}

Test(exact, parallel_with_long_counts)
{
    for (unsigned seed = 201; seed <= 210; seed++)
        run_seed(seed, 255);
}
