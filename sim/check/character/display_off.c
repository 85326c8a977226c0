#include "check/character/stored_text.h"
#include "check/panel/blank_glass.h"

static AT_END(judge)
{
    if (run->model->characters.display_on || !stored_text(run->model).count || lacks_start_up(run))
        return;
    if (run->history->was_on)
        FIND_WARNING(run, end,
                     "The glass is blank because the display was switched off at %s. DDRAM still holds the "
                     "text; Display Control 0x0C shows it again.",
                     MOMENT(run->history->switched_off_at));
    else if (run->history->cut_off)
        note_unfinished_start(run);
    else
        FIND_WARNING(run, end,
                     "The glass is blank because the display was never switched on%s. DDRAM holds text; send "
                     "Display Control 0x0C after the initialisation.",
                     run->device->origin == ORIGIN_RESET ? "" : " in this capture");
}

const struct rule text_display_off_rule = {
    .name = "display-off",
    .meaning = "At the end, DDRAM holds text, but the display is off",
    .cure = "Display Control 0x0C",
    .certain = true,
    .scope = SCOPE_CHARACTERS,
    .at_end = judge,
};
