/* Sitronix's ST7567, as the datasheet of the ST7567S has it. Only that one has I2C. */
#include "model/graphic/st756x_set.h"

static void write_data(struct model *model, struct instruction instruction)
{
    struct pages *pages = &model->pages;
    pages_store(model, instruction.byte);
    if (pages->column < ST756X_COLUMNS && ++pages->column == ST756X_COLUMNS) {
        pages->column = 0;
        pages->past_end = true;
    }
}

static const struct chip_instruction write_row = {
    "Write Data", ANY_TABLE, 0, 0, OP_WRITE, write_data, pages_describe_address, NULL};

static const struct long_instruction long_instructions[] = {ST756X_LONG_ROWS, {.arguments = 0}};

static const struct chip_instruction instructions[] = {
    {"Not on This Chip", ANY_TABLE, 0xfe, 0xac, OP_FOREIGN, NULL, NULL,
     "is the ST7565's static indicator, which the ST7567 lacks, so its argument is taken as a column."},
    {"Read over SPI", ANY_TABLE, 0xfe, 0xfc, OP_RESERVED, NULL, NULL,
     "starts a read over SPI, which is not modelled: the answer is taken as a write."},
    UNDEFINED_ROW("ST7567"),
    {0},
};

const struct chip_type st7567_chip = {
    ST756X_CHIP(instructions),    .spec.name = "ST7567",
    .spec.other_name = "ST7567S", .spec.other_buses = BUS_BIT(BUS_I2C),
    .spec.answers_reads = true,   .spec.address_first = 0x3C,
    .spec.address_last = 0x3F,    .long_instructions = long_instructions,
    .write = &write_row,          .read = &page_set_read,
};
