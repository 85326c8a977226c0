#include "spec/panel_keys.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    LCD_TOLERANCE_MV = 300,
    MOST_HEADROOM_MV = 1500,
    LEAST_BIAS = 4,
    MOST_MARGIN_PERCENT = 400,
    DEFAULT_COLOR = 0xA8C832,
    DEFAULT_LIGHT = 0xEAF4FF,
    FIRST_ADDRESS = 0x08, /* I2C reserves those outside */
    LAST_ADDRESS = 0x77,
};

static bool parse_flag(const char *value, bool *flag, struct error *error)
{
    static const char *const words[] = {"no", "yes", "false", "true", "off", "on", "0", "1"};
    if (!value)
        return true;
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (strcasecmp(value, words[i]) == 0) {
            *flag = i % 2;
            return true;
        }
    }
    return fail(error, "'%s' is neither yes nor no", value);
}

/* `format` holds one conversion to int, and ends in %n. */
static bool scan_number(const char *value, const char *format, int least, int most, int *number)
{
    int end = -1;
    return sscanf(value, format, number, &end) == 1 && end >= 0 && !value[end] && *number >= least &&
           *number <= most;
}

struct range {
    char first[80], last[80];
};

/* "A to B" or "A-B". A single value is both ends. */
static struct range split_range(const char *value)
{
    size_t at = 0;
    while (value[at] && !(at && value[at] == '-') && strncasecmp(value + at, " to ", 4) != 0)
        at++;
    const char *last = !value[at] ? value : value + at + (value[at] == '-' ? 1 : 4);
    struct range range;
    snprintf(range.first, sizeof range.first, "%.*s", (int)at, value);
    snprintf(range.last, sizeof range.last, "%s", last + strspn(last, " \t"));
    trim_blanks(range.first);
    return range;
}

static bool is_name_character(char c)
{
    return isalnum((unsigned char)c) || strchr("-_.", c);
}

/* The name reaches the glass, file names and generated C, so it is kept plain. */
static bool set_name(const char *value, struct panel_draft *draft, struct error *error)
{
    char *name = draft->panel->name;
    const size_t size = sizeof draft->panel->name;
    const char *slash = strrchr(draft->path, '/'), *file = slash ? slash + 1 : draft->path;
    const char *dot = strrchr(file, '.');
    if (value)
        snprintf(name, size, "%s", value);
    else
        snprintf(name, size, "%.*s", (int)(dot && dot != file ? (size_t)(dot - file) : size), file);

    for (char *c = name; *c; c++)
        *c = is_name_character(*c) ? (char)tolower((unsigned char)*c) : '_';
    if (value && (!*value || strcasecmp(name, value) != 0))
        return fail(error, "'%s' is not a name of 1 to %zu letters, digits, '-', '_' or '.'", value,
                    size - 1);
    return true;
}

static bool set_description(const char *value, struct panel_draft *draft, struct error *error)
{
    struct panel *panel = draft->panel;
    if (value && strlen(value) >= sizeof panel->description)
        return fail(error, "the description is longer than %zu bytes", sizeof panel->description - 1);
    strcpy(panel->description, value ? value : panel->name);
    return true;
}

static bool set_controller(const char *value, struct panel_draft *draft, struct error *error)
{
    if (!value)
        return fail(error, "'controller' is missing; the controllers are %s", chip_names(draft->chips).text);
    const struct chip_spec *chip = draft->panel->chip = chip_named(draft->chips, value, error);
    if (!chip)
        return false;
    draft->panel->bus = chip->bus;
    draft->panel->graphic = chip->glass == GLASS_DOTS;
    return true;
}

static bool set_bus(const char *value, struct panel_draft *draft, struct error *error)
{
    return !value || panel_set_bus(draft->panel, value, error);
}

static bool set_supply(const char *value, struct panel_draft *draft, struct error *error)
{
    int64_t supply_mv = draft->panel->chip->supply_mv;
    return (!value || parse_quantity(value, UNIT_MV, &supply_mv, error)) &&
           panel_set_supply(draft->panel, supply_mv, error);
}

