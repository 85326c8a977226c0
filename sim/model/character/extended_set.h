/* extended_set.h: what Sitronix's ST703x chips add to the base set: icons, double height, and a booster and
 * follower, set in instruction table 1. */
#ifndef MODEL_CHARACTER_EXTENDED_SET_H
#define MODEL_CHARACTER_EXTENDED_SET_H
#include "model/character/base_set.h"

extern const struct chip_instruction extended_instructions[];
extern const struct chip_generator follower_generator;

void extended_start(struct model *model, enum model_start start);

/* For a chip's own rows. */
void extended_set_function(struct model *model, struct instruction instruction);
void extended_set_bias(struct model *model, struct instruction instruction);
DESCRIBE(extended_describe_function);

/* A Function Set, with the reason if the datasheet forbids these bits. */
#define EXTENDED_FUNCTION_SET(mask, value, caveat)                                                           \
    {"Function Set",                                                                                         \
     ANY_TABLE,                                                                                              \
     mask,                                                                                                   \
     value,                                                                                                  \
     OP_FUNCTION_SET,                                                                                        \
     extended_set_function,                                                                                  \
     extended_describe_function,                                                                             \
     caveat}

/* The members of a struct chip_type that they share. Assumed: a blink of twice the HD44780U's clocks. */
#define EXTENDED_CHIP(own_instructions)                                                                      \
    CHARACTER_CHIP, .spec.bus = BUS_I2C, .spec.icon_ram = true, .spec.other_buses = BUS_BIT(BUS_SPI),        \
                    .spec.highest_lcd_mv = 7000, .spec.supply_mv = 3300, .spec.glyph_slots = 6,              \
                    .instructions = {own_instructions, extended_instructions, base_instructions},            \
                    .generator = &follower_generator, .blink_clocks = 204800, .start = extended_start
#endif
