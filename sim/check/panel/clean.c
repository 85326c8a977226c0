/* Where to look when a recording's traffic has no fault. */
#include "check/rule.h"
#include "model/lcd_voltage.h"

/* Whether nothing else may explain a wrong glass, or keep a fault from being seen. */
static bool nothing_is_open(const struct findings *findings)
{
    static const char *const doubts[] = {"blocks", "no-clear", "lines", "unseen"};
    for (size_t i = 0; i < COUNT_OF(doubts); i++)
        if (findings_have_note(findings, doubts[i]))
            return false;
    for (size_t i = 0; i < findings->count; i++)
        if (findings->list[i].bearing == BEARING_INPUT)
            return false;
    return true;
}

static struct description what_is_left(const struct run *run)
{
    struct description words = {""};
    if (run->options->simulated) {
        APPEND(words.text,
               "what a simulation leaves out: the pin constraints, the real clock's rate, and the "
               "design's reset");
        return words;
    }
    APPEND(words.text, "what %s: the supply (this panel wants %s), ",
           run->options->in_volts ? "the probes were not on" : "a logic capture cannot show",
           VOLTS(run->panel->supply_mv));
    if (model_lcd_mv(run->model) > run->panel->supply_mv)
        APPEND(words.text, "the booster's capacitors, ");
    else if (!model_lcd_setters(run->model))
        APPEND(words.text, "the contrast, ");
    APPEND(words.text, "and whether %s",
           run->options->backpack.present ? "the backpack's pins are in this order"
           : run->options->in_volts       ? "every wire reaches the panel"
                                          : "the host's high level is high enough for the panel");
    return words;
}

static AT_END(note_what_is_left)
{
    if (run->options->live || !run->device->writes || run->inference->misfit.kind)
        return;
    if (!bus_backlight_is_on(run->buses[run->panel->bus]))
        NOTE(run, "backlight",
             "The backlight is off at the end. Light text on a dark glass cannot be read without it.");
    if (findings_blame_anything(run->findings) || !nothing_is_open(run->findings))
        return;
    if (run->device->origin == ORIGIN_RUNNING)
        NOTE(run, "unseen",
             "What was seen has no fault, but no start-up was seen, and most faults are there. If the real "
             "glass is "
             "blank or shows blocks, capture from power-on; if this capture does that, give --power-on.");
    else
        NOTE(run, "clean",
             "The traffic is clean, and the screen is what it asks for. If the real glass differs, look at "
             "%s.",
             what_is_left(run).text);
}

const struct rule clean_rule = {.scope = SCOPE_EXECUTION, .at_end = note_what_is_left};
