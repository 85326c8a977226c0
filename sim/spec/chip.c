#include "spec/chip.h"

#include <strings.h>

#define CHARACTERS .most_bias = 5, .bias = 5, .lowest_lcd_mv = 2700, .lcd_mv = 4500
#define PARALLEL                                                                                             \
    CHARACTERS, .bus = BUS_PARALLEL, .most_columns = 40, .most_rows = 4, .highest_lcd_mv = 10000,            \
                .supply_mv = 5000, .rom = "hd44780-a00", .glyph_slots = 8
#define SITRONIX_I2C CHARACTERS, .most_rows = 2, .highest_lcd_mv = 7000, .supply_mv = 3300, .glyph_slots = 6

static const struct chip chips[] = {
    {"HD44780U", "HD44780", CONTROLLER_HD44780, PARALLEL},
    {"ST7066U", "ST7066", CONTROLLER_ST7066U, PARALLEL},
    {"ST7032i", "ST7032", CONTROLLER_ST7032I, SITRONIX_I2C, .most_columns = 16, .address_first = 0x3E,
     .address_last = 0x3E, .rom = "st7032-0d"},
    {"ST7036i", "ST7036", CONTROLLER_ST7036I, SITRONIX_I2C, .most_columns = 20, .address_first = 0x3C,
     .address_last = 0x3F, .rom = "st7036-0a"},
    {"ST7548i", "ST7548", CONTROLLER_ST7548I, .most_columns = 102, .most_rows = 64, .most_bias = 11,
     .lowest_lcd_mv = 2970, .highest_lcd_mv = 10560, .supply_mv = 3300, .lcd_mv = 8670, .bias = 9,
     .address_first = 0x3C, .address_last = 0x3F},
    {"i2c-standard", .supply_mv = 3300, .address_last = 0x7F},
    {"i2c-fast", .supply_mv = 3300, .address_last = 0x7F},
};

struct choices chip_names(void)
{
    struct choices names = {""};
    for (size_t i = 0; i < COUNT_OF(chips); i++)
        choices_add(&names, chips[i].name);
    return names;
}

const struct chip *chip_named(const char *name, struct error *error)
{
    for (const struct chip *chip = chips; chip < chips + COUNT_OF(chips); chip++)
        if (strcasecmp(chip->name, name) == 0 ||
            (chip->other_name && strcasecmp(chip->other_name, name) == 0))
            return chip;
    fail(error, "unknown controller '%s'; the controllers are %s", name, chip_names().text);
    return NULL;
}

const struct chip *chip_of(enum controller controller)
{
    for (size_t i = 0; i < COUNT_OF(chips) && controller != CONTROLLER_NONE; i++)
        if (chips[i].controller == controller)
            return &chips[i];
    return NULL;
}
