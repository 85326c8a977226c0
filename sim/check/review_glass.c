/* Why a character panel's glass is blank at the end, and whether any panel's LCD voltage suits it. */
#include "check/review.h"
#include "model/character/characters.h"

struct settings {
    char text[200];
};

static struct settings drive_settings(const struct model *model)
{
    struct settings settings = {""};
    const struct character_chip *chip = &model->character;
    if (model->panel->graphic)
        APPEND(settings.text, "VOP %d in the %s range gives", model->graphic.vop,
               model->graphic.high_range ? "high" : "low");
    else
        APPEND(settings.text,
               "Booster %s, follower %s at ratio step %d and contrast %d, from a %s supply, give",
               chip->booster ? "on" : "off", chip->follower ? "on" : "off", chip->ratio, chip->contrast,
               VOLTS(model->panel->supply_mv));
    APPEND(settings.text, " an LCD voltage of %s; the glass wants %s", VOLTS(model_drive_mv(model)),
           VOLTS(model->panel->lcd_mv));
    return settings;
}

static const char *drive_cure(const struct model *model, bool too_low)
{
    if (model->panel->graphic)
        return "Set the range (0x04 or 0x05, with H=0) and VOP (0x80 plus its value, with H=1).";
    if (too_low && !model->character.booster && model->panel->supply_mv < model->panel->lcd_mv)
        return "Switch the booster on (0x54 plus the contrast's two high bits, in instruction table 1).";
    return "These values depend on the supply: check it, and write both halves of the contrast.";
}

static void report_no_drive(const struct review *review, struct check *check, ps_t end)
{
    if (check->panel->graphic)
        FIND_WARNING(&check->findings, RULE_LCD_VOLTAGE, end,
                     "The glass is blank because V0 is not set, so the charge pump is off. %s",
                     drive_cure(&check->model, true));
    else
        FIND_WARNING(&check->findings, RULE_LCD_VOLTAGE, end,
                     "The glass is blank because there is no LCD voltage: %s. In instruction table 1 (0x39), "
                     "set the contrast, the booster and the follower; 0x70 0x56 0x6C suits 3.3 V.",
                     review->seen & OP_BIT(OP_FOLLOWER) ? "the follower is off"
                     : check->origin != ORIGIN_RESET
                         ? "the booster and follower were never set, unless before the capture began"
                         : "the booster and follower were never set");
}

void review_drive(const struct review *review, struct check *check, bool meant_to_show, ps_t end)
{
    const struct model *model = &check->model;
    enum drive drive = model_drive(model);
    unsigned setters = check->panel->graphic ? OP_BIT(OP_V0) | OP_BIT(OP_V0_RANGE)
                                             : OP_BIT(OP_POWER) | OP_BIT(OP_FOLLOWER) | OP_BIT(OP_CONTRAST);
    /* A capture that starts late shows too few of the settings to judge them. */
    if (!starts_from_reset(check) && (review->seen & setters) != setters && drive != DRIVE_OFF)
        return;

    if (drive == DRIVE_OFF && meant_to_show)
        report_no_drive(review, check, end);
    else if (drive == DRIVE_FAR_TOO_LOW || drive == DRIVE_FAR_TOO_HIGH)
        FIND_WARNING(&check->findings, RULE_LCD_VOLTAGE, end, "%s, so %s. %s", drive_settings(model).text,
                     drive == DRIVE_FAR_TOO_LOW ? "it is blank" : "it is too dark to read",
                     drive_cure(model, drive == DRIVE_FAR_TOO_LOW));
    else if (review->seen & setters)
        NOTE(&check->findings, TOPIC_DRIVE, "%s%s.", drive_settings(model).text,
             drive == DRIVE_LOW    ? ", so it is faint"
             : drive == DRIVE_HIGH ? ", so it is dark"
                                   : "");
}

struct census {
    int stored, on_second_line, in_window; /* characters other than spaces */
};

