#include "board/wiring.h"

#include <string.h>

#include "board/parts/level_shifter.h"
#include "model/catalog.h"

struct built_for {
    size_t panel_length;
    int bus_width; /* 0 if not said */
    bool reads;
};

static struct built_for parse_wiring(const char *name)
{
    const char *dash = strrchr(name, '-');
    if (!dash || (dash[1] != '4' && dash[1] != '8') || (dash[2] && strcmp(dash + 2, "r") != 0))
        return (struct built_for){strlen(name), 0, false};
    return (struct built_for){(size_t)(dash - name), dash[1] - '0', dash[2] == 'r'};
}

bool wiring_settle(struct board_options *options, const char *built_for, struct error *error)
{
    struct built_for built = parse_wiring(built_for);
    if (!options->bus_width)
        options->bus_width = built.bus_width ? built.bus_width : 4;
    options->reads = options->reads || built.reads;

    if (!panel_has_glass(options->panel))
        return fail(error, "%s is a bus with no panel on it, which only lcdcheck can use",
                    options->panel->name);
    if (options->panel->bus == BUS_SPI)
        return fail(error,
                    "%s is on SPI, for which the board has no port; lcdcheck can check a recording of it",
                    options->panel->name);
    if (panel_has_halves(options->panel))
        return fail(
            error,
            "a %dx%d panel has two E lines, and the board has one; lcdcheck can check a recording of it",
            options->panel->columns, options->panel->rows);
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

void wiring_remark(const struct board_options *options, const char *built_for, struct checker *checker)
{
    struct built_for built = parse_wiring(built_for);
    for (size_t i = 0; panel_builtin_name(i); i++) {
        const char *name = panel_builtin_name(i);
        if (strlen(name) == built.panel_length && strncmp(name, built_for, built.panel_length) == 0 &&
            strcmp(name, options->panel->name) != 0)
            checker_note(checker, "firmware", "The firmware was built for %s, not for %s.", name,
                         options->panel->name);
    }
    if (options->panel->bus == BUS_PARALLEL && built.bus_width && built.bus_width != options->bus_width)
        checker_note(checker, "bus-width", "The firmware was built with BUS=%d, but %d data lines are wired.",
                     built.bus_width, options->bus_width);
}

pins_t wiring_pins(const struct board_options *options)
{
    pins_t pins = PIN_BIT(PIN_POWER) | PIN_BIT(PIN_BACKLIGHT);
    if (options->panel->bus == BUS_I2C)
        return pins | PIN_BIT(PIN_SCL) | PIN_BIT(PIN_SDA) | PIN_BIT(PIN_RST_N);
    return pins | PIN_BIT(PIN_E) | PIN_BIT(PIN_RS) | PIN_BIT(PIN_RW) |
           (options->bus_width == 8 ? PINS_DATA : PINS_NIBBLE);
}
