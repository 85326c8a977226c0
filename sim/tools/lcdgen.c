/* lcdgen: prints a panel's facts as C data for the firmware (firmware/lcd/panel.h). */
#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/minmax.h"
#include "lcd/chips/voltages.h"
#include "model/catalog.h"
#include "spec/panel.h"

enum { GRAPHIC_GLYPH_SLOTS = 8 };

struct wiring {
    int bus_width;
    bool reads;
};

static int64_t whole_ns(ps_t time)
{
    return (time + NS(1) - 1) / NS(1);
}

/* Rows that a table lacks, and all of a table that the panel lacks, are zero. */
static int64_t min_ns(const struct panel *panel, enum parameter parameter)
{
    return whole_ns(larger(panel->timing.limits[parameter].min, panel->equivalent.limits[parameter].min));
}

/* For a delay of the chip's or the wire's, the stricter figure is the longer one. */
static int64_t delay_ns(const struct panel *panel, enum parameter parameter)
{
    return whole_ns(larger(panel->timing.limits[parameter].max, panel->equivalent.limits[parameter].max));
}

static int64_t lowest_nonzero(int64_t own, int64_t equivalent)
{
    return equivalent && equivalent < own ? equivalent : own;
}

static int64_t slowest_ns(const struct timing_table *table, ps_t time)
{
    int64_t hz = table->oscillator_hz[OSC_SLOW];
    return hz ? whole_ns((time * table->reference_hz + hz - 1) / hz) : 0;
}

static void print_identifier(const char *prefix, const char *name)
{
    fputs(prefix, stdout);
    for (; *name; name++)
        putchar(isalnum((unsigned char)*name) ? tolower((unsigned char)*name) : '_');
}

static void print_string(const char *text)
{
    putchar('"');
    for (const unsigned char *at = (const unsigned char *)text; *at; at++)
        printf(isalnum(*at) || *at == '-' || *at == ' ' ? "%c" : "\\%03o", *at);
    putchar('"');
}

static void print_rom(const char *prefix, const struct panel *panel)
{
    print_identifier(prefix, panel->graphic ? "graphic" : panel->rom.name);
}

static void field(const char *name, int64_t value)
{
    if (value)
        printf("    .%s = %" PRId64 ",\n", name, value);
}

static void print_minimums(const struct panel *panel)
{
    static const struct {
        const char *name;
        enum parameter parameter;
    } fields[] = {
        {"i2c.low", PARAM_TLOW},
        {"i2c.high", PARAM_THIGH},
        {"i2c.data_setup", PARAM_TSU_DAT},
        {"i2c.start_setup", PARAM_TSU_STA},
        {"i2c.start_hold", PARAM_THD_STA},
        {"i2c.stop_setup", PARAM_TSU_STO},
        {"i2c.bus_free", PARAM_TBUF},
        {"parallel.cycle", PARAM_TCYCE},
        {"parallel.pulse", PARAM_PWEH},
        {"parallel.address_setup", PARAM_TAS},
        {"parallel.address_hold", PARAM_TAH},
        {"parallel.data_setup", PARAM_TDSW},
        {"parallel.data_hold", PARAM_TH},
        {"parallel.poll_wait", PARAM_POLL_WAIT},
        {"waits.power_on", PARAM_POWER_ON_WAIT},
        {"waits.reset_pulse", PARAM_RESET_PULSE},
        {"waits.reset", PARAM_RESET_WAIT},
        {"waits.wake_1", PARAM_WAKE_WAIT_1},
        {"waits.wake_2", PARAM_WAKE_WAIT_2},
        {"waits.drive", PARAM_DRIVE_WAIT},
    };
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        field(fields[i].name, min_ns(panel, fields[i].parameter));
}

static void print_timing(const struct panel *panel)
{
    const struct timing_table *own = &panel->timing, *other = &panel->equivalent;
    print_minimums(panel);
    field("i2c.max_hz", lowest_nonzero(own->limits[PARAM_FSCL].max, other->limits[PARAM_FSCL].max));
    field("i2c.max_rise", delay_ns(panel, PARAM_TR));
    field("parallel.max_read_delay", delay_ns(panel, PARAM_TDDR));
    field("waits.instruction", larger(slowest_ns(own, own->short_time),
                                      slowest_ns(other, larger(other->short_time, other->copies_data_time))));
    field("waits.clear", larger(slowest_ns(own, own->long_time), slowest_ns(other, other->long_time)));
    field("slowest_hz", lowest_nonzero(own->oscillator_hz[OSC_SLOW], other->oscillator_hz[OSC_SLOW]));
    field("fastest_hz", larger(own->oscillator_hz[OSC_FAST], other->oscillator_hz[OSC_FAST]));
    for (size_t i = 0; own->frame_hz[0] && i < COUNT_OF(own->frame_hz); i++)
        printf("    .frame_hz[%zu] = %" PRId64 ",\n", i, own->frame_hz[i]);
    field("margin_percent", panel->wait_margin_percent);
}

