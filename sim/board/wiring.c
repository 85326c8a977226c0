#include "board/wiring.h"

#include <stdio.h>
#include <string.h>

#include "board/parts/level_shifter.h"
#include "board/wiring_name.h"

enum { FPGA_MOST_MV = 3600 };

bool wiring_settle(struct board_options *options, const char *built_for, struct error *error)
{
    struct wiring_name built = wiring_name_parse(built_for);
    if (!options->bus_width)
        options->bus_width = strcmp(built.bus, "8") == 0 ? 8 : 4;
    options->reads = options->reads || built.reads;

    if (!panel_has_glass(options->panel))
        return fail(error, "%s is a bus with no panel on it, which only lcdcheck can use",
                    options->panel->name);
    if (!board_has_port_for(options->panel, error))
        return false;
    if (options->pullup_ohm < 100 || options->pullup_ohm > 1000000)
        return fail(error, "the pull-up must be between 100 Ohm and 1000k");
    if (options->bus_cap_ff < 1000 || options->bus_cap_ff > 10000000)
        return fail(error, "the bus capacitance must be between 1pF and 10nF");
    ps_t line_delay = options->shifter_delay + options->shifter_skew;
    if (line_delay < 0 || line_delay > SHIFTER_MAX_DELAY || options->shifter_delay > SHIFTER_MAX_DELAY)
        return fail(error, "the level shifter's delay, with and without its skew, must be between 0 and %s",
                    format_quantity(SHIFTER_MAX_DELAY, UNIT_PS).text);
    return true;
}

static void remark_on_panel(const struct panel *panel, const struct wiring_name *built,
                            struct checker *checker)
{
    char size[32];
    snprintf(size, sizeof size, "%dx%d", panel->columns, panel->rows);
    if (panel_is_builtin(built->panel) && strcmp(built->panel, panel->name) != 0)
        checker_note(checker, "firmware", "The firmware was built for %s, not for %s.", built->panel,
                     panel->name);
    else if (*built->size && strcmp(built->size, size) != 0)
        checker_note(checker, "firmware", "The firmware was built with SIZE=%s, but the panel is %s.",
                     built->size, size);
}

static void remark_on_bus(const struct board_options *options, const struct wiring_name *built,
                          struct checker *checker)
{
    const struct panel *panel = options->panel;
    struct wiring_name wired =
        wiring_name_of(panel, &(struct panel_wiring){options->bus_width, false, options->checker.backpack});
    if (panel->bus != BUS_PARALLEL || !*built->bus)
        return;
    if (strcmp(built->bus, wired.bus) != 0)
        checker_note(checker, "bus-width", "The firmware was built with BUS=%s, but %s%s%s wired.",
                     built->bus, panel->expander ? "a backpack with the " : "", wired.bus,
                     panel->expander ? " is" : " data lines are");
    else if (strcmp(built->backpack, wired.backpack) != 0)
        checker_note(checker, "bus-width",
                     "The firmware was built for the %s pin order, but the backpack has the %s one.",
                     *built->backpack ? built->backpack : "usual",
                     *wired.backpack ? wired.backpack : "usual");
}

void wiring_remark(const struct board_options *options, const char *built_for, struct checker *checker)
{
    struct wiring_name built = wiring_name_parse(built_for);
    remark_on_panel(options->panel, &built, checker);
    remark_on_bus(options, &built, checker);
    if (panel_front_bus(options->panel) == BUS_I2C && options->panel->supply_mv > FPGA_MOST_MV)
        checker_note(checker, "level-shifter",
                     "A level shifter is assumed on SCL and SDA. The module pulls them up to %s, which would "
                     "destroy the FPGA.",
                     format_quantity(options->panel->supply_mv, UNIT_MV).text);
}

/* Of the character chips, only those whose tables time a reset have the pin. */
static bool has_reset(const struct board_options *options)
{
    const struct panel *panel = options->panel;
    return !options->no_reset_pin && (panel->graphic || panel->timing.limits[PARAM_RESET_PULSE].present);
}

pins_t wiring_pins(const struct board_options *options)
{
    pins_t pins = PIN_BIT(PIN_POWER) | (options->panel->expander ? 0 : PIN_BIT(PIN_BACKLIGHT));
    if (panel_front_bus(options->panel) == BUS_I2C)
        return pins | PIN_BIT(PIN_SCL) | PIN_BIT(PIN_SDA) | (has_reset(options) ? PIN_BIT(PIN_RST_N) : 0);
    return pins | PIN_BIT(PIN_E) | PIN_BIT(PIN_RS) | PIN_BIT(PIN_RW) |
           (options->bus_width == 8 ? PINS_DATA : PINS_NIBBLE);
}
