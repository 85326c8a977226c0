#include "model/character/extended_set.h"

#include "base/message.h"
#include "base/minmax.h"
#include "model/character/characters.h"

enum { BOOSTER, FOLLOWER, CONTRAST, RATIO };
enum { MOST_CONTRAST = 63 };

static int asked_mv(const struct model *model)
{
    static const int ratio_percent[] = {100, 125, 150, 180, 200, 250, 300, 375};
    const int *set = model->registers;
    if (!set[FOLLOWER])
        return 0;
    return (int)(model->panel->supply_mv * (set[CONTRAST] + 36) * ratio_percent[set[RATIO]] / 10000);
}

/* The datasheets promise no more than leaves the headroom under VOUT. */
static int lcd_mv(const struct model *model)
{
    const struct panel *panel = model->panel;
    return (int)smaller(asked_mv(model),
                        (model->registers[BOOSTER] ? 2 : 1) * panel->supply_mv - panel->headroom_mv);
}

static void describe_generator(const struct model *model, struct description *words)
{
    const int *set = model->registers;
    APPEND(words->text, "Booster %s, follower %s at ratio step %d and contrast %d, from a %s supply, ",
           ON_OFF(set[BOOSTER]), ON_OFF(set[FOLLOWER]), set[RATIO], set[CONTRAST],
           VOLTS(model->panel->supply_mv));
    if (asked_mv(model) > lcd_mv(model))
        APPEND(words->text, "ask for %s, but V0 must stay %s under VOUT, so they ", VOLTS(asked_mv(model)),
               VOLTS(model->panel->headroom_mv));
    APPEND(words->text, "give");
}

static const char *how_to_set(const struct model *model, bool too_low)
{
    if (too_low && !model->registers[BOOSTER] && model->panel->supply_mv < model->panel->lcd_mv)
        return "Switch the booster on (0x54 plus the contrast's two high bits, in instruction table 1).";
    return "These values depend on the supply: check it, and write both halves of the contrast.";
}

const struct chip_generator follower_generator = {
    OP_BIT(OP_POWER) | OP_BIT(OP_FOLLOWER) | OP_BIT(OP_CONTRAST), lcd_mv, describe_generator, how_to_set};

void extended_start(struct model *model, enum model_start start)
{
    const struct panel *panel = model->panel;
    int *set = model->registers;
    base_start(model, start);
    if (start != MODEL_RUNNING) {
        set[CONTRAST] = 32;
        set[RATIO] = 2;
        return;
    }
    model->bias = panel->bias;
    set[FOLLOWER] = true;
    set[BOOSTER] = panel->supply_mv < panel->lcd_mv;
    set[RATIO] = 4;
    while (set[CONTRAST] < MOST_CONTRAST && lcd_mv(model) < panel->lcd_mv)
        set[CONTRAST]++;
}

void extended_set_function(struct model *model, struct instruction instruction)
{
    base_set_function(model, instruction);
    model->table = instruction.byte % model->chip->tables;
}

void extended_set_bias(struct model *model, struct instruction instruction)
{
    model->bias = instruction.byte & 0x08 ? 4 : 5;
}

static void set_icon_address(struct model *model, struct instruction instruction)
{
    base_set_address(model, RAM_ICONS, instruction.byte & 0x0f);
}

static void set_power(struct model *model, struct instruction instruction)
{
    model->characters.icons_on = instruction.byte & 0x08;
    model->registers[BOOSTER] = instruction.byte >> 2 & 1;
    model->registers[CONTRAST] = (instruction.byte & 0x03) << 4 | (model->registers[CONTRAST] & 0x0f);
}

static void set_follower(struct model *model, struct instruction instruction)
{
    model->registers[FOLLOWER] = instruction.byte >> 3 & 1;
    model->registers[RATIO] = instruction.byte & 0x07;
}

static void set_contrast(struct model *model, struct instruction instruction)
{
    model->registers[CONTRAST] = (model->registers[CONTRAST] & 0x30) | (instruction.byte & 0x0f);
}

DESCRIBE(extended_describe_function)
{
    APPEND(words->text, "%s%s, instruction table %d",
           character_has_three_lines(after) ? "three lines"
           : after->characters.two_lines    ? "two lines"
                                            : "one line",
           after->characters.tall ? ", double height" : "", after->table);
}

static DESCRIBE(describe_contrast)
{
    APPEND(words->text, "contrast %d; V0 %s", after->registers[CONTRAST], VOLTS(lcd_mv(after)));
}

static DESCRIBE(describe_power)
{
    APPEND(words->text, "icons %s, booster %s, ", ON_OFF(after->characters.icons_on),
           ON_OFF(after->registers[BOOSTER]));
    describe_contrast(before, after, instruction, words);
}

static DESCRIBE(describe_follower)
{
    APPEND(words->text, "follower %s, ratio step %d; V0 %s", ON_OFF(after->registers[FOLLOWER]),
           after->registers[RATIO], VOLTS(lcd_mv(after)));
}

const struct chip_instruction extended_instructions[] = {
    EXTENDED_FUNCTION_SET(0xe0, 0x20, NULL),
    {"Set Icon Address", TABLE(1), 0xf0, 0x40, OP_ICON_ADDRESS, set_icon_address, base_describe_address,
     NULL},
    {"Power, Icon and Contrast Set", TABLE(1), 0xf0, 0x50, OP_POWER, set_power, describe_power, NULL},
    {"Follower Control", TABLE(1), 0xf0, 0x60, OP_FOLLOWER, set_follower, describe_follower, NULL},
    {"Contrast Set", TABLE(1), 0xf0, 0x70, OP_CONTRAST, set_contrast, describe_contrast, NULL},
    {0},
};
