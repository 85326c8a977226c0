/* st756x_set.h: what Sitronix's ST7565R and ST7567 share beyond the page set: their power circuits and
 * resets. */
#ifndef MODEL_GRAPHIC_ST756X_SET_H
#define MODEL_GRAPHIC_ST756X_SET_H
#include "model/graphic/page_set.h"

enum { ST756X_COLUMNS = 132 };

extern const struct chip_instruction st756x_instructions[];
extern const struct chip_generator st756x_generator;
extern const struct page_chip st756x_page_chip;

void st756x_start(struct model *model, enum model_start start);

/* For a chip's own rows. */
void st756x_set_volume(struct model *model, struct instruction instruction);
DESCRIBE(st756x_describe_v0);

#define ST756X_LONG_ROWS                                                                                     \
    {{"Set Electronic Volume", ANY_TABLE, 0xff, 0x81, OP_V0, st756x_set_volume, st756x_describe_v0, NULL},   \
     1,                                                                                                      \
     NULL},                                                                                                  \
    {                                                                                                        \
        {"Set Booster", ANY_TABLE, 0xff, 0xf8, OP_SETTING, NULL, NULL, NULL}, 1, NULL                        \
    }

/* The members of a struct chip_type that they share. */
#define ST756X_CHIP(own_instructions)                                                                        \
    .spec.glass = GLASS_DOTS, .spec.bus = BUS_SPI, .spec.needs_reset = true,                                 \
    .spec.most_columns = ST756X_COLUMNS, .spec.most_rows = PAGE_SET_ROWS, .spec.most_bias = 9,               \
    .spec.lowest_lcd_mv = 3000, .spec.highest_lcd_mv = 12000, .spec.supply_mv = 3300, .spec.lcd_mv = 9000,   \
    .spec.bias = 9, .instructions = {page_instructions, st756x_instructions, own_instructions}, .tables = 1, \
    .generator = &st756x_generator, .page_chip = &st756x_page_chip, .start = st756x_start,                   \
    .draw = pages_draw
#endif