static bool set_equivalent(const char *value, struct panel_draft *draft, struct error *error)
{
    if (!value)
        return true;
    const struct chip_spec *other = chip_named(draft->chips, value, error);
    if (!other || other->bus != BUS_PARALLEL) {
        struct choices choices = {""};
        for (size_t i = 0; (other = draft->chips(i)); i++)
            if (other->bus == BUS_PARALLEL)
                choices_add(&choices, other->name);
        return fail(error, "'%s' cannot stand in for the %s; the choices are %s", value,
                    draft->panel->chip->name, choices.text);
    }
    return timing_table_load(other->name, draft->panel->supply_mv, &draft->panel->equivalent, error);
}

static bool set_wait_margin(const char *value, struct panel_draft *draft, struct error *error)
{
    int *percent = &draft->panel->wait_margin_percent;
    return !value || scan_number(value, "%4d %%%n", 0, MOST_MARGIN_PERCENT, percent) ||
           scan_number(value, "%4d%n", 0, MOST_MARGIN_PERCENT, percent) ||
           fail(error, "'%s' is not a margin from 0%% to %d%%", value, MOST_MARGIN_PERCENT);
}

static bool set_size(const char *value, struct panel_draft *draft, struct error *error)
{
    return value ? panel_set_size(draft->panel, value, error)
                 : fail(error, "'size' is missing; give the columns and rows, as in 'size = 16x2'");
}

static bool set_split_row(const char *value, struct panel_draft *draft, struct error *error)
{
    struct panel *panel = draft->panel;
    if (!parse_flag(value, &panel->split_row, error))
        return false;
    if (panel->split_row && (panel->rows != 1 || panel->columns % 2))
        return fail(error, "only one row of an even width can be split, not %dx%d", panel->columns,
                    panel->rows);
    return true;
}

static bool set_column_offset(const char *value, struct panel_draft *draft, struct error *error)
{
    int spare = draft->panel->chip->most_columns - draft->panel->columns;
    return !value || scan_number(value, "%4d%n", 0, spare, &draft->panel->column_offset) ||
           fail(error, "'%s' is not an offset from 0 to %d", value, spare);
}

static bool set_mirror_x(const char *value, struct panel_draft *draft, struct error *error)
{
    return parse_flag(value, &draft->panel->mirror_x, error);
}

static bool set_mirror_y(const char *value, struct panel_draft *draft, struct error *error)
{
    return parse_flag(value, &draft->panel->mirror_y, error);
}

static bool set_alternate_rows(const char *value, struct panel_draft *draft, struct error *error)
{
    return parse_flag(value, &draft->panel->alternate_rows, error);
}

static bool set_any_wiring(const char *value, struct panel_draft *draft, struct error *error)
{
    return parse_flag(value, &draft->panel->any_wiring, error);
}

static bool set_outside_voltage(const char *value, struct panel_draft *draft, struct error *error)
{
    return parse_flag(value, &draft->panel->outside_voltage, error);
}

bool parse_i2c_address(const char *text, uint8_t *address, struct error *error)
{
    int number;
    bool hex = strncasecmp(text, "0x", 2) == 0; /* %i alone would take 062 for octal */
    if (!scan_number(text, hex ? "%6i%n" : "%4d%n", 0, UINT8_MAX, &number))
        return fail(error, "'%s' is not a 7-bit I2C address such as 0x3C", text);
    /* Datasheets often give the address byte, which holds the R/W bit too. */
    if (number > LAST_ADDRESS && number / 2 <= LAST_ADDRESS)
        return fail(error, "'%s' is not a 7-bit address; without its R/W bit it is 0x%02X", text, number / 2);
    if (number < FIRST_ADDRESS || number > LAST_ADDRESS)
        return fail(error, "'%s' is not an address from 0x%02X to 0x%02X", text, FIRST_ADDRESS, LAST_ADDRESS);
    *address = (uint8_t)number;
    return true;
}

