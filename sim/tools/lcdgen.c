/* lcdgen: prints a panel's facts as C data for the firmware (firmware/lcd/panel.h). */
#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/message.h"
#include "base/minmax.h"
#include "board/wiring_name.h"
#include "bus/i2c/address.h"
#include "lcd/chips/drivers.h"
#include "model/catalog.h"
#include "spec/panel.h"

enum { GRAPHIC_GLYPH_SLOTS = 8, WIDEST_GLASS = 128 };

/* Where backpacks answer unless their jumpers are bridged. Other addresses may be other devices'. */
enum { PCF8574_ADDRESS = 0x27, PCF8574A_ADDRESS = 0x3F, MCP230XX_ADDRESS = 0x20 };

#define USAGE "usage: lcdgen PANEL [BUS] [reads] [size=COLSxROWS] [backpack=ORDER] [address=0xNN] [--name]"

struct request {
    struct panel panel;
    struct panel_wiring wiring;
    struct wiring_name name;
    bool only_name;
};

/* Some chips allow more than this, but the wires and the other chips on them may not. */
static struct timing_table fast_mode;

static int64_t whole_ns(ps_t time)
{
    return (time + NS(1) - 1) / NS(1);
}

/* Rows that a table lacks, and all of a table that the panel lacks, are zero. */
static int64_t min_ns(const struct panel *panel, enum parameter parameter)
{
    ps_t least = larger(panel->timing.limits[parameter].min, panel->equivalent.limits[parameter].min);
    return whole_ns(larger(least, panel_front_bus(panel) == BUS_I2C ? fast_mode.limits[parameter].min : 0));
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
        {"i2c.data_hold", PARAM_THD_DAT},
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
    field("i2c.max_hz", lowest_nonzero(own->limits[PARAM_FSCL].max, fast_mode.limits[PARAM_FSCL].max));
    field("i2c.max_rise", delay_ns(panel, PARAM_TR));
    field("parallel.max_read_delay", delay_ns(panel, PARAM_TDDR));
    field("waits.instruction", larger(slowest_ns(own, larger(own->short_time, own->data_time)),
                                      slowest_ns(other, larger(other->short_time, other->copies_data_time))));
    field("waits.clear", larger(slowest_ns(own, own->long_time), slowest_ns(other, other->long_time)));
    field("slowest_hz", lowest_nonzero(own->oscillator_hz[OSC_SLOW], other->oscillator_hz[OSC_SLOW]));
    field("fastest_hz", larger(own->oscillator_hz[OSC_FAST], other->oscillator_hz[OSC_FAST]));
    for (size_t i = 0; own->frame_hz[0] && i < COUNT_OF(own->frame_hz); i++)
        printf("    .frame_hz[%zu] = %" PRId64 ",\n", i, own->frame_hz[i]);
    field("margin_percent", panel->wait_margin_percent);
}

static unsigned output_mask(int8_t output)
{
    return output < 0 ? 0 : 1u << output;
}

static void print_backpack(const struct backpack *pins)
{
    const int8_t data[] = {pins->d4, pins->d5, pins->d6, pins->d7};
    printf("\nstatic struct lcd_backlog backlog;\nstatic const struct lcd_backpack backpack = {\n    "
           ".nibbles = {");
    for (unsigned nibble = 0; nibble < 16; nibble++) {
        unsigned outputs = 0;
        for (size_t bit = 0; bit < COUNT_OF(data); bit++)
            outputs |= nibble >> bit & 1 ? output_mask(data[bit]) : 0;
        printf("%s0x%02x", nibble ? ", " : "", outputs);
    }
    printf("},\n");
    field("rs", output_mask(pins->rs));
    field("rw", output_mask(pins->rw));
    field("e", output_mask(pins->e));
    field("light", output_mask(pins->backlight));
    field("lit_when_low", pins->backlight_active_low);
    field("port", pins->port);
    field("other_lights", pins->other_lights);
    printf("    .backlog = &backlog,\n};\n");
}

static void print_addresses(const struct panel *panel)
{
    if (!panel->expander || panel->address_first) {
        field("address_first", panel->address_first);
        field("address_last", panel->address_last);
    } else if (panel->expander == EXPANDER_PCF8574) {
        field("address_first", PCF8574_ADDRESS);
        field("address_last", PCF8574A_ADDRESS);
        field("address_gap", PCF8574A_ADDRESS - PCF8574_ADDRESS - 1);
    } else {
        field("address_first", MCP230XX_ADDRESS);
        field("address_last", MCP230XX_ADDRESS);
    }
}

