#include "check/graphic/stored_dots.h"
#include "check/panel/blank_glass.h"

static AT_END(judge)
{
    const struct pages *pages = &run->model->pages;
    bool has_picture = stored_dots(run).dark_shown;
    if (start_is_unfinished(run))
        note_unfinished_start(run);
    else if (pages->powered_down && (has_picture || pages->shows_ram))
        FIND_WARNING(run, end,
                     "The glass is blank because the controller is powered down. Send Function Set with PD=0 "
                     "(0x%02X).",
                     0x20 | run->panel->mirror_x << 4 | run->panel->mirror_y << 3);
    else if (!pages->shows_ram && has_picture)
        FIND_WARNING(run, end, "The glass %s. RAM holds a picture; Display Control 0x0C, with H=0, shows it.",
                     pages->inverse         ? "is all dark because Display Control has all dots on"
                     : run->history->was_on ? "is blank because Display Control has blanked it"
                                            : "is blank because the display was never switched on");
}

const struct rule dots_display_off_rule = {
    .name = "display-off",
    .meaning = "At the end, RAM holds a picture, but the display is off, powered down or all dark",
    .cure = "Display Control 0x0C",
    .certain = true,
    .scope = SCOPE_DOTS,
    .at_end = judge,
};
