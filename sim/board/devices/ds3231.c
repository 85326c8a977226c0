/* The DS3231 clock, with its battery. Its alarms set their flags; its output pins are not wired. */
#include <string.h>
#include <time.h>

#include "board/devices/device_type.h"

enum { SECONDS, MINUTES, HOURS, WEEKDAY, DATE, MONTH, YEAR, TIME_REGISTERS };
enum { ALARM_1 = 0x07, ALARM_2 = 0x0b, CONTROL = 0x0e, STATUS, AGING, TEMPERATURE, REGISTERS = 0x13 };
enum { TWELVE_HOURS = 0x40, PM = 0x20, CENTURY = 0x80, ANY_VALUE = 0x80, BY_WEEKDAY = 0x40 };
enum { CONVERT = 0x20, STOPPED = 0x80, OUTPUT_32KHZ = 0x08, ALARM_1_FLAG = 1, ALARM_2_FLAG = 2 };
enum { QUARTER_DEGREE = 0x40 };

#define SECOND MS(1000)

struct ds3231 {
    uint8_t registers[REGISTERS];
    uint8_t held[TIME_REGISTERS]; /* what a read gives, so that it cannot see half of a carry */
    uint8_t pointer;
    ps_t next_second;
};

static const struct field {
    const char *name;
    uint8_t bits, digits; /* all that exist, and those of the number */
    int first, last;
} fields[TIME_REGISTERS] =
    {
        {"seconds", 0x7f, 0x7f, 0, 59}, {"minutes", 0x7f, 0x7f, 0, 59}, {"hours", 0x7f, 0x3f, 0, 23},
        {"weekday", 0x07, 0x07, 1, 7},  {"date", 0x3f, 0x3f, 1, 31},    {"month", 0x9f, 0x1f, 1, 12},
        {"year", 0xff, 0xff, 0, 99},
},
  twelve_hours = {"hours", 0x7f, 0x1f, 1, 12};

static uint8_t to_bcd(int value)
{
    return (uint8_t)(value / 10 << 4 | value % 10);
}

static const struct field *field_of(const uint8_t *time, int index)
{
    return index == HOURS && time[HOURS] & TWELVE_HOURS ? &twelve_hours : &fields[index];
}

static int value_of(const uint8_t *time, int index)
{
    int digits = time[index] & field_of(time, index)->digits;
    return (digits >> 4) * 10 + (digits & 15);
}

