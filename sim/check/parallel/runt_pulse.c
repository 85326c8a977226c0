#include "check/rule.h"

enum { RUNT_RATIO = 4 };

struct state {
    ps_t last_rise, last_width, shortest;
    bool last_was_whole, last_was_short;
};

static ON_EVENT(start)
{
    ((struct state *)run->state)->shortest = NEVER;
}

/* A runt is far shorter than every pulse before it, and than the one after. */
static ON_EVENT(judge)
{
    struct state *state = run->state;
    if (run->options->untimed || run->options->backpack.present)
        return;
    uint64_t earlier = run->inference->rhythm.strobes - 1;
    ps_t width = event->strobe->fall - event->strobe->rise, last_width = state->last_width;
    ps_t doubt = run->options->sample_period;
    bool after_runt = state->last_was_short && (last_width + doubt) * RUNT_RATIO <= width;
    if (after_runt &&
        meter_verdict(run->meter, last_width - run->meter->gauges[PARAM_PWEH].min) == VERDICT_BROKEN)
        findings_promote(run->findings, parameter_symbol(PARAM_PWEH));
    else if (after_runt)
        FIND_WARNING(run, state->last_rise,
                     "A runt pulse on E: %s, where the others last %s or more. The controller takes it as a "
                     "strobe. %s",
                     SPAN(last_width), SPAN(state->shortest),
                     is_test_bench(run) ? "Drive E straight from a flip-flop."
                                        : "Look for noise on E: shorten the wire, and add a pull-down.");
    if (state->last_was_whole && !after_runt && last_width < state->shortest)
        state->shortest = last_width;
    state->last_was_short = earlier >= WAKE_UP_STROBES && event->strobe->whole && width <= US(2) + doubt &&
                            (width + doubt) * RUNT_RATIO <= state->shortest;
    state->last_rise = event->strobe->rise;
    state->last_width = width;
    state->last_was_whole = event->strobe->whole;
}

const struct rule runt_pulse_rule = {
    .name = "runt-pulse",
    .meaning = "One pulse on E is far shorter than the rest, though legal",
    .cure = "Shorten E's wire; add a pull-down",
    .scope = SCOPE_PARALLEL,
    .state_size = sizeof(struct state),
    .on = {[EVENT_START] = start, [EVENT_STROBE] = judge},
};
