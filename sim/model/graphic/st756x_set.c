#include "model/graphic/st756x_set.h"

#include "base/message.h"

enum { POWER = PAGE_SET_REGISTERS, RATIO };
enum { BOOSTER = 4, REGULATOR = 2, FOLLOWER = 1, ALL_POWER = 7 };
enum { PAGES = 9, MOST_RATIO = 7, MOST_VOLUME = 63, REFERENCE_MV = 2100 };

static int asked_mv(const struct model *model)
{
    return (6 + model->registers[RATIO]) * (99 + model->registers[CONTRAST]) * REFERENCE_MV / (2 * 162);
}

static int lcd_mv(const struct model *model)
{
    int power = model->registers[POWER] | (model->panel->outside_voltage ? BOOSTER : 0);
    return power == ALL_POWER && !model->pages.powered_down ? asked_mv(model) : 0;
}

static void describe_generator(const struct model *model, struct description *words)
{
    int ratio = 6 + model->registers[RATIO];
    APPEND(words->text, "Power Control 0x%02X, a ratio of %d.%d and a volume of %d give",
           0x28 | model->registers[POWER], ratio / 2, ratio % 2 * 5, model->registers[CONTRAST]);
}

static const char *how_to_set(const struct model *model, bool too_low UNUSED)
{
    if (!lcd_mv(model))
        return "Power Control 0x2F switches on the booster, the regulator and the follower.";
    return "Set the ratio (0x20 to 0x27) and the volume (0x81, then 0 to 63) for this module: another's "
           "values may not suit it.";
}

const struct chip_generator st756x_generator = {OP_BIT(OP_POWER) | OP_BIT(OP_V0_RANGE) | OP_BIT(OP_V0),
                                                lcd_mv, describe_generator, how_to_set};

static int row_at(const struct model *model, int y)
{
    int line = model->pages.mirror_y == model->panel->mirror_y ? y : PAGE_SET_ROWS - 1 - y;
    return (line + model->pages.start_line) % PAGE_SET_ROWS;
}

const struct page_chip st756x_page_chip = {
    PAGE_SET_WORDS,
    .row_at = row_at,
    .foreign_with_argument = "\xac\xad",
    .foreign_trap = "That is the ST7565's static indicator: leave it out, or set the column after it.",
    .mirror_trap = "Send both before the picture, and after any soft reset (0xE2), which undoes 0xC8.",
    .column_trap = "The chip has 132 columns, so the first depends on the module, and on 0xA0 or 0xA1."};

static void reset_softly(struct model *model, struct instruction instruction UNUSED)
{
    pages_set_page(&model->pages, 0);
    pages_set_column(&model->pages, 0);
    model->pages.start_line = 0;
    model->pages.mirror_y = false;
    model->registers[MODIFYING] = false;
    model->registers[RATIO] = 4;
    model->registers[CONTRAST] = 32;
}

void st756x_start(struct model *model, enum model_start start)
{
    int *set = model->registers;
    page_set_start(model, start, PAGES, ST756X_COLUMNS);
    if (start != MODEL_RUNNING) {
        model->bias = 9;
        reset_softly(model, (struct instruction){0});
        return;
    }
    model->bias = model->panel->bias;
    set[POWER] = ALL_POWER;
    set[CONTRAST] = MOST_VOLUME / 2;
    while (set[RATIO] < MOST_RATIO && asked_mv(model) < model->panel->lcd_mv)
        set[RATIO]++;
    for (set[CONTRAST] = 0; set[CONTRAST] < MOST_VOLUME && asked_mv(model) < model->panel->lcd_mv;)
        set[CONTRAST]++;
}

static void set_ratio(struct model *model, struct instruction instruction)
{
    model->registers[RATIO] = instruction.byte & 0x07;
}

static void set_power(struct model *model, struct instruction instruction)
{
    model->registers[POWER] = instruction.byte & 0x07;
}

void st756x_set_volume(struct model *model, struct instruction instruction)
{
    model->registers[CONTRAST] = instruction.byte & MOST_VOLUME;
}

static void set_bias(struct model *model, struct instruction instruction)
{
    model->bias = instruction.byte & 0x01 ? 7 : 9;
}

DESCRIBE(st756x_describe_v0)
{
    APPEND(words->text, "ratio step %d, volume %d; V0 %s", after->registers[RATIO],
           after->registers[CONTRAST], VOLTS(asked_mv(after)));
}

static DESCRIBE(describe_power)
{
    int power = after->registers[POWER];
    APPEND(words->text, "booster %s, regulator %s, follower %s", ON_OFF(power & BOOSTER),
           ON_OFF(power & REGULATOR), ON_OFF(power & FOLLOWER));
}

static DESCRIBE(describe_bias)
{
    APPEND(words->text, "bias 1/%d", after->bias);
}

const struct chip_instruction st756x_instructions[] = {
    {"Set Regulator Ratio", ANY_TABLE, 0xf8, 0x20, OP_V0_RANGE, set_ratio, st756x_describe_v0, NULL},
    {"Power Control", ANY_TABLE, 0xf8, 0x28, OP_POWER, set_power, describe_power, NULL},
    {"Bias Set", ANY_TABLE, 0xfe, 0xa2, OP_BIAS, set_bias, describe_bias, NULL},
    {"Set Page", ANY_TABLE, 0xf0, 0xb0, OP_PAGE, page_set_page, page_set_describe_page, NULL},
    {"Scan Direction", ANY_TABLE, 0xf0, 0xc0, OP_SETTING, page_set_scan, page_set_describe_scan, NULL},
    {"Soft Reset", ANY_TABLE, 0xff, 0xe2, OP_SOFT_RESET, reset_softly, NULL, NULL},
    READ_MODIFY_WRITE_ROWS,
    {0},
};
