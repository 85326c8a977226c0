/* Sitronix's ST7548i. Where the BO9864B's datasheet is silent, it follows the related ST7578. Its
 * instruction table is the datasheet's H. */
#include "base/message.h"
#include "model/chip.h"
#include "model/graphic/pages.h"
#include "model/junk.h"

enum { VERTICAL, HIGH_RANGE, VOP };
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
    pages->count = PAGES;
    pages->columns = COLUMNS;
    pages->powered_down = state != MODEL_RUNNING;
    model->bias = panel->bias;
    if (state == MODEL_RESET)
        fill_with_junk(pages->ram, PAGES * COLUMNS, 0xff);
    if (state != MODEL_RUNNING)
        return;
    pages->shows_ram = true;
    pages->mirror_x = panel->mirror_x;
    pages->mirror_y = panel->mirror_y;
    model->registers[HIGH_RANGE] = panel->lcd_mv >= HIGH_RANGE_MV;
    while (model->registers[VOP] < MOST_VOP && lcd_mv(model) < panel->lcd_mv)
        model->registers[VOP]++;
}

/* Each returns true when it wraps. */
static bool next_column(struct pages *pages)
{
    pages->column = pages->column + 1 < COLUMNS ? pages->column + 1 : 0;
    return pages->column == 0;
}

static bool next_page(struct pages *pages)
{
    pages->page = pages->page < LAST_COUNTED_PAGE ? pages->page + 1 : 0;
    return pages->page == 0;
}

static void write_data(struct model *model, struct instruction instruction)
{
    struct pages *pages = &model->pages;
    if (pages_next_write(pages) >= 0)
        pages->ram[pages_next_write(pages)] = instruction.byte;
    if (model->registers[VERTICAL]) {
        if (next_page(pages))
            next_column(pages);
    } else if (next_column(pages)) {
        next_page(pages);
    }
}

static void set_function(struct model *model, struct instruction instruction)
{
    model->pages.mirror_x = instruction.byte & 0x10;
    model->pages.mirror_y = instruction.byte & 0x08;
    model->pages.powered_down = instruction.byte & 0x04;
    model->registers[VERTICAL] = instruction.byte & 0x02;
    model->table = instruction.byte & 0x01;
}

static void set_display(struct model *model, struct instruction instruction)
{
    model->pages.shows_ram = instruction.byte & 0x04;
    model->pages.inverse = instruction.byte & 0x01;
}

static void set_range(struct model *model, struct instruction instruction)
{
    model->registers[HIGH_RANGE] = instruction.byte & 0x01;
}

static void set_page(struct model *model, struct instruction instruction)
{
    model->pages.page = instruction.byte & 0x0f;
}

static void set_column(struct model *model, struct instruction instruction)
{
    model->pages.column = instruction.byte & 0x7f;
}

static void set_bit_order(struct model *model, struct instruction instruction)
{
    model->pages.lsb_on_top = instruction.byte & 0x04;
}

static void set_bias(struct model *model, struct instruction instruction)
{
    model->bias = 11 - (instruction.byte & 0x07);
}

static void set_vop(struct model *model, struct instruction instruction)
{
    model->registers[VOP] = instruction.byte & 0x7f;
}

static DESCRIBE(describe_data)
{
    APPEND(words->text, "page %d, column %d", before->pages.page, before->pages.column);
}

static DESCRIBE(describe_function)
{
    APPEND(words->text, "%s, MX=%d, MY=%d, %s addressing, %s instructions",
           after->pages.powered_down ? "power-down" : "active", after->pages.mirror_x, after->pages.mirror_y,
           after->registers[VERTICAL] ? "vertical" : "horizontal", after->table ? "extended" : "basic");
}

static DESCRIBE(describe_display)
{
    static const char *const modes[2][2] = {{"blank", "all dots on"}, {"normal", "inverse"}};
    APPEND(words->text, "%s", modes[after->pages.shows_ram][after->pages.inverse]);
}

static DESCRIBE(describe_v0)
{
    APPEND(words->text, "%s range, VOP %d; V0 %s", range_of(after), after->registers[VOP],
           VOLTS(lcd_mv(after)));
}

static DESCRIBE(describe_page)
{
    APPEND(words->text, "page %d", after->pages.page);
}

static DESCRIBE(describe_column)
{
    APPEND(words->text, "column %d", after->pages.column);
}

static DESCRIBE(describe_bit_order)
{
    APPEND(words->text, "%s on top", after->pages.lsb_on_top ? "D0" : "D7");
}

static DESCRIBE(describe_bias)
{
    APPEND(words->text, "bias 1/%d", after->bias);
}

static DESCRIBE(describe_reserved)
{
    APPEND(words->text, "not defined with H=%d", before->table);
}

static const struct chip_instruction write_row = {"Write Data", ANY_TABLE,     0,   0, OP_WRITE,
                                                  write_data,   describe_data, NULL};

static const struct chip_instruction instructions[] = {
    {"No Operation", ANY_TABLE, 0xff, 0x00, OP_NOTHING, NULL, NULL, NULL},
    {"Function Set", ANY_TABLE, 0xe0, 0x20, OP_FUNCTION_SET, set_function, describe_function, NULL},
    {"Set V0 Range", TABLE(0), 0xfe, 0x04, OP_V0_RANGE, set_range, describe_v0, NULL},
    {"Display Control", TABLE(0), 0xfa, 0x08, OP_DISPLAY, set_display, describe_display, NULL},
    {"Set Y Address", TABLE(0), 0xf0, 0x40, OP_PAGE, set_page, describe_page, NULL},
    {"Set X Address", TABLE(0), 0x80, 0x80, OP_COLUMN, set_column, describe_column, NULL},
    {"Display Configuration", TABLE(1), 0xf8, 0x08, OP_BIT_ORDER, set_bit_order, describe_bit_order, NULL},
    {"Bias Set", TABLE(1), 0xf8, 0x10, OP_BIAS, set_bias, describe_bias, NULL},
    {"Set V0", TABLE(1), 0x80, 0x80, OP_V0, set_vop, describe_v0, NULL},
    {"Reserved", ANY_TABLE, 0, 0, OP_RESERVED, NULL, describe_reserved,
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
             .address_first = 0x3C,
             .address_last = 0x3F},
    .instructions = {instructions},
    .write = &write_row,
    .tables = 2,
    .generator = &pump,
    .start = start,
    .draw = pages_draw,
};
