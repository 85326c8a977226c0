/* Where to look when a recording's traffic has no fault. */
#include "check/rule.h"

static AT_END(note_what_is_left)
{
    if (run->options->live || !run->device->writes)
        return;
    if (!bus_backlight_is_on(run->buses[run->panel->bus]))
        NOTE(run, "backlight",
             "The backlight is off at the end. Light text on a dark glass cannot be read without it.");
    if (!findings_blame_anything(run->findings))
        NOTE(run, "clean",
             "The traffic is clean, and the screen is what it asks for. If the real glass differs, look at "
             "what a logic capture cannot show: the supply (this panel wants %s), the contrast, and whether "
             "the host's high level is high enough for the panel.",
             VOLTS(run->panel->supply_mv));
}

const struct rule clean_rule = {.scope = SCOPE_EXECUTION, .at_end = note_what_is_left};
