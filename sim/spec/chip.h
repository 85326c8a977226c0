/* chip.h: what each value of a panel file's `controller` allows, and what it implies by default. */
#ifndef SPEC_CHIP_H
#define SPEC_CHIP_H
#include "spec/data_file.h"
#include "spec/panel.h"

struct chip {
    const char *name, *other_name;
    enum controller controller;
    enum bus_kind bus;
    int most_columns, most_rows;
    int most_bias; /* from 1/4 to 1/most_bias */
    int64_t lowest_lcd_mv, highest_lcd_mv;

    /* Defaults */
    int64_t supply_mv, lcd_mv;
    int bias;
    uint8_t address_first, address_last;
    const char *rom;
    int glyph_slots;
};

struct choices chip_names(void);

/* In any letter case. If there is none, the error lists the names. */
const struct chip *chip_named(const char *name, struct error *error);

/* NULL for CONTROLLER_NONE. */
const struct chip *chip_of(enum controller controller);
#endif
