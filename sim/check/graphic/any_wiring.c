#include "check/graphic/stored_dots.h"

static AT_END(note_wiring)
{
    const struct panel *panel = run->panel;
    const struct page_chip *chip = page_chip_of(run->model);
    if (panel->any_wiring && chip->mirror_x[0])
        NOTE(run, "geometry",
             "Modules with this chip differ. The glass is %s upright with %s and %s, from column %d. To have "
             "that checked, name the module or give a panel file.",
             run->options->live ? "taken to be" : "taken from the traffic to be",
             chip->mirror_x[panel->mirror_x], chip->mirror_y[panel->mirror_y], panel->column_offset);
}

const struct rule any_wiring_rule = {.scope = SCOPE_DOTS, .at_end = note_wiring};
