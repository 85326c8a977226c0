/* Random commands and counts on the I2C port. Every edge must come at the very clock that the table of phase
 * counts in lcd_regs_pkg.sv gives. */
#include <inttypes.h>

#include "base/minmax.h"
#include "rtl/rig.h"

enum { COMMANDS = 24, LEAD_IN = 300 };

struct plan {
    struct trace edges;
    bool open;
    uint64_t fell;      /* SCL, while open */
    uint64_t free_from; /* while closed */
    uint64_t ended;     /* the last operation */
    uint64_t due;       /* the end of its wait */
    uint64_t taken;     /* the earliest that SDA can change for the next command */
};

static uint64_t length(enum count count)
{
    bool from_pin = count == HIGH || count == START_SETUP || count == STOP_SETUP;
    return larger(counts[count], from_pin ? LCDC_I2C_INPUT_CLOCKS : 1);
}

/* SCL is low. Sets SDA, releases SCL, and gives the clock at which the phase `high` ends. */
static uint64_t plan_clock(struct plan *plan, bool sda, enum count high, bool stretched)
{
    uint64_t change = larger(plan->fell + length(DATA_HOLD), plan->taken);
    uint64_t setup = length(LOW) > length(DATA_HOLD) ? length(LOW) - length(DATA_HOLD) : 1;
    uint64_t release = larger(change + setup, plan->due);
    trace_set(&plan->edges, change, SDA, sda ? SDA : 0);
    trace_set(&plan->edges, release, SCL, SCL);
    return larger(release, stretched ? plan->fell + i2c_device.stretch : 0) + 1 + length(high);
}

static void plan_fall(struct plan *plan, uint64_t clock)
{
    trace_set(&plan->edges, clock, SCL, 0);
    plan->fell = clock;
}

static uint64_t plan_byte(struct plan *plan, unsigned nine_bits)
{
    for (int bit = 8; bit >= 0; bit--)
        plan_fall(plan, plan_clock(plan, nine_bits >> bit & 1, HIGH, true));
    return plan->fell;
}

static void plan_start(struct plan *plan)
{
    uint64_t start =
        plan->open ? plan_clock(plan, true, START_SETUP, true) : (uint64_t)larger(plan->due, plan->free_from);
    trace_set(&plan->edges, start, SDA, 0);
    plan_fall(plan, start + length(START_HOLD));
    plan->open = true;
}

static uint64_t plan_stop(struct plan *plan)
{
    if (!plan->open)
        plan_fall(plan, larger(plan->due, plan->free_from) + length(START_HOLD));
    uint64_t stop = plan_clock(plan, false, STOP_SETUP, plan->open);
    trace_set(&plan->edges, stop, SDA, SDA);
    plan->free_from = stop + length(BUS_FREE);
    plan->open = false;
    return stop;
}

/* Gives the clock at which the operation ends. */
static uint64_t plan_operation(struct plan *plan, struct command command)
{
    switch (command.op & 7) {
    case LCDC_I2C_RESET:
        trace_set(&plan->edges, plan->due, RST_N, command.data & 1 ? RST_N : 0);
        return plan->due;
    case LCDC_I2C_STOP:
        return plan->open ? plan_stop(plan) : plan->due;
    case LCDC_I2C_CLEAR:
        return plan_stop(plan) + length(BUS_FREE);
    case LCDC_I2C_START:
        plan_start(plan);
        return plan_byte(plan, command.data << 1 | 1);
    case LCDC_I2C_WRITE:
        return plan_byte(plan, command.data << 1 | 1);
    case LCDC_I2C_READ:
        return plan_byte(plan, 0x1fe);
    case LCDC_I2C_READ_LAST:
        return plan_byte(plan, 0x1ff);
    default:
        return plan->due;
    }
}

static void issue(struct plan *plan, uint32_t op, uint32_t data)
{
    struct command command = {op | 8 * random_in(0, 1), data,
                              random_in(0, 2) ? random_in(0, 3) : random_in(0, 90)};
    i2c(command.op, command.data, command.wait);
    plan->ended = plan_operation(plan, command);
    plan->due = plan->ended + larger(command.wait, 1);
    plan->taken = plan->ended + 1;
}

/* Gives the last byte read, or -1. */
static int issue_something(struct plan *plan)
{
    uint32_t choice = random_in(0, 9), byte = random_in(0, 255);
    if (choice <= LCDC_I2C_CLEAR) {
        issue(plan, choice, byte);
    } else if (choice == 4) {
        issue(plan, LCDC_I2C_START, DEVICE_READ);
        for (int left = random_in(1, 3); left > 0; left--) {
            byte = random_in(0, 255);
            script_reply(&i2c_device.script, byte);
            issue(plan, left > 1 ? LCDC_I2C_READ : LCDC_I2C_READ_LAST, random_in(0, 255));
        }
        issue(plan, LCDC_I2C_START, DEVICE_WRITE);
        return byte;
    } else if (choice == 5 || !plan->open) {
        issue(plan, LCDC_I2C_START, DEVICE_WRITE);
    } else {
        issue(plan, LCDC_I2C_WRITE, byte);
    }
    return -1;
}

static void run_seed(unsigned seed, uint32_t longest)
{
    seed_random(seed);
    rig_open();
    patience += 2000 * longest;
    for (enum count count = LOW; count <= BUS_FREE; count++)
        counts[count] =
            random_in(count == BUS_FREE ? LCDC_I2C_INPUT_CLOCKS + 1 : 0, longest - (count == DATA_HOLD));
    i2c_device.stretch = random_in(0, 1) * random_in(0, 2 * longest);
    program_counts();

    /* A first wait lets the queue fill. Its command is taken a clock after the write, and ends a clock later.
     */
    struct plan plan = {.due = bench.clock + 3 + LEAD_IN};
    trace_start(&plan.edges, SCL | SDA);
    i2c(LCDC_I2C_WAIT, 0, LEAD_IN);
    int last_read = 0;
    for (int i = 0; i < COMMANDS; i++) {
        int byte = issue_something(&plan);
        last_read = byte < 0 ? last_read : byte;
    }
    issue(&plan, LCDC_I2C_STOP, 0);

    uint64_t idle = await_event(LCDC_EVENT_I2C_IDLE), idle_due = larger(plan.due - 1, plan.free_from);
    trace_compare(&trace, &plan.edges, SCL | SDA | RST_N, seed);
    cr_assert_eq(idle, idle_due, "seed %u: idle at clock %" PRIu64 ", not %" PRIu64, seed, idle, idle_due);
    cr_assert_eq(finish_i2c(), 0, "seed %u", seed);
    cr_assert_eq(bench_read(&bench, LCDC_REG_I2C_STATUS),
                 LCDC_STATUS_SCL | LCDC_STATUS_SDA | (uint32_t)last_read, "seed %u", seed);
    trace_free(&plan.edges);
    rig_close();
}

Test(exact, i2c_with_short_counts)
{
    for (unsigned seed = 1; seed <= 60; seed++)
        run_seed(seed, LCDC_I2C_INPUT_CLOCKS + 1 + seed % 10);
}

Test(exact, i2c_with_long_counts)
{
    for (unsigned seed = 101; seed <= 106; seed++)
        run_seed(seed, 255);
}
