#include "check/graphic/stored_dots.h"

static AT_END(judge)
{
    int unwritten = stored_dots(run).unwritten;
    if (unwritten && glass_shows_ram(run) && run->device->origin == ORIGIN_RESET)
        FIND_WARNING(run, end,
                     "%d bytes of the glass were never written since the reset, and show random dots: this "
                     "chip has no Clear. Write every page before switching the display on.",
                     unwritten);
}

const struct rule undefined_pages_rule = {
    .name = "undefined-ram",
    .meaning = "At the end, the glass shows RAM that was never written",
    .cure = "Clear every page",
    .certain = true,
    .scope = SCOPE_DOTS,
    .at_end = judge,
};
