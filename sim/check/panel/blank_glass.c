#include "check/panel/blank_glass.h"

void judge_lcd_voltage(const struct run *run, ps_t end)
{
    enum lcd_level level = model_lcd_level(run->model);
    unsigned setters = model_lcd_setters(run->model), sent = run->history->seen & setters;
    /* A capture that starts late shows too few of the settings to judge them. */
    if (!starts_from_reset(run) && sent != setters && level != LCD_LEVEL_OFF)
        return;

    if (level == LCD_LEVEL_FAR_TOO_LOW || level == LCD_LEVEL_FAR_TOO_HIGH)
        FIND_WARNING(run, end, "%s, so %s. %s", model_lcd_settings(run->model).text,
                     level == LCD_LEVEL_FAR_TOO_LOW ? "it is blank" : "it is too dark to read",
                     model_lcd_how_to_set(run->model, level == LCD_LEVEL_FAR_TOO_LOW));
    else if (sent)
        NOTE(run, "drive", "%s%s.", model_lcd_settings(run->model).text,
             level == LCD_LEVEL_LOW    ? ", so it is faint"
             : level == LCD_LEVEL_HIGH ? ", so it is dark"
                                       : "");
}

void note_unfinished_start(const struct run *run)
{
    NOTE(run, "blank",
         "The glass is blank because the input ends in mid-traffic, before the display is switched on.");
}