/* The chip takes every fourth year for a leap year. */
static int days_in_month(const uint8_t *time)
{
    int month = value_of(time, MONTH);
    if (month == 2)
        return value_of(time, YEAR) % 4 ? 28 : 29;
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

/* True if it carries. */
static bool count_up(uint8_t *time, int index)
{
    const struct field *field = field_of(time, index);
    int value = value_of(time, index);
    bool wraps = value >= (index == DATE ? days_in_month(time) : field->last);
    time[index] = (uint8_t)((time[index] & ~field->digits) | to_bcd(wraps ? field->first : value + 1));
    if (field != &twelve_hours)
        return wraps;
    if (value == 11)
        time[HOURS] ^= PM;
    return value == 11 && !(time[HOURS] & PM);
}

/* The alarm's registers match those of the time from `first` on, and end with a day. */
static bool alarm_matches(const uint8_t *time, const uint8_t *alarm, int first)
{
    for (int index = first; index <= HOURS; index++, alarm++)
        if (!(*alarm & ANY_VALUE) && *alarm != time[index])
            return false;
    return *alarm & ANY_VALUE ||
           (*alarm & BY_WEEKDAY ? (*alarm & 15) == time[WEEKDAY] : *alarm == time[DATE]);
}

static void run_until(void *state, ps_t now)
{
    struct ds3231 *chip = state;
    uint8_t *time = chip->registers;
    for (; chip->next_second <= now; chip->next_second += SECOND) {
        if (count_up(time, SECONDS) && count_up(time, MINUTES) && count_up(time, HOURS)) {
            count_up(time, WEEKDAY);
            if (count_up(time, DATE) && count_up(time, MONTH) && count_up(time, YEAR))
                time[MONTH] ^= CENTURY;
        }
        if (alarm_matches(time, time + ALARM_1, SECONDS))
            time[STATUS] |= ALARM_1_FLAG;
        if (time[SECONDS] == 0 && alarm_matches(time, time + ALARM_2, MINUTES))
            time[STATUS] |= ALARM_2_FLAG;
    }
}

static void power_on(void *state, bool first)
{
    if (first)
        *(struct ds3231 *)state = (struct ds3231){
            .registers = {[WEEKDAY] = 1, 1, 1, [CONTROL] = 0x1c, STOPPED | OUTPUT_32KHZ, [TEMPERATURE] = 25},
            .next_second = SECOND};
}

/* Assumed: a new temperature shows at once, where the chip measures every 64 s or when told to. */
static void set(void *state, enum device_setting setting, int64_t value, ps_t now)
{
    struct ds3231 *chip = state;
    if (setting == SETTING_TEMPERATURE) {
        uint16_t word = temperature_word(value, QUARTER_DEGREE);
        chip->registers[TEMPERATURE] = (uint8_t)(word >> 8);
        chip->registers[TEMPERATURE + 1] = (uint8_t)word;
        return;
    }
    struct tm tm;
    gmtime_r(&(time_t){value}, &tm);
    const int values[TIME_REGISTERS] = {
        tm.tm_sec,  tm.tm_min,     tm.tm_hour,      tm.tm_wday ? tm.tm_wday : 7,
        tm.tm_mday, tm.tm_mon + 1, tm.tm_year % 100};
    for (int index = 0; index < TIME_REGISTERS; index++)
        chip->registers[index] = to_bcd(values[index]);
    chip->registers[STATUS] &= (uint8_t)~STOPPED;
    chip->next_second = now + SECOND;
}

static int next_register(struct ds3231 *chip)
{
    int index = chip->pointer;
    chip->pointer = index + 1 < REGISTERS ? (uint8_t)(index + 1) : 0;
    return index;
}

/* Libraries that have no use for the weekday write 0 to it. */
static bool write_time(uint8_t *time, int index, uint8_t byte, struct error *error)
{
    time[index] = byte & fields[index].bits;
    const struct field *field = field_of(time, index);
    int value = value_of(time, index);
    if (index == WEEKDAY || ((byte & 15) <= 9 && value >= field->first && value <= field->last))
        return true;
    return fail(error, "0x%02X was written to the %s, which must be %d to %d in BCD, as 0x%02X for %d", byte,
                field->name, field->first, field->last, to_bcd(field->last), field->last);
}

static bool write_byte(void *state, int index, uint8_t byte, ps_t now, struct error *error)
{
    struct ds3231 *chip = state;
    if (index == 0) {
        chip->pointer = byte < REGISTERS ? byte : 0;
        return byte < REGISTERS || fail(error, "it has no register 0x%02X, only 0x00 to 0x12", byte);
    }
    int at = next_register(chip);
    uint8_t *target = &chip->registers[at];
    if (at == SECONDS)
        chip->next_second = now + SECOND;
    if (at < TIME_REGISTERS)
        return write_time(chip->registers, at, byte, error);
    if (at == STATUS) /* flags can only be cleared */
        *target = (uint8_t)((*target & byte & ~OUTPUT_32KHZ) | (byte & OUTPUT_32KHZ));
    else if (at < TEMPERATURE)
        *target = at == CONTROL ? byte & (uint8_t)~CONVERT : byte;
    return true;
}

static bool read_byte(void *state, int index, uint8_t *byte, struct error *error)
{
    struct ds3231 *chip = state;
    int at = next_register(chip);
    if (index == 0 || at == 0)
        memcpy(chip->held, chip->registers, sizeof chip->held);
    *byte = at < TIME_REGISTERS ? chip->held[at] : chip->registers[at];
    return at != DATE || value_of(chip->held, DATE) <= days_in_month(chip->held) ||
           fail(error, "it was set to day %d of month %d, and what it does then is undefined",
                value_of(chip->held, DATE), value_of(chip->held, MONTH));
}

const struct device_type ds3231_device = {
    .name = "ds3231",
    .first_address = 0x68,
    .last_address = 0x68,
    .settings = 1u << SETTING_TEMPERATURE | 1u << SETTING_TIME,
    .coldest_c = -40,
    .hottest_c = 85,
    .size = sizeof(struct ds3231),
    .power_on = power_on,
    .run_until = run_until,
    .set = set,
    .write = write_byte,
    .read = read_byte,
};
