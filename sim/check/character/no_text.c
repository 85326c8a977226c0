/* Says why DDRAM is empty at the end. */
#include "check/character/stored_text.h"

static AT_END(explain)
{
    if (!stored_text(run->model).count && !run->findings->shows_blocks && !run->established->adrift.count)
        NOTE(run, "blank", "The glass shows no text because %s%s.",
             run->history->text_written            ? "it was cleared, and nothing was written since"
             : run->device->origin == ORIGIN_RESET ? "none was written to DDRAM"
                                                   : "none was written to DDRAM in this capture",
             run->model->characters.display_on ? "" : "; the display is also off");
}

const struct rule no_text_rule = {.scope = SCOPE_CHARACTERS, .at_end = explain};
