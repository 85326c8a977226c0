#include "capture/formats/csv/columns.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/minmax.h"
#include "capture/formats/csv/fields.h"
#include "capture/formats/numbers.h"
#include "capture/words.h"

#define DIGITS "0123456789abcdefABCDEFxXzZuU"

enum { WIDEST_BUS = 4096, MOST_VOLTS = 12, OFF_SCALE_VOLTS = 100 };

enum radix radix_named(const char *word)
{
    word += strncasecmp(word, "Radix - ", 8) == 0 ? 8 : 0;
    return is_among(word, " hex hexadecimal ")               ? HEXADECIMAL
           : is_among(word, " bin binary ")                  ? BINARY
           : is_among(word, " oct octal ")                   ? OCTAL
           : is_among(word, " dec decimal unsigned signed ") ? DECIMAL
                                                             : RADIX_UNKNOWN;
}

/* Moves past 0x, 8'h, x" or WaveForms' h and b. "b0" and "0b" are hexadecimal numbers, and so is any "0b1" in
 * a column of them. */
static enum radix take_prefix(const char **text, enum radix usual)
{
    const char *at = *text, *tick = at + strspn(at, "0123456789");
    bool verilog = *tick == '\'',
         zero = at[0] == '0' && (at[1] | 0x20) == 'x' && isxdigit((unsigned char)at[2]);
    bool long_binary = usual != HEXADECIMAL && strlen(at) >= 5 && !at[2 + strspn(at + 2, "01_ ")];
    at = verilog ? tick + 1 : zero || (at[0] == '0' && long_binary) ? at + 1 : at;
    char letter = (char)tolower((unsigned char)*at);
    enum radix radix = zero || (letter == 'h' && at[1])            ? HEXADECIMAL
                       : letter == 'b' && (verilog || long_binary) ? BINARY
                       : letter == 'd' && verilog                  ? DECIMAL
                                                                   : RADIX_UNKNOWN;
    if (radix)
        *text = at + 1;
    return radix;
}

static int bits_per_digit(enum radix radix)
{
    return __builtin_ctz(radix);
}

static int64_t count_digits(const char *digits)
{
    int64_t count = 0;
    for (; *digits; digits++)
        count += *digits != '_' && *digits != ' ';
    return count;
}

static int32_t width_of_number(uint64_t largest)
{
    return largest < 16 ? 4 : largest < 256 ? 8 : largest < 65536 ? 16 : largest >> 32 ? 64 : 32;
}

static void tally_largest(struct column_tally *tally, const char *digits)
{
    uint64_t number = strtoull(digits, NULL, 10);
    tally->largest = tally->largest > number ? tally->largest : number;
}

static void tally_digits(struct column_tally *tally, const char *digits)
{
    size_t length = strlen(digits);
    if (!digits[strspn(digits, "xXzZuU")])
        return;
    tally->shortest = tally->shortest && tally->shortest < length ? tally->shortest : length;
    tally->longest = tally->longest > length ? tally->longest : length;
    tally->leading_zero |= length > 1 && digits[0] == '0';
    tally->above_binary |= digits[strspn(digits, "01xXzZuU")] != '\0';
    tally->letters |= strpbrk(digits, "abcdefABCDEF") != NULL;
    tally_largest(tally, digits);
}

void tally_add(struct column_tally *tally, const struct column *column, const char *field)
{
    enum level level = csv_level(field);
    const char *digits = field + (*field == '-');
    enum radix radix = take_prefix(&digits, column->radix);
    bool whole = radix || (*digits && !digits[strspn(digits, DIGITS)]);
    double volts;
    bool is_volts = (column->volts || !whole || level == LEVEL_LOW || level == LEVEL_HIGH) &&
                    column_volts(column, field, &volts);
    if (radix == DECIMAL)
        tally->prefixed_width =
            (int32_t)larger(tally->prefixed_width, width_of_number(strtoull(digits, NULL, 10)));
    else if (radix)
        tally->prefixed_width = (int32_t)larger(
            tally->prefixed_width, smaller(count_digits(digits) * bits_per_digit(radix), WIDEST_BUS));
    else if (whole)
        tally_digits(tally, digits);
    tally->odd += (whole && field[1]) || (level == NOT_A_LEVEL && (whole || is_volts));
    tally->fractions += level == NOT_A_LEVEL && !whole && is_volts;
    const char *point = field + strspn(field, "0123456789");
    if (level == NOT_A_LEVEL && point > field && *point == '.' && !point[1 + strspn(point + 1, "0")]) {
        tally->round++;
        tally_largest(tally, field);
    }
    tally->ones += level == LEVEL_HIGH;
    if (!is_volts && whole && !radix)
        is_volts = column_volts(column, field, &volts); /* a spreadsheet writes 3.00 as 3 */
    if (is_volts) {
        tally->samples = tally->samples ? tally->samples : allocate(1, sizeof *tally->samples);
        histogram_add(tally->samples, volts);
    }
}

