#include "check/rule.h"

static AT_END(judge)
{
    const struct parallel_bus *lower = (const struct parallel_bus *)run->lower_half;
    if (!lower || lower->monitor.strobes || !run->device->writes)
        return;
    if (!run->options->backpack.present && !(run->options->wired & PIN_BIT(PIN_E2)))
        NOTE(run, "blank", "The input does not show E2, so rows 3 and 4 are drawn blank.");
    else if (starts_from_reset(run) && run->history->seen & OP_BIT(OP_WRITE))
        FIND_ERROR(run, end,
                   "E2 never pulses, so the second controller is never initialised, and rows 3 and 4 stay "
                   "blank or show blocks. Each half of this panel needs its own start-up, Clear and glyphs: "
                   "E serves rows 1 and 2, E2 rows 3 and 4.");
    else
        NOTE(run, "blank", "E2 does not pulse in this input, so rows 3 and 4 are drawn blank.");
}

const struct rule second_enable_rule = {
    .name = "second-enable",
    .meaning =
        "A panel with two controllers, such as a 40x4, is started and written through only the first E",
    .cure = "Start and write each half through its own E",
    .certain = true,
    .scope = SCOPE_PARALLEL,
    .at_end = judge,
};
