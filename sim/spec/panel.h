/* panel.h: a display module, as its panel file describes it. */
#ifndef SPEC_PANEL_H
#define SPEC_PANEL_H
#include "spec/chip.h"
#include "spec/font.h"
#include "spec/timing_table.h"

enum { CELLS_OF_A_CHIP = 80 };

struct panel {
    char name[40];
    char description[160];
    const struct chip_spec *chip;
    enum bus_kind bus;           /* the chip's own */
    enum expander_kind expander; /* before a parallel bus. `timing` then has its I2C limits too */
    int64_t supply_mv;

    /* Characters, or dots on a graphic panel. */
    bool graphic;
    int columns, rows;
    bool split_row;          /* one row of glass wired as two lines of half the width, like most 16x1 */
    int column_offset;       /* graphic: the first RAM column that reaches the glass */
    bool mirror_x, mirror_y; /* graphic: the MX and MY that show RAM the right way round */
    bool alternate_rows;     /* OLED: neighbouring rows are wired to opposite halves of the COM pads */
    bool any_wiring;      /* the offset and the mirroring stand for any module's: a recording shows which */
    bool outside_voltage; /* the module feeds the glass, so the chip's pump may be off */

    uint8_t address_first, address_last; /* I2C, 7 bits: the module answers to one of these */

    struct charmap rom;
    int glyph_slots;         /* codes 0 to glyph_slots - 1 show CGRAM */
    bool glyphs_again;       /* codes 8 to 15 do too */
    bool icons, named_icons; /* the latter: they are those of spec/icons.h */

    int64_t lcd_mv, lcd_min_mv, lcd_max_mv; /* the voltage that suits the glass */
    int64_t headroom_mv;                    /* by which it must stay under the booster's output */
    int bias;                               /* 5 means 1/5 */
    int64_t color_rgb;                      /* of the lit background, or of an OLED's dots, for pictures */

    struct timing_table timing;     /* chosen by controller and supply */
    struct timing_table equivalent; /* another chip that the firmware must suit too; no name if none */
    int wait_margin_percent;        /* the firmware lengthens execution waits by this much */
};

static inline bool panel_has_glass(const struct panel *panel)
{
    return panel->chip->glass != GLASS_NONE;
}

/* A 40x4 and the like: two controllers with an E each, one for each pair of rows. */
static inline bool panel_has_halves(const struct panel *panel)
{
    return !panel->graphic && panel->columns * panel->rows > CELLS_OF_A_CHIP;
}

/* The bus that the host drives. */
static inline enum bus_kind panel_front_bus(const struct panel *panel)
{
    return panel->expander ? BUS_I2C : panel->bus;
}

/* Applies --size COLSxROWS, --rom NAME and --supply VOLTS. */
bool panel_set_size(struct panel *panel, const char *size, struct error *error);
bool panel_set_rom(struct panel *panel, const char *rom, struct error *error);
bool panel_set_supply(struct panel *panel, int64_t supply_mv, struct error *error);

/* Takes a bus that the chip has, such as `spi`, or an expander for a parallel one, such as `pcf8574`. */
bool panel_set_bus(struct panel *panel, const char *bus, struct error *error);
bool panel_set_expander(struct panel *panel, enum expander_kind expander, struct error *error);

/* The words for those. */
const char *bus_word(enum bus_kind bus);
const char *expander_word(enum expander_kind expander);

/* Reads a 7-bit address, in decimal or as 0x3C. */
bool parse_i2c_address(const char *text, uint8_t *address, struct error *error);
#endif
