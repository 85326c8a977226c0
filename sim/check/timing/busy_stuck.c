/* Polls of the busy flag: the wait before the first, and a flag that never clears. */
#include "check/rule.h"

struct state {
    bool polled; /* since the last instruction */
    bool is_set; /* at the last poll since then */
    ps_t set_since;
};

static ON_EVENT(start_afresh)
{
    *(struct state *)run->state = (struct state){0};
}

static void judge_set_flag(const struct run *run, ps_t time)
{
    struct state *state = run->state;
    const struct execution *last = &run->device->execution;
    ps_t longest = model_duration(run->model, OP_CLEAR, OSC_SLOW);
    if (!state->is_set)
        state->set_since = last->started ? last->since : time;
    /* Before the first instruction it may be the power-on reset. */
    ps_t allowed = longest + (last->started ? run->inference->speed.longest
                                            : run->meter->gauges[PARAM_POWER_ON_WAIT].min);
    if (time - state->set_since > allowed && !run->options->untimed)
        FIND_ERROR(run, time,
                   "The busy flag still reads 1 after %s, and no instruction takes over %s. D7 is probably "
                   "not driven by the panel: %s, release the data lines before reading, and give the poll a "
                   "time limit.",
                   SPAN(time - state->set_since), SPAN(longest),
                   is_test_bench(run)
                       ? "if the bench has no panel model, put an icelcd_parallel in it or use lcdrun"
                       : "check its supply and R/W");
}

static ON_EVENT(judge_poll)
{
    struct state *state = run->state;
    const struct status_read *status = event->status;
    if (run->device->execution.started && !state->polled)
        meter_span(run->meter, PARAM_POLL_WAIT, run->device->execution.since, status->rise,
                   PIN_BIT(PIN_E) | PIN_BIT(PIN_RW));
    state->polled = true;
    if (!status->known)
        return;
    if (status->byte & STATUS_BUSY)
        judge_set_flag(run, status->fall);
    state->is_set = status->byte & STATUS_BUSY;
}

const struct rule busy_stuck_rule = {
    .name = "busy-stuck",
    .meaning = "The busy flag reads 1 for longer than any instruction takes",
    .cure = "Check R/W and the supply, release the data lines, bound the poll",
    .certain = true,
    .scope = SCOPE_EXECUTION,
    .state_size = sizeof(struct state),
    .on = {[EVENT_RESTART] = start_afresh, [EVENT_BUSY] = start_afresh, [EVENT_STATUS] = judge_poll},
};
