#include "check/rule.h"

static ON_EVENT(judge)
{
    const struct model *model = run->model;
    struct instruction instruction = event->step->instruction;
    if (!model->pages.scrolling)
        return;
    if (instruction.operation == OP_WRITE)
        FIND_WARNING(run, event->time,
                     "RAM was written while the chip was scrolling, which the datasheet forbids: the picture "
                     "may be damaged. Stop the scrolling (0x2E), and then write it afresh.");
    else if (instruction.operation == OP_SCROLL && model->unfinished.row)
        FIND_WARNING(run, event->time,
                     "%s came while the chip was scrolling, which the datasheet forbids. Stop the scrolling "
                     "(0x2E) first.",
                     instruction_name(instruction));
}

static AT_END(note_scrolling)
{
    if (run->model->pages.scrolling)
        NOTE(run, "shift",
             "The chip is scrolling at the end. How far it has come is worked out from its oscillator's "
             "typical rate.");
}

const struct rule scrolling_rule = {
    .name = "scrolling",
    .meaning = "RAM or the scrolling's set-up was written while the chip was scrolling",
    .cure = "Stop it first, and write the picture again",
    .certain = true,
    .bearing = BEARING_MARGIN,
    .scope = SCOPE_DOTS,
    .on[EVENT_STEP] = judge,
    .at_end = note_scrolling,
};
