#include "check/rule.h"

/* Fewer than a start-up has. */
enum { FEW_PULSES = 4, FEW_BACKPACK_PULSES = 8 };

static void judge_one_chip(const struct run *run, ps_t end)
{
    const struct backpack *backpack = &run->options->backpack;
    if (parallel_of(run)->other_pulses < (backpack->present ? FEW_BACKPACK_PULSES : FEW_PULSES))
        return;
    if (backpack->present)
        FIND_AS(
            run, 0, BEARING_INPUT, SEVERITY_WARNING, end,
            "R/W pulses while E rests, as the second E of a 40x4 does, but this panel has one controller. "
            "If yours has two, give --size 40x4: until then, rows 3 and 4 are neither checked nor drawn.");
    else
        FIND_AS(
            run, 0, BEARING_INPUT, SEVERITY_WARNING, end,
            "E2 pulses, but this panel has one controller, so that traffic was neither checked nor drawn. "
            "Give --size 40x4; or --map e2=none if it is for another display.");
}

static AT_END(judge)
{
    if (!run->lower_half && !run->options->is_lower_half)
        judge_one_chip(run, end);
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
    .meaning = "A panel with two controllers, such as a 40x4, is started and written through only the first "
               "E; or a second E pulses, and the panel has one controller",
    .cure = "Start and write each half through its own E, and give `--size`",
    .certain = true,
    .scope = SCOPE_PARALLEL,
    .at_end = judge,
};
