#include "check/rule.h"

static AT_END(judge)
{
    const struct limit *wait = &run->panel->timing.limits[PARAM_POWER_ON_WAIT];
    const struct transcript *writes = &run->inference->transcript;
    ps_t first = writes->writes[0].time;
    if (writes->count && is_test_bench(run) && !run->options->untimed && !run->inference->start &&
        !(run->options->wired & PIN_BIT(PIN_POWER)) && starts_from_reset(run) && first < wait->min)
        FIND_WARNING(
            run, first,
            "The simulation writes to the panel %s after time 0, and a panel ignores all that it gets "
            "for %s after power-on. Wait that long first, unless something else does, such as the "
            "loading of an FPGA. Say when the panel got its supply with --power-on, which may be "
            "negative.",
            SPAN(first), SPAN(wait->min));
}

const struct rule early_start_rule = {
    .name = "init-wait",
    .meaning = "A simulation that does not show power-on starts the panel up too soon after time 0",
    .cure = "Wait first, or give `--power-on`",
    .scope = SCOPE_EXECUTION,
    .bearing = BEARING_MARGIN,
    .at_end = judge,
};
