/* Sitronix's ST7036i: three instruction tables, and a fourth for the maker's tests. */
#include "base/message.h"
#include "model/character/extended_set.h"

static DESCRIBE(describe_bias)
{
    APPEND(words->text, "bias 1/%d", after->bias);
}

static void place_tall_line(struct model *model, struct instruction instruction)
{
    model->characters.tall_on_top = instruction.byte & 0x08;
}

static DESCRIBE(describe_tall_line)
{
    APPEND(words->text, "tall line %s", instruction.byte & 0x08 ? "on top" : "below");
}

static DESCRIBE(describe_reserved)
{
    APPEND(words->text, "not defined in instruction table %d", before->table);
}

#define RESERVED(table, mask, value, advice)                                                                 \
    {"Reserved",                                                                                             \
     TABLE(table),                                                                                           \
     mask,                                                                                                   \
     value,                                                                                                  \
     OP_RESERVED,                                                                                            \
     NULL,                                                                                                   \
     describe_reserved,                                                                                      \
     "is not defined in the ST7036i's instruction table " #table ", and is ignored here. " advice}
#define SELECT_A_TABLE "Select table 0 (0x38) or table 1 (0x39) first."

static const struct chip_instruction instructions[] = {
    EXTENDED_FUNCTION_SET(0xec, 0x2c,
                          "is forbidden on the ST7036i: double height needs one-line mode (0x34)."),
    EXTENDED_FUNCTION_SET(0xe3, 0x23,
                          "is forbidden on the ST7036i: instruction table 3 is for the maker's tests."),
    {"Bias Set", TABLE(1), 0xf7, 0x14, OP_BIAS, extended_set_bias, describe_bias, NULL},
    {"Bias Set", TABLE(1), 0xf7, 0x15, OP_BIAS, extended_set_bias, describe_bias,
     "has FX=1, which is for three-line glass. Send 0x14 or 0x1C; or, if the glass has three, give --size "
     "16x3."},
    RESERVED(1, 0xf0, 0x10,
             "For a shift, select table 0 first (0x38). For the bias, send 0x14 or 0x1C: this chip has no "
             "oscillator setting."),
    /* It matters only on three-line glass. */
    {"Double Height Position", TABLE(2), 0xf0, 0x10, OP_TALL_LINE_POSITION, place_tall_line,
     describe_tall_line, NULL},
    RESERVED(2, 0xc0, 0x40, SELECT_A_TABLE),
    RESERVED(3, 0xf0, 0x10, SELECT_A_TABLE),
    RESERVED(3, 0xc0, 0x40, SELECT_A_TABLE),
    {0},
};

static const struct chip_instruction three_line_instructions[] = {
    EXTENDED_FUNCTION_SET(0xee, 0x2c, NULL),
    EXTENDED_FUNCTION_SET(0xef, 0x2e, NULL),
    {"Bias Set", TABLE(1), 0xf7, 0x15, OP_BIAS, extended_set_bias, describe_bias, NULL},
    {"Bias Set", TABLE(1), 0xf7, 0x14, OP_BIAS, extended_set_bias, describe_bias,
     "has FX=0, but three-line glass needs 1. Send 0x15 or 0x1D."},
    {0},
};

const struct chip_type st7036i_chip = {
    EXTENDED_CHIP(instructions), .spec.name = "ST7036i",
    .spec.other_name = "ST7036", .spec.most_columns = 20,
    .spec.address_first = 0x3C,  .spec.address_last = 0x3F,
    .spec.rom = "st7036-0a",     .tables = 4,
    .spec.most_rows = 3,         .three_line_instructions = three_line_instructions,
};
