/* The LM75 thermometer, with 9 bits. Its alarm pin is not wired to anything. */
#include "board/devices/device_type.h"

enum { TEMPERATURE, CONFIGURATION, HYSTERESIS, LIMIT, REGISTERS };
enum { SHUTDOWN = 0x0100, TEST_BITS = 0xe0, HALF_DEGREE = 0x80 };

#define CONVERSION_TIME MS(100)

struct lm75 {
    uint16_t registers[REGISTERS]; /* the configuration has only its upper byte */
    uint16_t surroundings;
    uint8_t pointer;
    ps_t next_conversion;
};

static void power_on(void *state, bool first)
{
    struct lm75 *chip = state;
    uint16_t surroundings = first ? 25 << 8 : chip->surroundings;
    /* The first conversion is over before the FPGA has configured itself. */
    *chip = (struct lm75){{surroundings, 0, 75 << 8, 80 << 8}, surroundings, TEMPERATURE, 0};
}

static void run_until(void *state, ps_t now)
{
    struct lm75 *chip = state;
    if (now <= chip->next_conversion)
        return;
    if (!(chip->registers[CONFIGURATION] & SHUTDOWN))
        chip->registers[TEMPERATURE] = chip->surroundings;
    chip->next_conversion = (now + CONVERSION_TIME - 1) / CONVERSION_TIME * CONVERSION_TIME;
}

static void set(void *state, UNUSED enum device_setting setting, int64_t value, UNUSED ps_t now)
{
    ((struct lm75 *)state)->surroundings = temperature_word(value, HALF_DEGREE);
}

static bool write_byte(void *state, int index, uint8_t byte, UNUSED ps_t now, struct error *error)
{
    struct lm75 *chip = state;
    if (index == 0) {
        chip->pointer = byte % REGISTERS;
        return byte < REGISTERS || fail(error, "it has no register 0x%02X, only 0 to 3", byte);
    }
    if (chip->pointer == TEMPERATURE)
        return fail(error, "register 0, the temperature, cannot be written");
    int size = chip->pointer == CONFIGURATION ? 1 : 2;
    if (index > size)
        return fail(error,
                    "more bytes were written than the %d of register %d; it does not move on to the next",
                    size, chip->pointer);
    uint16_t *word = &chip->registers[chip->pointer];
    *word = (uint16_t)(index == 1 ? byte << 8 | (*word & 0xff) : (*word & 0xff00) | (byte & HALF_DEGREE));
    return chip->pointer != CONFIGURATION || !(byte & TEST_BITS) ||
           fail(error, "bits 7 to 5 of the configuration must be 0, and 0x%02X was written", byte);
}

/* Assumed: reading on gives the same register again. */
static bool read_byte(void *state, int index, uint8_t *byte, UNUSED struct error *error)
{
    const struct lm75 *chip = state;
    *byte =
        (uint8_t)(chip->registers[chip->pointer] >> (index % 2 && chip->pointer != CONFIGURATION ? 0 : 8));
    return true;
}

const struct device_type lm75_device = {
    .name = "lm75",
    .first_address = 0x48,
    .last_address = 0x4f,
    .settings = 1u << SETTING_TEMPERATURE,
    .coldest_c = -55,
    .hottest_c = 125,
    .size = sizeof(struct lm75),
    .power_on = power_on,
    .run_until = run_until,
    .set = set,
    .write = write_byte,
    .read = read_byte,
};
