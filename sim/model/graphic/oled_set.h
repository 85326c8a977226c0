/* oled_set.h: what the SSD1306 and the SH1106 share beyond the page set: rows that can be counted and
 * rewired. */
#ifndef MODEL_GRAPHIC_OLED_SET_H
#define MODEL_GRAPHIC_OLED_SET_H
#include "model/graphic/page_set.h"

enum { PUMP_ON = PAGE_SET_REGISTERS, CLOCK, PRECHARGE, OLED_REGISTERS };

/* The members of a struct page_chip that they share. */
#define OLED_WORDS PAGE_SET_WORDS, .row_at = oled_row_at, .mirror_trap = "Send both, before the picture."

int oled_row_at(const struct model *model, int y);
void oled_start(struct model *model, enum model_start start, int columns);
void oled_draw(const struct model *model, ps_t now, struct glass *glass);
void oled_wire_glass(struct panel *panel);
void oled_describe_pump(const struct model *model, struct description *words);

/* The line of the scan that a row of the glass shows, or -1 if it is dark. */
int oled_line_at(const struct model *model, int y);

/* For a chip's own rows. */
void oled_set_contrast(struct model *model, struct instruction instruction);
void oled_set_rows(struct model *model, struct instruction instruction);
void oled_set_offset(struct model *model, struct instruction instruction);
void oled_set_clock(struct model *model, struct instruction instruction);
void oled_set_precharge(struct model *model, struct instruction instruction);
void oled_set_pads(struct model *model, struct instruction instruction);
DESCRIBE(oled_describe_value);
DESCRIBE(oled_describe_rows);
DESCRIBE(oled_describe_pads);
DESCRIBE(oled_describe_pump_switch);

/* A long instruction with one code and one argument. */
#define WITH_ARGUMENT(name, code, operation, execute, describe, liberty)                                     \
    {{name, ANY_TABLE, 0xff, code, operation, execute, describe, NULL}, 1, liberty}

/* The members of a struct chip_type that they share. */
#define OLED_CHIP                                                                                            \
    .spec.glass = GLASS_DOTS, .spec.bus = BUS_I2C, .spec.other_buses = BUS_BIT(BUS_SPI),                     \
    .spec.lights = true, .spec.answers_reads = true, .spec.most_rows = PAGE_SET_ROWS,                        \
    .spec.supply_mv = 3300, .spec.address_first = 0x3C, .spec.address_last = 0x3D,                           \
    .spec.wire_glass = oled_wire_glass, .tables = 1
#endif
