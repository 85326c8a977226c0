#include "check/graphic/stored_dots.h"

static ON_EVENT(follow_write)
{
    bool *drawn_upright = run->state;
    *drawn_upright |= event->step->instruction.operation == OP_WRITE && pages_are_upright(run->model);
}

static AT_END(judge)
{
    const bool *drawn_upright = run->state;
    const struct pages *pages = &run->model->pages;
    if (!glass_shows_ram(run) || pages_are_upright(run->model))
        return;
    if (stored_dots(run).dark_shown && !*drawn_upright)
        FIND_WARNING(run, end,
                     "The picture is mirrored: MX=%d and MY=%d, but this glass needs MX=%d and MY=%d. Every "
                     "Function Set writes both, also one that only changes H.",
                     pages->mirror_x, pages->mirror_y, run->panel->mirror_x, run->panel->mirror_y);
    else
        NOTE(run, "geometry", "The picture is mirrored at the end: MX=%d and MY=%d.", pages->mirror_x,
             pages->mirror_y);
}

const struct rule mirrored_rule = {
    .name = "mirrored",
    .meaning = "MX or MY never suited the glass while it was drawn",
    .cure = "Keep both in every Function Set",
    .scope = SCOPE_DOTS,
    .state_size = sizeof(bool),
    .on[EVENT_STEP] = follow_write,
    .at_end = judge,
};
