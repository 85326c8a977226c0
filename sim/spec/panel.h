/* panel.h: a display module, as its panel file describes it. */
#ifndef SPEC_PANEL_H
#define SPEC_PANEL_H
#include "spec/font.h"
#include "spec/timing_table.h"

enum controller {
    CONTROLLER_NONE, /* i2c-standard and i2c-fast: the bus alone */
    CONTROLLER_HD44780,
    CONTROLLER_ST7066U,
    CONTROLLER_ST7032I,
    CONTROLLER_ST7036I,
    CONTROLLER_ST7548I,
};

enum bus_kind { BUS_I2C, BUS_PARALLEL };

struct panel {
    char name[40];
    char description[160];
    enum controller controller;
    enum bus_kind bus;
    int64_t supply_mv;

    /* Characters, or dots on a graphic panel. */
    bool graphic;
    int columns, rows;
    bool split_row;          /* one row of glass wired as two lines of half the width, like most 16x1 */
    int column_offset;       /* graphic: the first RAM column that reaches the glass */
    bool mirror_x, mirror_y; /* graphic: the MX and MY that show RAM the right way round */

    uint8_t address_first, address_last; /* I2C, 7 bits: the module answers to one of these */

    struct charmap rom;
    int glyph_slots;   /* codes 0 to glyph_slots - 1 show CGRAM */
    bool glyphs_again; /* codes 8 to 15 do too */
    bool icons;

    int64_t lcd_mv, lcd_min_mv, lcd_max_mv; /* the voltage that suits the glass */
    int bias;                               /* 5 means 1/5 */
    int64_t color_rgb;                      /* of the lit background, for pictures */

    struct timing_table timing;     /* chosen by controller and supply */
    struct timing_table equivalent; /* another chip that the firmware must suit too; no name if none */
    int wait_margin_percent;        /* the firmware lengthens execution waits by this much */
};

/* Loads a built-in panel by name, or a panel file by path. Errors name the file, the line and the
 * valid choices. */
bool panel_load(const char *name_or_path, struct panel *panel, struct error *error);

/* The same for a panel file's text, in UTF-8. `path` is for messages, and gives the default name. */
bool panel_parse(const char *path, const char *text, struct panel *panel, struct error *error);

/* Applies --size COLSxROWS and --rom NAME. */
bool panel_set_size(struct panel *panel, const char *size, struct error *error);
bool panel_set_rom(struct panel *panel, const char *rom, struct error *error);

/* Reads a 7-bit address, in decimal or as 0x3C. */
bool parse_i2c_address(const char *text, uint8_t *address, struct error *error);

/* The name of built-in panel `index`, or NULL past the last. */
const char *panel_builtin_name(size_t index);

const char *controller_name(enum controller controller); /* "ST7036i" */
#endif
