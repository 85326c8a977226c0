/* base_set.h: the instructions that every character chip has from the HD44780. */
#ifndef MODEL_CHARACTER_BASE_SET_H
#define MODEL_CHARACTER_BASE_SET_H
#include "model/chip.h"

extern const struct chip_instruction base_instructions[], base_write, base_read;

void base_start(struct model *model, enum model_start start);
void base_draw(const struct model *model, ps_t now, struct glass *glass);

/* For the rows of a chip that extends the set. */
void base_set_function(struct model *model, struct instruction instruction);
void base_set_address(struct model *model, enum ram ram, uint8_t address);
DESCRIBE(base_describe_address);

/* The members of a struct chip_type that all of them share. */
#define CHARACTER_CHIP                                                                                       \
    .spec.glass = GLASS_CHARACTERS, .spec.most_bias = 5, .spec.bias = 5, .spec.lowest_lcd_mv = 2700,         \
    .spec.lcd_mv = 4500, .write = &base_write, .read = &base_read, .draw = base_draw

/* And those of a chip with no extension. Assumed: the HD44780U's blink, 409.6 ms each way at 250 kHz. */
#define PLAIN_CHIP                                                                                           \
    CHARACTER_CHIP, .spec.splits_one_row = true, .spec.fixed_glyphs = true, .spec.most_columns = 40,         \
                    .spec.most_rows = 4, .spec.highest_lcd_mv = 10000, .spec.supply_mv = 5000,               \
                    .spec.rom = "hd44780-a00", .spec.glyph_slots = 8, .instructions = {base_instructions},   \
                    .tables = 1, .blink_clocks = 102400, .start = base_start
#endif
