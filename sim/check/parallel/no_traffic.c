#include "check/rule.h"

static AT_END(judge)
{
    const struct rhythm *rhythm = &run->inference->rhythm;
    bool backpack_is_idle = i2c_of(run) && !i2c_of(run)->panel_bytes; /* which its own rule reports */
    if (rhythm->reads && !is_test_bench(run))
        NOTE(run, "reads",
             "In %llu strobe%s the panel drives the data lines, at its own supply of %s. %s host that does "
             "not tolerate that needs a level shifter.",
             (unsigned long long)rhythm->reads, PLURAL(rhythm->reads), VOLTS(run->panel->supply_mv),
             run->options->in_volts ? "A" : "A logic capture cannot show levels: a");
    if (!run->device->writes && !backpack_is_idle)
        FIND_ERROR(run, end, "Nothing was written to the panel: %s",
                   run->options->host ? run->options->host->idle_advice
                   : rhythm->reads    ? "every strobe has R/W high. Ground R/W, or drive it low for a write."
                   : rhythm->strobes || parallel_of(run)->monitor.strobes
                       ? "E pulses, but there is not one whole byte. Record for longer."
                   : is_test_bench(run)
                       ? "E never pulses. Check the design's clock and reset, the signal that E is mapped "
                         "to, and that the simulation outlasts the design's first wait."
                   : run->options->sample_period > run->meter->gauges[PARAM_PWEH].min
                       ? "E never pulses, or only between two samples. Sample faster, and check its wire, "
                         "the channel that it is mapped to, and that the recording covers the traffic."
                       : "E never pulses. Check its wire, the channel or output that it is "
                         "mapped to, and that the recording covers the traffic.");
}

const struct rule parallel_no_traffic_rule = {
    .name = "no-traffic",
    .meaning = "Not one whole byte was written",
    .cure = "Check E and R/W, the channels and the length of the recording",
    .certain = true,
    .scope = SCOPE_PARALLEL,
    .at_end = judge,
};
