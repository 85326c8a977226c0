#include "check/rule.h"

static AT_END(judge)
{
    if (run->options->untimed)
        FIND_WARNING(
            run, 0,
            "The input has no time base, so no wait or pulse was checked, and a byte that a real panel "
            "would lose is shown as taken. Give --time-unit or --sample-rate.");
}

const struct rule no_time_base_rule = {
    .name = "no-time-base",
    .meaning = "Nothing was timed, so a strict run does not pass",
    .cure = "Give `--time-unit` or `--sample-rate`, or the design a `timescale`",
    .certain = true,
    .scope = SCOPE_ANY,
    .bearing = BEARING_INPUT,
    .at_end = judge,
};