/* %b and %h pad with zeros, and %d does not. */
static enum radix radix_by_looks(const struct column_tally *tally, int32_t width)
{
    bool padded = tally->shortest == tally->longest;
    if (tally->letters || tally->longest <= 1)
        return tally->letters ? HEXADECIMAL : DECIMAL;
    if (!tally->above_binary &&
        (width ? tally->longest > (size_t)(width + 3) / 4 && (padded || tally->longest > 3)
               : tally->longest > 3 || (padded && tally->leading_zero)))
        return BINARY;
    if (tally->leading_zero)
        return HEXADECIMAL;
    bool too_long_for_hex = width && tally->longest > (size_t)(width + 3) / 4;
    return padded && !too_long_for_hex && tally->longest == 2 ? RADIX_UNKNOWN : DECIMAL;
}

void column_settle(struct column *column, const struct column_tally *tally, int bus_width)
{
    bool stray_fraction = tally->fractions == 1 && tally->ones; /* a fault, to be named by its line */
    if (column->kind == COLUMN_OTHER)
        return;
    bool counts = tally->round && tally->round == tally->fractions &&
                  (column->whole_bus || tally->largest > MOST_VOLTS);
    if (tally->samples && (column->volts || (tally->fractions && !stray_fraction && !counts))) {
        column->kind = COLUMN_VOLTS;
        column->swing = histogram_swing(tally->samples);
        return;
    }
    if (column->width == 1 ||
        (!column->width && (column->one_line || (tally->odd == tally->fractions && !counts))))
        return;
    column->kind = COLUMN_BUS;
    if (!column->radix)
        column->radix = counts ? DECIMAL : radix_by_looks(tally, column->width);
    if (column->width)
        return;
    int64_t width = column->radix == DECIMAL || !column->radix
                        ? width_of_number(tally->largest)
                        : (int64_t)tally->longest * bits_per_digit(column->radix);
    width = clamped(larger(width, tally->prefixed_width), 1, WIDEST_BUS);
    bool lost_zeros = column->radix == BINARY && tally->shortest < tally->longest && width > 4 && width < 8;
    column->width =
        lost_zeros || (bus_width == 8 && width == 4 && column->radix == DECIMAL) ? 8 : (int32_t)width;
}

static enum level decimal_bit(const char *digits, int32_t position)
{
    bool negative = *digits == '-';
    uint64_t value = 0;
    const char *at = digits + negative;
    for (; isdigit((unsigned char)*at); at++)
        value = value * 10 + (uint64_t)(*at - '0');
    if (at == digits + negative || (*at && (*at != '.' || at[1 + strspn(at + 1, "0")])) || position >= 64)
        return NOT_A_LEVEL;
    return (negative ? -value : value) >> position & 1 ? LEVEL_HIGH : LEVEL_LOW;
}

static enum level digit_bit(const char *digits, enum radix radix, int32_t position)
{
    int bits = bits_per_digit(radix), place = 0;
    enum level level = LEVEL_LOW;
    for (const char *at = digits + strlen(digits); at-- > digits;) {
        if (*at == '_' || *at == ' ')
            continue;
        int value = isdigit((unsigned char)*at)    ? *at - '0'
                    : isxdigit((unsigned char)*at) ? (*at | 0x20) - 'a' + 10
                                                   : -1;
        if (value >= (int)radix || (value < 0 && level_of(*at) == NOT_A_LEVEL))
            return NOT_A_LEVEL;
        if (place++ == position / bits)
            level = value < 0 ? level_of(*at) : value >> position % bits & 1 ? LEVEL_HIGH : LEVEL_LOW;
    }
    return place ? level : NOT_A_LEVEL;
}

enum level column_bit(const struct column *column, const char *field, int32_t position)
{
    if (level_of(field[0]) >= LEVEL_FLOATING && field[0] != '-' && !field[1])
        return level_of(field[0]);
    enum radix radix = take_prefix(&field, column->radix);
    radix = radix ? radix : column->radix;
    return !radix             ? NOT_A_LEVEL
           : radix == DECIMAL ? decimal_bit(field, position)
                              : digit_bit(field, radix, position);
}

bool column_volts(const struct column *column, const char *field, double *volts)
{
    static const double tenths[] = {1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9};
    struct decimal number;
    if (!read_decimal(&field, false, &number)) { /* PicoScope's mark for a sample off the scale */
        *volts = *field == '-' ? -OFF_SCALE_VOLTS : OFF_SCALE_VOLTS;
        return is_among(field + (*field == '-'), " \u221e inf infinity ");
    }
    double unit = *field ? volts_of_unit(field) : column->volts ? column->volts : 1;
    bool usual = number.exponent <= 0 && -number.exponent < (int)COUNT_OF(tenths);
    double scale = usual ? tenths[-number.exponent] : pow(10, (double)clamped(number.exponent, -99, 99));
    *volts = fmin(fmax((double)number.digits * scale * unit, -OFF_SCALE_VOLTS), OFF_SCALE_VOLTS);
    return unit != 0;
}
