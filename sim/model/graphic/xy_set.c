#include "model/graphic/xy_set.h"

#include "base/message.h"

static void write_data(struct model *model, struct instruction instruction)
{
    pages_store(model, instruction.byte);
    pages_step_in_window(&model->pages);
}

static void set_display(struct model *model, struct instruction instruction)
{
    model->pages.shows_ram = instruction.byte & 0x04;
    model->pages.inverse = instruction.byte & 0x01;
}

void xy_set_page(struct model *model, struct instruction instruction)
{
    pages_set_page(&model->pages, instruction.byte & 0x0f);
}

static void set_column(struct model *model, struct instruction instruction)
{
    pages_set_column(&model->pages, instruction.byte & 0x7f);
}

static void set_bias(struct model *model, struct instruction instruction)
{
    model->bias = 11 - (instruction.byte & 0x07);
}

static DESCRIBE(describe_display)
{
    static const char *const modes[2][2] = {{"blank", "all dots on"}, {"normal", "inverse"}};
    APPEND(words->text, "%s", modes[after->pages.shows_ram][after->pages.inverse]);
}

DESCRIBE(xy_describe_page)
{
    APPEND(words->text, "page %d", after->pages.page);
}

static DESCRIBE(describe_column)
{
    APPEND(words->text, "column %d", after->pages.column);
}

static DESCRIBE(describe_bias)
{
    APPEND(words->text, "bias 1/%d", after->bias);
}

DESCRIBE(xy_describe_reserved)
{
    APPEND(words->text, "not defined with H=%d", before->table);
}

const struct chip_instruction xy_write = {"Write Data",           ANY_TABLE, 0, 0, OP_WRITE, write_data,
                                          pages_describe_address, NULL};

const struct chip_instruction xy_instructions[] = {
    {"No Operation", ANY_TABLE, 0xff, 0x00, OP_NOTHING, NULL, NULL, NULL},
    {"Display Control", TABLE(0), 0xfa, 0x08, OP_DISPLAY, set_display, describe_display, NULL},
    {"Set X Address", TABLE(0), 0x80, 0x80, OP_COLUMN, set_column, describe_column, NULL},
    {"Bias Set", TABLE(1), 0xf8, 0x10, OP_BIAS, set_bias, describe_bias, NULL},
    {0},
};