static const struct driver *driver_of(const struct panel *panel)
{
    for (size_t i = 0; i < COUNT_OF(drivers); i++)
        if (strcmp(drivers[i].chip, panel->chip->name) == 0)
            return &drivers[i];
    return NULL;
}

static const char *port_of(const struct panel *panel)
{
    const char *own = driver_of(panel)->port;
    return panel->expander ? expander_word(panel->expander) : own ? own : bus_word(panel->bus);
}

static void print_panel(const char *prefix, const char *name, const struct panel *panel,
                        const struct panel_wiring *wiring)
{
    if (panel->expander)
        print_backpack(&wiring->backpack);
    print_rom("\nextern const struct lcd_rom lcd_rom_", panel);
    if (panel->graphic)
        print_identifier(";\nstatic struct lcd_frame frame_of_", name);
    printf(";\nconst struct lcd_panel ");
    print_identifier(prefix, name);
    printf(" = {\n    .name = ");
    print_string(panel->name);
    print_identifier(",\n    .chip = &lcd_", panel->expander ? BACKPACK_CHIP : panel->chip->name);
    printf(",\n    .port = &lcd_%s_port", port_of(panel));
    if (panel->expander)
        printf(",\n    .backpack = &backpack");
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
    field("alternate_rows", panel->alternate_rows);
    field("outside_voltage", panel->outside_voltage);
    print_addresses(panel);
    field("bus_width", panel->bus != BUS_PARALLEL ? 0 : wiring->bus_width == 8 ? 8 : 4);
    field("reads", panel->bus == BUS_PARALLEL && wiring->reads);
    field("bias", panel->bias);
    field("supply_mv", panel->supply_mv);
    field("booster_max_mv", panel->timing.booster_max_mv);
    field("headroom_mv", panel->headroom_mv);
    field("lcd_mv", panel->lcd_mv);
    print_timing(panel);
    printf("};\n");
}

/* Asks the library, as lcd_open() would refuse the panel and leave its glass blank. */
static bool check_voltage(const struct panel *panel, const struct lcd_voltage *voltage, struct error *error)
{
    struct lcd_panel facts = {.supply_mv = (uint16_t)panel->supply_mv,
                              .booster_max_mv = (uint16_t)panel->timing.booster_max_mv,
                              .outside_voltage = panel->outside_voltage};
    struct lcd_voltage_level level;
    if (!voltage || voltage->choose(&facts, (int)panel->lcd_mv, &level))
        return true;
    fail(error, "%s: the %s cannot make an lcd-voltage of %s from a supply of %s", panel->name,
         panel->chip->name, format_quantity(panel->lcd_mv, UNIT_MV).text,
         format_quantity(panel->supply_mv, UNIT_MV).text);
    return voltage == &lcd_follower_voltage &&
           fail(error, "%s. Its booster at most doubles the supply, and must be off above %s", error->message,
                format_quantity(facts.booster_max_mv, UNIT_MV).text);
}

static bool check_driver(const struct panel *panel, struct error *error)
{
    const struct driver *driver = driver_of(panel);
    if (!panel_has_glass(panel))
        return fail(error,
                    "%s is a bus with no controller on it: lcdcheck can check it, but firmware has nothing "
                    "to drive. Name a module, such as bo1602d",
                    panel->name);
    if (!board_has_port_for(panel, error))
        return false;
    if (!driver)
        return fail(error,
                    "the board cannot drive %s, as the firmware lacks the %s; lcdcheck can check a "
                    "recording of it",
                    panel->name, panel->chip->name);
    if (panel->rows < driver->fewest_rows ||
        (panel->graphic ? panel->columns > WIDEST_GLASS : panel->rows == 3))
        return fail(error,
                    "the board cannot drive the %s with %dx%d glass; lcdcheck can check a recording of it",
                    panel->chip->name, panel->columns, panel->rows);
    if (driver->biases && !(driver->biases >> panel->bias & 1))
        return fail(error, "%s: the %s has no bias of 1/%d", panel->name, panel->chip->name, panel->bias);
    return check_voltage(panel, driver->voltage, error);
}

