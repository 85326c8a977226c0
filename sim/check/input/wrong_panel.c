#include "check/rule.h"

static AT_END(judge)
{
    const struct misfit *misfit = &run->inference->misfit;
    if (misfit->kind != MISFIT_CHIP)
        return;
    findings_set_aside(run->findings, NULL);
    run->findings->not_judged = "the traffic is for another chip";
    struct finding *finding = rule_count(run->rule, run->findings, SEVERITY_ERROR, misfit->time);
    APPEND(finding->message, "Nothing was checked. The traffic to 0x%02X fits %s, and not %s%s: %s. ",
           misfit->address, misfit->signature->name,
           run->options->backpack.present ? "a backpack with the " : "the ",
           run->options->backpack.present ? expander_type_of(run->options->backpack.chip)->name
                                          : run->panel->chip->name,
           misfit->signature->sign);
    APPEND(finding->message, "Check it with %s.", misfit->signature->options);
    APPEND(finding->message,
           " If your panel is at another address, give --address. If it is the one that you "
           "named, the driver is for another chip.");
}

const struct rule wrong_panel_rule = {
    .name = "wrong-panel",
    .meaning = "The traffic is meant for other hardware, which the message names, so nothing was checked",
    .cure = "Give the `--panel` that fits",
    .certain = true,
    .scope = SCOPE_ANY,
    .bearing = BEARING_INPUT,
    .at_end = judge,
};
