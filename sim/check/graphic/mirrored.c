#include "check/graphic/stored_dots.h"

struct state {
    bool drawn_upright;
    bool written_mirror_x; /* at the last write */
};

static ON_EVENT(follow_write)
{
    struct state *state = run->state;
    if (event->step->instruction.operation != OP_WRITE)
        return;
    state->drawn_upright |= pages_are_upright(run->model);
    state->written_mirror_x = run->model->pages.mirror_x;
}

static AT_END(judge)
{
    const struct state *state = run->state;
    const struct pages *pages = &run->model->pages;
    const struct panel *panel = run->panel;
    const struct page_chip *chip = page_chip_of(run->model);
    if (!glass_shows_ram(run) || !chip->mirror_x[0])
        return;
    bool x = chip->mirrors_writes && run->history->seen & OP_BIT(OP_WRITE) ? state->written_mirror_x
                                                                           : pages->mirror_x,
         y = pages->mirror_y;
    bool across = x != panel->mirror_x, down = y != panel->mirror_y,
         has_picture = stored_dots(run).dark_shown;
    if (!across && !down)
        return;
    if (across && x != pages->mirror_x && has_picture)
        FIND_WARNING(run, end,
                     "The picture is mirrored: %s came after it, and only decides where later bytes go. Send "
                     "it before the picture.",
                     chip->mirror_x[pages->mirror_x]);
    else if (across && down && chip->mirrors_writes)
        NOTE(run, "geometry",
             "The picture is turned by 180 degrees, which suits a module that is mounted so: %s and %s, "
             "where %s and %s are upright.",
             chip->mirror_x[x], chip->mirror_y[y], chip->mirror_x[!x], chip->mirror_y[!y]);
    else if (has_picture && !state->drawn_upright)
        FIND_WARNING(run, end, "The picture is mirrored: %s and %s, but %s needs %s and %s. %s%s",
                     chip->mirror_x[x], chip->mirror_y[y],
                     panel->any_wiring ? "a usual module" : "this glass", chip->mirror_x[panel->mirror_x],
                     chip->mirror_y[panel->mirror_y], chip->mirror_trap,
                     panel->any_wiring ? " If yours is wired so, describe it in a panel file." : "");
    else
        NOTE(run, "geometry", "The picture is mirrored at the end: %s and %s.", chip->mirror_x[x],
             chip->mirror_y[y]);
}

const struct rule mirrored_rule = {
    .name = "mirrored",
    .meaning = "The order of the columns or of the rows never suited the glass while it was drawn",
    .cure = "Set both, before the picture; the message gives the codes",
    .scope = SCOPE_DOTS,
    .state_size = sizeof(struct state),
    .on[EVENT_STEP] = follow_write,
    .at_end = judge,
};
