#include "check/panel/blank_glass.h"

/* Drivers are written for one supply, and the bus does not show which the panel has. */
static struct description other_supply(const struct run *run)
{
    enum { LOW_MV = 3300, HIGH_MV = 5000 };
    struct description words = {""};
    struct panel panel = *run->panel;
    struct model model = *run->model;
    panel.supply_mv = 2 * panel.supply_mv < LOW_MV + HIGH_MV ? HIGH_MV : LOW_MV;
    model.panel = &panel;
    enum lcd_level level = model_lcd_level(&model);
    bool boosts_too_much = panel.supply_mv == HIGH_MV && model_lcd_mv(&model) > HIGH_MV;
    if (!run->options->host && level >= LCD_LEVEL_LOW && level <= LCD_LEVEL_HIGH && !boosts_too_much)
        APPEND(words.text,
               "These settings suit a %s supply: if the panel has that, give --supply %s. Otherwise: ",
               VOLTS(panel.supply_mv), panel.supply_mv == HIGH_MV ? "5V" : "3.3V");
    return words;
}

void judge_lcd_voltage(const struct run *run, ps_t end)
{
    enum lcd_level level = model_lcd_level(run->model);
    bool sent = run->history->seen & model_lcd_setters(run->model);
    /* A capture that starts late shows too few of the settings to judge them. */
    if (!knows(run, FACT_DRIVE) && level != LCD_LEVEL_OFF)
        return;

    if (level == LCD_LEVEL_FAR_TOO_LOW || level == LCD_LEVEL_FAR_TOO_HIGH)
        FIND_WARNING(run, end, "%s, so %s. %s%s", model_lcd_settings(run->model).text,
                     level == LCD_LEVEL_FAR_TOO_LOW ? "it is blank" : "it is too dark to read",
                     other_supply(run).text,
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
