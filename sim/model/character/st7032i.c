/* Sitronix's ST7032i: two instruction tables, and an oscillator whose rate can be set. */
#include "base/message.h"
#include "model/character/extended_set.h"

static void set_bias_and_oscillator(struct model *model, struct instruction instruction)
{
    extended_set_bias(model, instruction);
    model->oscillator_step = instruction.byte & 0x07;
}

static DESCRIBE(describe_bias_and_oscillator)
{
    APPEND(words->text, "bias 1/%d, oscillator step %d", after->bias, after->oscillator_step);
}

static const struct chip_instruction instructions[] = {
    EXTENDED_FUNCTION_SET(0xec, 0x2c,
                          "is forbidden on the ST7032i: double height needs one-line mode (0x34)."),
    EXTENDED_FUNCTION_SET(0xe2, 0x22,
                          "is forbidden on the ST7032i: bit 1 is for the maker's tests and must be 0."),
    {"Bias and Oscillator Set", TABLE(1), 0xf0, 0x10, OP_BIAS, set_bias_and_oscillator,
     describe_bias_and_oscillator, NULL},
    {0},
};

const struct chip_type st7032i_chip = {
    EXTENDED_CHIP(instructions), .spec.name = "ST7032i",
    .spec.other_name = "ST7032", .spec.most_columns = 16,
    .spec.address_first = 0x3E,  .spec.address_last = 0x3E,
    .spec.rom = "st7032-0d",     .tables = 2,
    .spec.most_rows = 2,
};
