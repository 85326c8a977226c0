/* chip.h: what a value of a panel file's `controller` allows, and what it implies by default. The chips
 * themselves are in sim/model. */
#ifndef SPEC_CHIP_H
#define SPEC_CHIP_H
#include <stdint.h>

#include "spec/bus_list.h"
#include "spec/data_file.h"

enum glass_kind {
    GLASS_NONE, /* the bus alone is checked */
    GLASS_CHARACTERS,
    GLASS_DOTS,
};

struct panel;

struct chip_spec {
    const char *name, *other_name;
    enum glass_kind glass;
    enum bus_kind bus;       /* the usual one */
    unsigned other_buses;    /* a BUS_BIT for each */
    bool lights;             /* an OLED: its dots shine, and it has no LCD voltage or bias to suit */
    bool answers_reads;      /* on I2C */
    bool needs_reset;        /* it has no power-on reset of its own */
    bool address_is_assumed; /* its range was not read in a datasheet */
    bool icon_ram;
    bool splits_one_row; /* its 16x1 modules are wired as two lines */
    bool fixed_glyphs;   /* it has no straps: codes 0 to 15 show CGRAM */
    int most_columns, most_rows;
    int most_bias; /* from 1/4 to 1/most_bias */
    int64_t lowest_lcd_mv, highest_lcd_mv;

    /* Defaults */
    int64_t supply_mv, lcd_mv;
    int bias;
    uint8_t address_first, address_last;
    const char *rom;
    int glyph_slots;
    void (*wire_glass)(struct panel *panel); /* as modules of that size usually are; may be NULL */
};

static inline bool chip_has_bus(const struct chip_spec *chip, enum bus_kind bus)
{
    return chip->bus == bus || chip->other_buses & BUS_BIT(bus);
}

/* Gives each chip in turn, and NULL past the last. */
typedef const struct chip_spec *chip_list(size_t index);

struct choices chip_names(chip_list *chips);

/* In any letter case. If there is none: NULL, and an error that lists the names. */
const struct chip_spec *chip_find(chip_list *chips, const char *name);
const struct chip_spec *chip_named(chip_list *chips, const char *name, struct error *error);
#endif
