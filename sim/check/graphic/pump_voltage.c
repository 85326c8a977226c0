#include "check/graphic/stored_dots.h"
#include "check/panel/blank_glass.h"

static AT_END(judge)
{
    struct stored_dots dots = stored_dots(run);
    if (!dots.dark_shown && !dots.dark_hidden)
        NOTE(run, "blank", "No dot is set in RAM.");
    if (start_is_unfinished(run) || run->model->pages.powered_down)
        return;
    if (model_lcd_level(run->model) == LCD_LEVEL_OFF && (dots.dark_shown || run->model->pages.shows_ram))
        FIND_WARNING(run, end, "The glass is %s because %s. %s", empty_look(run),
                     run->history->seen & model_lcd_setters(run->model)
                         ? "the charge pump is off"
                         : "the charge pump was never switched on",
                     model_lcd_how_to_set(run->model, true));
    else if (!run->panel->chip->lights)
        judge_lcd_voltage(run, end);
}

const struct rule pump_voltage_rule = {
    .name = "lcd-voltage",
    .meaning = "At the end, the LCD voltage is off; or, at this bias and duty, dark dots get no more than "
               "clear ones should (drawn blank), or clear ones as much as dark ones should",
    .cure = "Switch the pump on, and set the voltage for this module",
    .scope = SCOPE_DOTS,
    .at_end = judge,
};
