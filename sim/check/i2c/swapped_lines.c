#include "check/rule.h"

static ON_EVENT(keep_start)
{
    *(ps_t *)run->state = event->time;
}

/* Seen the wrong way round, each clock of a 1 is a START and a STOP, and hardly a byte is whole. */
static AT_END(judge)
{
    const struct i2c_counts *counts = &i2c_of(run)->monitor.counts;
    uint64_t starts = counts->starts + counts->repeated_starts;
    if (!run->options->host && starts > I2C_BYTE_CLOCKS * (counts->bytes + 1))
        FIND_WARNING(run, *(const ps_t *)run->state,
                     "There are %llu STARTs but only %llu whole byte%s, so probably SCL and SDA are swapped, "
                     "in the wiring or in --map.",
                     (unsigned long long)starts, (unsigned long long)counts->bytes, PLURAL(counts->bytes));
}

const struct rule swapped_lines_rule = {
    .name = "wiring",
    .meaning = "SCL and SDA seem swapped",
    .cure = "Mend the wires, or correct `--map`",
    .scope = SCOPE_I2C,
    .state_size = sizeof(ps_t),
    .on[EVENT_START] = keep_start,
    .at_end = judge,
};