static bool set_address(const char *value, struct panel_draft *draft, struct error *error)
{
    struct panel *panel = draft->panel;
    panel->address_first = draft->panel->chip->address_first;
    panel->address_last = draft->panel->chip->address_last;
    if (!value)
        return true;
    struct range range = split_range(value);
    return parse_i2c_address(range.first, &panel->address_first, error) &&
           parse_i2c_address(range.last, &panel->address_last, error) &&
           (panel->address_first <= panel->address_last ||
            fail(error, "the range '%s' runs backwards", value));
}

static bool set_rom(const char *value, struct panel_draft *draft, struct error *error)
{
    return panel_set_rom(draft->panel, value ? value : draft->panel->chip->rom, error);
}

/* The four choices of the I2C chips' OPR straps. The parallel chips are like the last. */
static bool set_user_glyphs(const char *value, struct panel_draft *draft, struct error *error)
{
    static const struct {
        const char *text;
        int slots;
        bool again;
    } straps[] = {{"0", 0, false}, {"6", 6, false}, {"8", 8, false}, {"8 twice", 8, true}};

    struct panel *panel = draft->panel;
    panel->glyph_slots = draft->panel->chip->glyph_slots;
    panel->glyphs_again = panel->chip->fixed_glyphs;
    if (!value)
        return true;
    struct choices choices = {""};
    for (size_t i = 0; i < COUNT_OF(straps); i++) {
        if (panel->chip->fixed_glyphs && straps[i].slots != panel->glyph_slots)
            continue;
        if (strcasecmp(value, straps[i].text) == 0) {
            panel->glyph_slots = straps[i].slots;
            panel->glyphs_again |= straps[i].again;
            return true;
        }
        choices_add(&choices, straps[i].text);
    }
    return fail(error, "the %s cannot have '%s' user glyphs; the choices are %s", draft->panel->chip->name,
                value, choices.text);
}

static bool set_icons(const char *value, struct panel_draft *draft, struct error *error)
{
    struct panel *panel = draft->panel;
    panel->icons = panel->named_icons = value && strcasecmp(value, "bo1602d") == 0;
    return panel->named_icons || parse_flag(value, &panel->icons, error) ||
           fail(error, "%s, nor bo1602d for that module's icons", error->message);
}

static bool set_lcd_voltage(const char *value, struct panel_draft *draft, struct error *error)
{
    const struct chip_spec *chip = draft->panel->chip;
    int64_t *mv = &draft->panel->lcd_mv;
    *mv = chip->lcd_mv;
    if (value && !parse_quantity(value, UNIT_MV, mv, error))
        return false;
    if (*mv < chip->lowest_lcd_mv || *mv > chip->highest_lcd_mv)
        return fail(error, "the %s drives the glass at %s to %s, not %s", chip->name,
                    format_quantity(chip->lowest_lcd_mv, UNIT_MV).text,
                    format_quantity(chip->highest_lcd_mv, UNIT_MV).text, format_quantity(*mv, UNIT_MV).text);
    return true;
}

static bool set_lcd_range(const char *value, struct panel_draft *draft, struct error *error)
{
    struct panel *panel = draft->panel;
    panel->lcd_min_mv = panel->lcd_mv - LCD_TOLERANCE_MV;
    panel->lcd_max_mv = panel->lcd_mv + LCD_TOLERANCE_MV;
    if (!value)
        return true;
    struct range range = split_range(value);
    if (!parse_quantity(range.first, UNIT_MV, &panel->lcd_min_mv, error) ||
        !parse_quantity(range.last, UNIT_MV, &panel->lcd_max_mv, error))
        return false;
    if (panel->lcd_min_mv >= panel->lcd_mv || panel->lcd_max_mv <= panel->lcd_mv)
        return fail(error, "'%s' is not a range from below to above the lcd-voltage, %s", value,
                    format_quantity(panel->lcd_mv, UNIT_MV).text);
    return true;
}

static bool set_headroom(const char *value, struct panel_draft *draft, struct error *error)
{
    struct panel *panel = draft->panel;
    int64_t least = panel->headroom_mv = panel->timing.headroom_mv;
    if (value && !least)
        return fail(error, "the %s has no follower that needs headroom", panel->chip->name);
    if (value && !parse_quantity(value, UNIT_MV, &panel->headroom_mv, error))
        return false;
    return (panel->headroom_mv >= least && panel->headroom_mv <= MOST_HEADROOM_MV) ||
           fail(error, "'%s' is not a headroom from %s to %s", value, format_quantity(least, UNIT_MV).text,
                format_quantity(MOST_HEADROOM_MV, UNIT_MV).text);
}