/* NULL unless the word starts with the key. */
static const char *value_of(const char *word, const char *key)
{
    return strncmp(word, key, strlen(key)) == 0 ? word + strlen(key) : NULL;
}

static bool check_bus_word(const char *word, struct error *error)
{
    return !isdigit((unsigned char)*word) || strcmp(word, "4") == 0 || strcmp(word, "8") == 0 ||
           fail(error, "the bus is 4 or 8 bits wide, not '%s'", word);
}

static bool set_address(const char *text, struct panel *panel, struct error *error)
{
    if (panel_front_bus(panel) != BUS_I2C)
        return fail(error, "%s is not on I2C, so it has no address", panel->name);
    if (!parse_i2c_address(text, &panel->address_first, error))
        return false;
    panel->address_last = panel->address_first;
    return check_chip_address(panel, panel->address_first, panel->address_last, error);
}

/* An empty word or value chooses nothing, so that make can pass its variables as they are. */
static bool read_arguments(int argc, char **argv, struct request *request, struct error *error)
{
    struct wiring_name asked = {0};
    const char *address = "", *value;
    if (argc < 2)
        return fail(error, USAGE);
    for (int i = 2; i < argc; i++) {
        if (strcmp(argv[i], "reads") == 0)
            asked.reads = true;
        else if (strcmp(argv[i], "--name") == 0)
            request->only_name = true;
        else if ((value = value_of(argv[i], "size=")))
            APPEND(asked.size, "%s", value);
        else if ((value = value_of(argv[i], "backpack=")))
            APPEND(asked.backpack, "%s", value);
        else if ((value = value_of(argv[i], "address=")))
            address = value;
        else if (i == 2)
            APPEND(asked.bus, "%s", argv[i]);
        else
            return fail(error, USAGE);
    }

    struct panel *panel = &request->panel;
    if (!check_bus_word(asked.bus, error) || !panel_load(argv[1], panel, error) ||
        !wiring_name_apply(&asked, panel, &request->wiring, error) || !check_driver(panel, error) ||
        (*address && !set_address(address, panel, error)))
        return false;
    request->name = wiring_name_of(panel, &request->wiring);
    if (strcasecmp(argv[1], panel->name) != 0 || !panel_is_builtin(panel->name))
        strcpy(request->name.panel, "own");
    if (*asked.size)
        APPEND(request->name.size, "%dx%d", panel->columns, panel->rows);

    /* The built-in parallel panels take these, whichever panel was chosen. */
    request->wiring.bus_width = strcmp(asked.bus, "8") == 0 ? 8 : 4;
    request->wiring.reads = asked.reads;
    return true;
}

static bool print_all(const struct request *request, struct error *error)
{
    if (!timing_table_load("i2c-fast", 3300, &fast_mode, error))
        return false;
    printf(
        "/* Written by lcdgen from the panel files and timing tables. */\n#include \"board/board_lcd.h\"\n");
    print_panel("", "board_panel", &request->panel, &request->wiring);
    for (size_t i = 0; panel_builtin_name(i); i++) {
        static struct panel panel;
        if (!panel_load(panel_builtin_name(i), &panel, error))
            return false;
        if (panel.any_wiring && chip_has_bus(panel.chip, BUS_I2C))
            panel.bus = BUS_I2C; /* it stands for any module, so for those on I2C too */
        if (check_driver(&panel, &(struct error){""}))
            print_panel("panel_", panel.name, &panel, &request->wiring);
    }
    return true;
}

static bool print_request(const struct request *request, struct error *error)
{
    const struct panel *panel = &request->panel;
    if (!request->only_name && panel->address_first &&
        !check_chip_address(panel, panel->address_first, panel->address_last, error))
        fprintf(stderr, "lcdgen: warning: %s: %s\n", panel->name, error->message);
    if (request->only_name)
        puts(wiring_name_text(&request->name).text);
    else if (!print_all(request, error))
        return false;
    return fflush(stdout) == 0 || fail(error, "cannot write the output");
}

int main(int argc, char **argv)
{
    static struct request request;
    struct error error;
    if (read_arguments(argc, argv, &request, &error) && print_request(&request, &error))
        return EXIT_CLEAN;
    fprintf(stderr, "lcdgen: %s\n", error.message);
    return EXIT_UNUSABLE;
}