static void print_panel(const char *prefix, const char *name, const struct panel *panel, struct wiring wiring)
{
    print_rom("\nextern const struct lcd_rom lcd_rom_", panel);
    if (panel->graphic)
        print_identifier(";\nstatic struct lcd_frame frame_of_", name);
    printf(";\nconst struct lcd_panel ");
    print_identifier(prefix, name);
    printf(" = {\n    .name = ");
    print_string(panel->name);
    print_identifier(",\n    .chip = &lcd_", panel->chip->name);
    printf(",\n    .port = &lcd_%s_port", panel->bus == BUS_PARALLEL ? "parallel" : "i2c");
    print_rom(",\n    .rom = &lcd_rom_", panel);
    if (panel->graphic)
        print_identifier(",\n    .frame = &frame_of_", name);
    printf(",\n");
    field("graphic", panel->graphic);
    field("columns", panel->columns);
    field("rows", panel->rows);
    field("split_row", panel->split_row);
    field("column_offset", panel->column_offset);
    field("mirror_x", panel->mirror_x);
    field("mirror_y", panel->mirror_y);
    field("glyph_slots", panel->graphic ? GRAPHIC_GLYPH_SLOTS : panel->glyph_slots);
    field("icons", panel->icons);
    field("address_first", panel->address_first);
    field("address_last", panel->address_last);
    field("bus_width", panel->bus == BUS_PARALLEL ? wiring.bus_width : 0);
    field("reads", panel->bus == BUS_PARALLEL && wiring.reads);
    field("bias", panel->bias);
    field("supply_mv", panel->supply_mv);
    field("booster_max_mv", panel->timing.booster_max_mv);
    field("headroom_mv", panel->headroom_mv);
    field("lcd_mv", panel->lcd_mv);
    print_timing(panel);
    printf("};\n");
}

/* Asks the library, as lcd_open() would refuse the panel and leave its glass blank. */
static bool check_voltage(const struct panel *panel, struct error *error)
{
    struct lcd_panel facts = {.supply_mv = (uint16_t)panel->supply_mv,
                              .booster_max_mv = (uint16_t)panel->timing.booster_max_mv};
    const struct lcd_voltage *voltage = panel->graphic ? &lcd_pump_voltage : &lcd_follower_voltage;
    struct lcd_voltage_level level;
    if (panel->bus == BUS_PARALLEL || voltage->choose(&facts, (int)panel->lcd_mv, &level))
        return true;
    return fail(error,
                "%s: the %s cannot make an lcd-voltage of %s from a supply of %s. Its booster at most "
                "doubles the supply, and must be off above %s",
                panel->name, panel->chip->name, format_quantity(panel->lcd_mv, UNIT_MV).text,
                format_quantity(panel->supply_mv, UNIT_MV).text,
                format_quantity(facts.booster_max_mv, UNIT_MV).text);
}

/* Whether firmware/lcd has the chip and its port. */
static bool has_driver(const struct panel *panel)
{
    if (panel->expander || panel->bus == BUS_SPI || panel_has_halves(panel) || panel->rows == 3)
        return false;
    return panel->bus == BUS_PARALLEL || panel->chip->icon_ram ||
           (panel->graphic && !panel->chip->other_buses);
}

static bool read_arguments(int argc, char **argv, struct panel *panel, struct wiring *wiring,
                           struct error *error)
{
    if (argc < 3 || argc > 4 || (argc == 4 && strcmp(argv[3], "reads") != 0))
        return fail(error, "usage: lcdgen PANEL 4|8 [reads]");
    if (strcmp(argv[2], "4") != 0 && strcmp(argv[2], "8") != 0)
        return fail(error, "the bus is 4 or 8 bits wide, not '%s'", argv[2]);
    *wiring = (struct wiring){argv[2][0] - '0', argc == 4};
    if (!panel_load(argv[1], panel, error))
        return false;
    if (!panel_has_glass(panel))
        return fail(error,
                    "%s is a bus with no controller on it: lcdcheck can check it, but firmware has nothing "
                    "to drive. Name a module, such as bo1602d",
                    panel->name);
    if (!has_driver(panel))
        return fail(error, "the board cannot drive %s; lcdcheck can check a recording of it", panel->name);
    return check_voltage(panel, error);
}

static bool print_all(const struct panel *chosen, struct wiring wiring, struct error *error)
{
    printf(
        "/* Written by lcdgen from the panel files and timing tables. */\n#include \"board/board_lcd.h\"\n");
    print_panel("", "board_panel", chosen, wiring);
    for (size_t i = 0; panel_builtin_name(i); i++) {
        static struct panel panel;
        if (!panel_load(panel_builtin_name(i), &panel, error))
            return false;
        if (panel_has_glass(&panel) && has_driver(&panel))
            print_panel("panel_", panel.name, &panel, wiring);
    }
    return fflush(stdout) == 0 || fail(error, "cannot write the output");
}

int main(int argc, char **argv)
{
    static struct panel panel;
    struct wiring wiring = {0};
    struct error error;
    if (read_arguments(argc, argv, &panel, &wiring, &error) && print_all(&panel, wiring, &error))
        return EXIT_CLEAN;
    fprintf(stderr, "lcdgen: %s\n", error.message);
    return EXIT_UNUSABLE;
}
