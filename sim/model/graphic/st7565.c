/* Sitronix's ST7565R, on SPI. Its static indicator is no part of the glass here. */
#include "model/graphic/st756x_set.h"

/* The counter stops at the last column, so further bytes land there. */
static void write_data(struct model *model, struct instruction instruction)
{
    struct pages *pages = &model->pages;
    pages_store(model, instruction.byte);
    pages->past_end = pages->column == ST756X_COLUMNS - 1;
    pages->column += pages->column < ST756X_COLUMNS - 1;
}

static const struct chip_instruction write_row = {
    "Write Data", ANY_TABLE, 0, 0, OP_WRITE, write_data, pages_describe_address, NULL};

static const struct long_instruction long_instructions[] = {
    ST756X_LONG_ROWS,
    {{"Static Indicator", ANY_TABLE, 0xfe, 0xac, OP_SETTING, NULL, NULL, NULL}, 1, NULL},
    {.arguments = 0},
};

static const struct chip_instruction instructions[] = {
    {"Test", ANY_TABLE, 0xf0, 0xf0, OP_RESERVED, NULL, NULL,
     "is for the maker's tests, and is ignored here. No Operation (0xE3) or a reset ends a test mode."},
    UNDEFINED_ROW("ST7565R"),
    {0},
};

const struct chip_type st7565_chip = {
    ST756X_CHIP(instructions),   .spec.name = "ST7565R",
    .spec.other_name = "ST7565", .long_instructions = long_instructions,
    .write = &write_row,
};
