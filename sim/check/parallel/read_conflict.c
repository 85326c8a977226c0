/* A host that keeps driving the data lines while it reads. */
#include <stdlib.h>

#include "check/rule.h"

struct state {
    bool differed; /* a read has, from what the last write left on the lines */
    int echoes;    /* reads that gave it back, where the panel would have given something else */
    ps_t first_echo;
};

/* A bench may answer on D7 alone, but nothing drives just some of the other lines. */
static bool is_contended(const struct run *run, const struct strobe *strobe)
{
    pins_t lines = parallel_of(run)->monitor.data_pins, unknown = strobe->unknown & lines;
    if (run->model->characters.eight_bit && !run->inference->rhythm.low_lines_move)
        lines &= PINS_NIBBLE;
    unknown &= lines;
    return unknown && unknown != lines && unknown != (lines & ~PIN_BIT(PIN_D7));
}

static ON_EVENT(follow_strobe)
{
    struct state *state = run->state;
    const struct strobe *strobe = event->strobe;
    const struct rhythm *rhythm = &run->inference->rhythm;
    if (run->options->backpack.present || run->options->live)
        return;
    state->differed |=
        rhythm->written && (strobe->data != rhythm->last_write || strobe->unknown & PINS_NIBBLE);
    if (is_contended(run, strobe))
        FIND_ERROR(run, strobe->fall,
                   "Some data lines are unknown (x) during a read, and some are not: the host drives them "
                   "against the panel. Release them (z) whenever R/W is high.");
}

static ON_EVENT(follow_status)
{
    struct state *state = run->state;
    uint8_t status = event->status->byte;
    if (run->options->backpack.present || run->options->live || run->panel->graphic || state->differed ||
        !run->inference->rhythm.written || !knows(run, FACT_ADDRESS) || status & STATUS_BUSY ||
        abs(status - run->model->characters.address) <= 1) /* the counter moves late */
        return;
    if (!state->echoes)
        state->first_echo = event->status->fall;
    state->echoes += state->echoes < COUNT_CAP;
}

static AT_END(judge_echoes)
{
    const struct state *state = run->state;
    if (state->differed || state->echoes < (is_test_bench(run) ? 1 : 2))
        return;
    run->findings->untested[PARAM_BUSY] = "the busy flag was not the panel's";
    FIND(run, is_test_bench(run) ? SEVERITY_ERROR : SEVERITY_WARNING, state->first_echo,
         "Every read gives back what the host last wrote, and not the panel's address: the host still drives "
         "the data lines%s. So its busy flag means nothing, and a panel that answers would fight it. Release "
         "the lines whenever R/W is high.",
         is_test_bench(run) ? "" : ", or nothing answers");
}

const struct rule read_conflict_rule = {
    .name = "read-conflict",
    .meaning =
        "The host drives the data lines during a read: they are partly x, or every read gives back the "
        "last write",
    .cure = "Release them whenever R/W is high",
    .certain = true,
    .scope = SCOPE_PARALLEL,
    .state_size = sizeof(struct state),
    .on = {[EVENT_READ_STROBE] = follow_strobe, [EVENT_STATUS] = follow_status},
    .at_end = judge_echoes,
};
