#include "spec/panel.h"

#include <stdio.h>
#include <strings.h>

#include "base/message.h"
#include "base/minmax.h"

enum { FEWEST_COLUMNS = 8, THREE_LINE_COLUMNS = 16, DOTS_PER_PAGE = 8 };

static bool check_dots(const struct panel *panel, int columns, int rows, struct error *error)
{
    const struct chip_spec *chip = panel->chip;
    int offset = chip->wire_glass || panel->any_wiring ? 0 : panel->column_offset; /* those follow the size */
    int most_columns = chip->most_columns - offset;
    if (columns >= FEWEST_COLUMNS && columns <= most_columns && rows > 0 && rows <= chip->most_rows &&
        rows % DOTS_PER_PAGE == 0)
        return true;
    fail(error, "the %s cannot drive %dx%d; it takes %d to %d columns, and up to %d rows in steps of %d",
         chip->name, columns, rows, FEWEST_COLUMNS, most_columns, chip->most_rows, DOTS_PER_PAGE);
    if (offset)
        APPEND(error->message, ", since this glass starts at column %d", offset);
    return false;
}

static bool check_characters(const struct chip_spec *chip, int columns, int rows, struct error *error)
{
    struct choices sizes = {""};
    for (int lines = 1; lines <= chip->most_rows; lines *= 2) {
        int most =
            CELLS_OF_A_CHIP / lines < chip->most_columns ? CELLS_OF_A_CHIP / lines : chip->most_columns;
        if (rows == lines && columns >= FEWEST_COLUMNS && columns <= most)
            return true;
        char range[64];
        snprintf(range, sizeof range, "%dx%d to %dx%d", FEWEST_COLUMNS, lines, most, lines);
        choices_add(&sizes, range);
    }
    if (chip->bus == BUS_PARALLEL && rows == 4 && columns >= FEWEST_COLUMNS && columns <= chip->most_columns)
        return true;
    if (chip->bus == BUS_PARALLEL)
        choices_add(&sizes, "and with two of them up to 40x4");
    if (chip->most_rows == 3 && rows == 3 && columns >= FEWEST_COLUMNS && columns <= THREE_LINE_COLUMNS)
        return true;
    if (chip->most_rows == 3)
        choices_add(&sizes, "8x3 to 16x3");
    return fail(error, "one %s cannot drive %dx%d; the sizes are %s", chip->name, columns, rows, sizes.text);
}

bool panel_set_size(struct panel *panel, const char *size, struct error *error)
{
    const struct chip_spec *chip = panel->chip;
    if (!panel_has_glass(panel))
        return fail(error, "%s checks the bus alone, so it has no size", panel->name);

    int columns, rows, end = 0;
    if (sscanf(size, "%4d %*1[xX] %4d%n", &columns, &rows, &end) != 2 || size[end])
        return fail(error, "'%s' is not a size such as 16x2 (columns, then rows)", size);
    if (panel->graphic ? !check_dots(panel, columns, rows, error)
                       : !check_characters(chip, columns, rows, error))
        return false;

    if (columns == panel->columns && rows == panel->rows)
        return true;
    panel->split_row = chip->splits_one_row && columns == 16 && rows == 1;
    panel->columns = columns;
    panel->rows = rows;
    if (panel->graphic)
        panel->column_offset = smaller(panel->column_offset, chip->most_columns - columns);
    if (chip->wire_glass)
        chip->wire_glass(panel);
    return true;
}

#define BUS_WORD(kind, name)                [kind] = #name,
#define EXPANDER_WORD(kind, name, tables)   [kind] = #name,
#define EXPANDER_TABLES(kind, name, tables) [kind] = tables,

const char *bus_word(enum bus_kind bus)
{
    static const char *const words[BUS_COUNT] = {BUSES(BUS_WORD)};
    return words[bus];
}

const char *expander_word(enum expander_kind expander)
{
    static const char *const words[EXPANDER_COUNT] = {EXPANDERS(EXPANDER_WORD)};
    return words[expander];
}

bool panel_set_expander(struct panel *panel, enum expander_kind expander, struct error *error)
{
    static const char *const tables[EXPANDER_COUNT] = {EXPANDERS(EXPANDER_TABLES)};
    struct timing_table own = {0};
    if (expander && !timing_table_load(tables[expander], panel->supply_mv, &own, error))
        return false;
    if (expander || panel->expander)
        panel->timing.limits[PARAM_HIGH_LEVEL] = own.limits[PARAM_HIGH_LEVEL];
    panel->expander = expander;
    panel->timing.ack_ohm = own.ack_ohm;
    for (enum parameter parameter = 0; parameter < PARAM_COUNT; parameter++)
        if (parameter_is_of(parameter, BUS_I2C))
            panel->timing.limits[parameter] = own.limits[parameter];
    return true;
}

bool panel_set_bus(struct panel *panel, const char *bus, struct error *error)
{
    struct choices choices = {""};
    for (enum bus_kind kind = 0; kind < BUS_COUNT; kind++) {
        if (!chip_has_bus(panel->chip, kind))
            continue;
        if (strcasecmp(bus, bus_word(kind)) == 0) {
            panel->bus = kind;
            return !panel->expander || panel_set_expander(panel, EXPANDER_NONE, error);
        }
        choices_add(&choices, bus_word(kind));
    }
    for (enum expander_kind kind = EXPANDER_NONE + 1; kind < EXPANDER_COUNT && panel->bus == BUS_PARALLEL;
         kind++) {
        if (strcasecmp(bus, expander_word(kind)) == 0)
            return panel_set_expander(panel, kind, error);
        choices_add(&choices, expander_word(kind));
    }
    return fail(error, "'%s' is not a bus of the %s, which has %s", bus, panel->chip->name, choices.text);
}

bool panel_set_rom(struct panel *panel, const char *rom, struct error *error)
{
    if (panel->chip->glass != GLASS_CHARACTERS)
        return fail(error, "%s has no character ROM", panel->name);
    return charmap_load(rom, &panel->rom, error);
}

bool panel_set_supply(struct panel *panel, int64_t supply_mv, struct error *error)
{
    panel->supply_mv = supply_mv;
    return timing_table_load(panel->chip->name, supply_mv, &panel->timing, error) &&
           (!panel->expander || panel_set_expander(panel, panel->expander, error));
}
