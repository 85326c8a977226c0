#include "check/character/stored_text.h"
#include "check/panel/blank_glass.h"

static ON_EVENT(judge_booster)
{
    struct instruction instruction = event->step->instruction;
    int64_t most_mv = run->panel->timing.booster_max_mv;
    if (instruction.operation == OP_POWER && (instruction.byte & 0x04) && most_mv &&
        run->panel->supply_mv > most_mv)
        FIND_WARNING(run, event->time,
                     "0x%02X switches the booster on, but it takes %s at most and the supply is %s. These "
                     "are settings for a lower supply: switch the booster off and lower the contrast; 0x73 "
                     "0x51 suits 5 V.",
                     instruction.byte, VOLTS(most_mv), VOLTS(run->panel->supply_mv));
}

static bool is_dark_at_the_ceiling(const struct run *run)
{
    return starts_from_reset(run) && model_lcd_level(run->model) == LCD_LEVEL_HIGH &&
           model_lcd_mv(run->model) == 2 * run->panel->supply_mv - run->panel->headroom_mv;
}

static AT_END(judge)
{
    if (is_dark_at_the_ceiling(run)) {
        FIND_WARNING(run, end, "%s, so it is dark. Lower the contrast or the follower's ratio.",
                     model_lcd_settings(run->model).text);
        return;
    }
    bool meant_to_show =
        (stored_text(run->model).count && !run->history->cut_off) || run->model->characters.display_on;
    if (lacks_start_up(run) && run->history->text_written)
        return;
    if (model_lcd_level(run->model) != LCD_LEVEL_OFF || !meant_to_show)
        judge_lcd_voltage(run, end);
    else
        FIND_WARNING(run, end,
                     "The glass is blank because there is no LCD voltage: %s. In instruction table 1 (0x39), "
                     "set the contrast, the booster and the follower; 0x70 0x56 0x6C suits 3.3 V.",
                     run->history->seen & OP_BIT(OP_FOLLOWER) ? "the follower is off"
                     : run->device->origin != ORIGIN_RESET
                         ? "the booster and follower were never set, unless before the capture began"
                         : "the booster and follower were never set");
}

const struct rule follower_voltage_rule = {
    .name = "lcd-voltage",
    .meaning = "At the end, the LCD voltage is off; or, at this bias and duty, dark dots get no more than "
               "clear ones should (drawn blank), or clear ones as much as dark ones should. Or the booster "
               "is on above its supply range, or leaves no headroom",
    .cure = "Set booster, follower and both halves of the contrast for your supply",
    .scope = SCOPE_CHARACTERS,
    .on[EVENT_ORDER] = judge_booster,
    .at_end = judge,
};