static bool set_bias(const char *value, struct panel_draft *draft, struct error *error)
{
    int most = draft->panel->chip->most_bias;
    draft->panel->bias = draft->panel->chip->bias;
    return !value || scan_number(value, "1 /%4d%n", LEAST_BIAS, most, &draft->panel->bias) ||
           fail(error, "'%s' is not a bias from 1/%d to 1/%d", value, LEAST_BIAS, most);
}

static bool set_color(const char *value, struct panel_draft *draft, struct error *error)
{
    draft->panel->color_rgb = draft->panel->chip->lights ? DEFAULT_LIGHT : DEFAULT_COLOR;
    if (!value)
        return true;
    const char *digits = value + (*value == '#');
    if (strspn(digits, "0123456789abcdefABCDEF") != 6 || digits[6])
        return fail(error, "'%s' is not a colour such as #A8C832", value);
    draft->panel->color_rgb = strtol(digits, NULL, 16);
    return true;
}

enum {
    ALL = 0,
    GLASS = 1,
    CHARACTERS = 2,
    DOTS = 4,
    ICONS = 8,
    PARALLEL = 16,
    I2C = 32,
    LCD = 64,
    OLED = 128
};

/* Before `controller` has been applied there is no chip. */
static bool applies(const struct panel_key *key, const struct panel *panel)
{
    const struct chip_spec *chip = panel->chip;
    if (!chip)
        return key->needs == ALL;
    unsigned traits = (chip->glass == GLASS_CHARACTERS ? GLASS | CHARACTERS : 0) |
                      (chip->glass == GLASS_DOTS ? GLASS | DOTS : 0) | (chip->icon_ram ? ICONS : 0) |
                      (chip->bus == BUS_PARALLEL ? PARALLEL : 0) |
                      (chip_has_bus(chip, BUS_I2C) || panel->expander ? I2C : 0);
    if (traits & GLASS)
        traits |= chip->lights ? OLED : LCD;
    return (traits & key->needs) == key->needs;
}

const struct panel_key panel_keys[] = {
    {"name", ALL, set_name},
    {"description", ALL, set_description},
    {"controller", ALL, set_controller},
    {"supply", ALL, set_supply},
    {"bus", GLASS, set_bus},
    {"equivalent", PARALLEL, set_equivalent},
    {"wait-margin", CHARACTERS, set_wait_margin},
    {"size", GLASS, set_size},
    {"split-row", CHARACTERS, set_split_row},
    {"column-offset", DOTS, set_column_offset},
    {"mirror-x", DOTS, set_mirror_x},
    {"mirror-y", DOTS, set_mirror_y},
    {"alternate-rows", OLED, set_alternate_rows},
    {"any-wiring", DOTS | LCD, set_any_wiring},
    {"outside-voltage", DOTS, set_outside_voltage},
    {"address", I2C, set_address},
    {"rom", CHARACTERS, set_rom},
    {"user-glyphs", CHARACTERS, set_user_glyphs},
    {"icons", ICONS, set_icons},
    {"lcd-voltage", LCD, set_lcd_voltage},
    {"lcd-range", LCD, set_lcd_range},
    {"headroom", CHARACTERS, set_headroom},
    {"bias", LCD, set_bias},
    {"color", GLASS, set_color},
};

bool panel_key_apply(const struct panel_key *key, const char *value, struct panel_draft *draft,
                     struct error *error)
{
    if (applies(key, draft->panel))
        return key->apply(value, draft, error);
    if (!value)
        return true;
    struct choices names = {"format"};
    for (size_t i = 0; i < PANEL_KEY_COUNT; i++)
        if (applies(&panel_keys[i], draft->panel))
            choices_add(&names, panel_keys[i].name);
    return fail(error, "'%s' does not apply to %s, whose keys are %s", key->name, draft->panel->chip->name,
                names.text);
}