static struct census count_characters(const struct model *model)
{
    struct census census = {0};
    for (int address = 0, row, column; address < DDRAM_ADDRESSES; address++) {
        if (model->character.ddram[address] == ' ')
            continue;
        census.stored++;
        if (character_cell_of(model, (uint8_t)address, &row, &column))
            census.in_window++;
        else
            census.on_second_line += address >= SECOND_LINE;
    }
    return census;
}

void note_unfinished_start(struct check *check)
{
    NOTE(&check->findings, TOPIC_BLANK,
         "The glass is blank because the input ends in mid-traffic, before the display is switched on.");
}

static void report_display_off(const struct review *review, struct check *check, ps_t end)
{
    if (review->was_on)
        FIND_WARNING(&check->findings, RULE_DISPLAY_OFF, end,
                     "The glass is blank because the display was switched off at %s. DDRAM still holds the "
                     "text; Display Control 0x0C shows it again.",
                     MOMENT(review->switched_off_at));
    else if (review->cut_off)
        note_unfinished_start(check);
    else
        FIND_WARNING(&check->findings, RULE_DISPLAY_OFF, end,
                     "The glass is blank because the display was never switched on. DDRAM holds text; send "
                     "Display Control 0x0C after the initialisation.");
}

static void review_lines(const struct review *review, struct check *check, struct census census, ps_t end)
{
    const struct model *model = &check->model;
    struct instruction last = review->last.instruction;
    bool resynchronising = last.operation == OP_FUNCTION_SET && check->panel->bus == BUS_PARALLEL &&
                           ((last.byte & 0xf0) == 0x30 || last.byte == 0x20) &&
                           end - review->last.time < LONGEST_WAKE_WAIT;
    bool line_is_dark = census.on_second_line && !model->character.two_lines &&
                        character_needs_two_lines(check->panel) && !character_is_double_height(model);
    if (line_is_dark && resynchronising)
        NOTE(&check->findings, TOPIC_BLANK,
             "The text at 0x40 and above does not show, because the last Function Set (0x%02X) chose one "
             "line. That is no fault if the input ends inside a resynchronisation.",
             last.byte);
    else if (line_is_dark)
        FIND_WARNING(&check->findings, RULE_ONE_LINE_MODE, end,
                     "The text at 0x40 and above does not show, because the controller is in one-line mode. "
                     "Send Function Set with N=1 (0x%02X).",
                     model->character.eight_bit ? 0x38 : 0x28);

    int shift = model->character.shift % character_line_length(model);
    bool knows_all_text = starts_from_reset(check) || review->seen & OP_BIT(OP_CLEAR);
    if (shift && knows_all_text && census.stored && !census.in_window)
        FIND_WARNING(&check->findings, RULE_HIDDEN_TEXT, end,
                     "The glass is blank because the display is shifted left by %d, which leaves all the "
                     "text outside the window. %s",
                     shift,
                     model->character.shift_on_write ? "The entry mode shifts at each write; 0x06 does not."
                                                     : "Return Home (0x02) undoes the shift.");
    if (shift)
        NOTE(&check->findings, TOPIC_SHIFT,
             "The display is shifted left by %d: column 1 shows address 0x%02X. Each line of %d rotates by "
             "itself.",
             shift, shift, character_line_length(model));
}

void review_character_glass(const struct review *review, struct check *check, ps_t end)
{
    const struct character_chip *chip = &check->model.character;
    struct census census = count_characters(&check->model);
    review_drive(review, check, (census.stored && !review->cut_off) || chip->display_on, end);
    if (census.stored && !chip->display_on)
        report_display_off(review, check, end);
    review_lines(review, check, census, end);
    if (!census.stored)
        NOTE(&check->findings, TOPIC_BLANK, "The glass shows no text because %s%s.",
             review->text.ever_written ? "it was cleared, and nothing was written since"
                                       : "none was written to DDRAM",
             chip->display_on ? "" : "; the display is also off");
}
