#include "check/graphic/stored_dots.h"
#include "check/panel/blank_glass.h"

static AT_END(judge)
{
    const struct pages *pages = &run->model->pages;
    const struct page_chip *chip = page_chip_of(run->model);
    bool has_picture = stored_dots(run).dark_shown;
    if (start_is_unfinished(run))
        note_unfinished_start(run);
    else if (pages->powered_down && (has_picture || pages->shows_ram))
        FIND_WARNING(run, end, "The glass is blank because the controller is powered down. %s",
                     chip->to_wake);
    else if (!pages->shows_ram && pages->inverse && has_picture)
        FIND_WARNING(
            run, end,
            "The glass is all %s because the driver has switched all dots on. RAM holds a picture; %s",
            run->panel->chip->lights ? "lit" : "dark", chip->to_show);
    else if (!pages->shows_ram && has_picture)
        FIND_WARNING(run, end, "The glass is %s because the display %s. RAM holds a picture; %s",
                     empty_look(run),
                     run->history->was_on ? "has been switched off" : "was never switched on", chip->to_show);
}

const struct rule dots_display_off_rule = {
    .name = "display-off",
    .meaning = "At the end, RAM holds a picture, but the display is off, powered down or has all dots on",
    .cure = "Switch it on, as the message says",
    .certain = true,
    .scope = SCOPE_DOTS,
    .at_end = judge,
};
