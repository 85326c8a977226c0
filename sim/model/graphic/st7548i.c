/* Sitronix's ST7548i. Where the BO9864B's datasheet is silent, it follows the related ST7578. Its
 * instruction table is the datasheet's H. */
#include "base/message.h"
#include "model/graphic/xy_set.h"

enum { HIGH_RANGE, VOP };
enum { COLUMNS = 102, PAGES = 10, LAST_COUNTED_PAGE = 8 };
enum { LOW_RANGE_MV = 2940, HIGH_RANGE_MV = 6750, STEP_MV = 30, MOST_VOP = 127 };

static int lcd_mv(const struct model *model)
{
    const int *set = model->registers;
    if (model->pages.powered_down || (!set[VOP] && !set[HIGH_RANGE]))
        return 0;
    return (set[HIGH_RANGE] ? HIGH_RANGE_MV : LOW_RANGE_MV) + set[VOP] * STEP_MV;
}

static const char *range_of(const struct model *model)
{
    return model->registers[HIGH_RANGE] ? "high" : "low";
}

static void describe_pump(const struct model *model, struct description *words)
{
    APPEND(words->text, "VOP %d in the %s range gives", model->registers[VOP], range_of(model));
}

static const char *how_to_set(const struct model *model UNUSED, bool too_low UNUSED)
{
    return "Set the range (0x04 or 0x05, with H=0) and VOP (0x80 plus its value, with H=1).";
}

static const struct chip_generator pump = {OP_BIT(OP_V0) | OP_BIT(OP_V0_RANGE), lcd_mv, describe_pump,
                                           how_to_set};

static void start(struct model *model, enum model_start state)
{
    const struct panel *panel = model->panel;
    struct pages *pages = &model->pages;
    pages_start(model, state, PAGES, COLUMNS);
    pages->last_column = COLUMNS - 1;
    pages->last_page = LAST_COUNTED_PAGE;
    pages->powered_down = state != MODEL_RUNNING;
    model->bias = panel->bias;
    if (state != MODEL_RUNNING)
        return;
    model->registers[HIGH_RANGE] = panel->lcd_mv >= HIGH_RANGE_MV;
    while (model->registers[VOP] < MOST_VOP && lcd_mv(model) < panel->lcd_mv)
        model->registers[VOP]++;
}

/* Assumed, from the ST7578: MY turns the 65 lines of RAM over, not the 64 of the glass. */
enum { MIRRORED_LINES = 65 };

static int row_at(const struct model *model, int y)
{
    return model->pages.mirror_y == model->panel->mirror_y ? y : MIRRORED_LINES - 1 - y;
}

static const struct page_chip page_chip = {
    .row_at = row_at,
    .reset_undocumented = true,
    .to_wake = "Send Function Set with PD=0 (0x20, plus MX and MY).",
    .to_show = "Display Control 0x0C, with H=0, shows it.",
    .mirror_x = {"MX=0", "MX=1"},
    .mirror_y = {"MY=0", "MY=1"},
    .mirror_trap = "Every Function Set writes both, also one that only changes H.",
};

static void set_function(struct model *model, struct instruction instruction)
{
    model->pages.mirror_x = instruction.byte & 0x10;
    model->pages.mirror_y = instruction.byte & 0x08;
    model->pages.powered_down = instruction.byte & 0x04;
    model->pages.addressing = instruction.byte & 0x02 ? ADDRESS_DOWN : ADDRESS_ACROSS;
    model->table = instruction.byte & 0x01;
}

static void set_range(struct model *model, struct instruction instruction)
{
    model->registers[HIGH_RANGE] = instruction.byte & 0x01;
}

static void set_bit_order(struct model *model, struct instruction instruction)
{
    model->pages.lsb_on_top = instruction.byte & 0x04;
}

static void set_vop(struct model *model, struct instruction instruction)
{
    model->registers[VOP] = instruction.byte & 0x7f;
}

static DESCRIBE(describe_function)
{
    APPEND(words->text, "%s, MX=%d, MY=%d, %s addressing, %s instructions",
           after->pages.powered_down ? "power-down" : "active", after->pages.mirror_x, after->pages.mirror_y,
           after->pages.addressing == ADDRESS_DOWN ? "vertical" : "horizontal",
           after->table ? "extended" : "basic");
}

static DESCRIBE(describe_v0)
{
    APPEND(words->text, "%s range, VOP %d; V0 %s", range_of(after), after->registers[VOP],
           VOLTS(lcd_mv(after)));
}

static DESCRIBE(describe_bit_order)
{
    APPEND(words->text, "%s on top", after->pages.lsb_on_top ? "D0" : "D7");
}

static const struct chip_instruction instructions[] = {
    {"Function Set", ANY_TABLE, 0xe0, 0x20, OP_FUNCTION_SET, set_function, describe_function, NULL},
    {"Set V0 Range", TABLE(0), 0xfe, 0x04, OP_V0_RANGE, set_range, describe_v0, NULL},
    {"Set Y Address", TABLE(0), 0xf0, 0x40, OP_PAGE, xy_set_page, xy_describe_page, NULL},
    {"Display Configuration", TABLE(1), 0xf8, 0x08, OP_BIT_ORDER, set_bit_order, describe_bit_order, NULL},
    {"Set V0", TABLE(1), 0x80, 0x80, OP_V0, set_vop, describe_v0, NULL},
    {"Reserved", ANY_TABLE, 0, 0, OP_RESERVED, NULL, xy_describe_reserved,
     "is not an instruction of the ST7548i, and is ignored here. Sequences for related chips, such as the "
     "ST7558, do not fit it."},
    {0},
};

const struct chip_type st7548i_chip = {
    .spec = {.name = "ST7548i",
             .other_name = "ST7548",
             .glass = GLASS_DOTS,
             .bus = BUS_I2C,
             .most_columns = COLUMNS,
             .most_rows = 64,
             .most_bias = 11,
             .lowest_lcd_mv = 2970,
             .highest_lcd_mv = 10560,
             .supply_mv = 3300,
             .lcd_mv = 8670,
             .bias = 9,
             .address_is_assumed = true,
             .address_first = 0x3C,
             .address_last = 0x3F},
    .instructions = {xy_instructions, instructions},
    .write = &xy_write,
    .tables = 2,
    .duty = 66,
    .generator = &pump,
    .page_chip = &page_chip,
    .start = start,
    .draw = pages_draw,
};
