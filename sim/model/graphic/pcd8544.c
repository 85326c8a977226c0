/* Philips's PCD8544, of the Nokia 5110's display. */
#include "base/message.h"
#include "model/graphic/xy_set.h"

enum { VOP, TEMPERATURE_STEP };
enum { COLUMNS = 84, PAGES = 6 };
enum { BASE_MV = 3060, STEP_MV = 60, MOST_VOP = 127, MOST_MV = 8500 };

static int lcd_mv(const struct model *model)
{
    return model->pages.powered_down || !model->registers[VOP] ? 0
                                                               : BASE_MV + model->registers[VOP] * STEP_MV;
}

static void describe_pump(const struct model *model, struct description *words)
{
    APPEND(words->text, "VOP %d gives", model->registers[VOP]);
}

static const char *how_to_set(const struct model *model UNUSED, bool too_low UNUSED)
{
    return "Set VOP with H=1, as in 0x21 0xB8 0x20. The right value differs from module to module.";
}

static const struct chip_generator pump = {OP_BIT(OP_V0), lcd_mv, describe_pump, how_to_set};

static void start(struct model *model, enum model_start state)
{
    struct pages *pages = &model->pages;
    pages_start(model, state, PAGES, COLUMNS);
    pages->last_column = COLUMNS - 1;
    pages->last_page = PAGES - 1;
    pages->lsb_on_top = true;
    pages->powered_down = state != MODEL_RUNNING;
    model->bias = state == MODEL_RUNNING ? model->panel->bias : 11;
    while (state == MODEL_RUNNING && model->registers[VOP] < MOST_VOP && lcd_mv(model) < model->panel->lcd_mv)
        model->registers[VOP]++;
}

static int row_at(const struct model *model, int y)
{
    return model->pages.mirror_y == model->panel->mirror_y ? y : model->panel->rows - 1 - y;
}

static const struct page_chip page_chip = {
    .row_at = row_at,
    .to_wake = "Send Function Set with PD=0 (0x20).",
    .to_show = "Display Control 0x0C, with H=0, shows it.",
};

static void set_function(struct model *model, struct instruction instruction)
{
    model->pages.powered_down = instruction.byte & 0x04;
    model->pages.addressing = instruction.byte & 0x02 ? ADDRESS_DOWN : ADDRESS_ACROSS;
    model->table = instruction.byte & 0x01;
}

static void set_temperature_step(struct model *model, struct instruction instruction)
{
    model->registers[TEMPERATURE_STEP] = instruction.byte & 0x03;
}

static void set_vop(struct model *model, struct instruction instruction)
{
    model->registers[VOP] = instruction.byte & 0x7f;
}

static DESCRIBE(describe_function)
{
    APPEND(words->text, "%s, %s addressing, %s instructions",
           after->pages.powered_down ? "power-down" : "active",
           after->pages.addressing == ADDRESS_DOWN ? "vertical" : "horizontal",
           after->table ? "extended" : "basic");
}

static DESCRIBE(describe_temperature_step)
{
    static const int mv_per_kelvin[] = {1, 9, 17, 24};
    APPEND(words->text, "%d mV/K", mv_per_kelvin[after->registers[TEMPERATURE_STEP]]);
}

static DESCRIBE(describe_vop)
{
    APPEND(words->text, "VOP %d; VLCD %s", after->registers[VOP], VOLTS(lcd_mv(after)));
}

static const struct chip_instruction instructions[] = {
    {"Function Set", ANY_TABLE, 0xf8, 0x20, OP_FUNCTION_SET, set_function, describe_function, NULL},
    {"Set Y Address", TABLE(0), 0xf8, 0x40, OP_PAGE, xy_set_page, xy_describe_page, NULL},
    {"Temperature Control", TABLE(1), 0xfc, 0x04, OP_SETTING, set_temperature_step, describe_temperature_step,
     NULL},
    {"Set VOP", TABLE(1), 0x80, 0x80, OP_V0, set_vop, describe_vop, NULL},
    {"Reserved", ANY_TABLE, 0, 0, OP_RESERVED, NULL, xy_describe_reserved,
     "is not an instruction of the PCD8544, and is ignored here. Sequences for its clones and relatives do "
     "not all fit it."},
    {0},
};

const struct chip_type pcd8544_chip = {
    .spec = {.name = "PCD8544",
             .glass = GLASS_DOTS,
             .bus = BUS_SPI,
             .needs_reset = true,
             .most_columns = COLUMNS,
             .most_rows = PAGES * PAGE_HEIGHT,
             .most_bias = 11,
             .lowest_lcd_mv = BASE_MV + STEP_MV,
             .highest_lcd_mv = MOST_MV,
             .supply_mv = 3300,
             .lcd_mv = 6900,
             .bias = 8},
    .instructions = {xy_instructions, instructions},
    .write = &xy_write,
    .tables = 2,
    .generator = &pump,
    .page_chip = &page_chip,
    .start = start,
    .draw = pages_draw,
};
