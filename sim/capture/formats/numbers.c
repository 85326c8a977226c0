#include "capture/formats/numbers.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <time.h>

#include "base/minmax.h"

static size_t space_length(const char *text)
{
    return *text == ' ' ? 1 : strncmp(text, "\u00a0", 2) == 0 ? 2 : strncmp(text, "\u202f", 3) == 0 ? 3 : 0;
}

static const char *skip_spaces(const char *text)
{
    for (size_t length; (length = space_length(text));)
        text += length;
    return text;
}

/* Whether the point or comma at `mark` only groups thousands. */
static bool groups_thousands(const char *mark, bool whole, char earlier_grouping)
{
    if (strspn(mark + 1, "0123456789") != 3)
        return false;
    return whole || *mark == earlier_grouping ||
           ((mark[4] == '.' || mark[4] == ',') && isdigit((unsigned char)mark[5]));
}

static const char *read_digits(const char *at, bool whole, struct decimal *number)
{
    bool after_point = false;
    char grouping = '\0';
    for (;; at++) {
        if (isdigit((unsigned char)*at)) {
            bool fits = number->digits < INT64_MAX / 10 - 1;
            if (fits)
                number->digits = number->digits * 10 + (*at - '0');
            number->exponent += !fits - after_point;
        } else if ((*at == '.' || *at == ',') && !after_point) {
            if (groups_thousands(at, whole, grouping))
                grouping = *at;
            else
                after_point = true;
        } else {
            size_t gap = *at == '\'' ? 1 : space_length(at);
            if (!gap || !isdigit((unsigned char)at[gap]))
                return at;
            at += gap - 1;
        }
    }
}

bool read_decimal(const char **text, bool whole, struct decimal *number)
{
    const char *at = skip_spaces(*text);
    size_t minus = *at == '-' ? 1 : strncmp(at, "\u2212", 3) == 0 ? 3 : 0;
    at += minus + (*at == '+');
    if (!isdigit((unsigned char)at[*at == '.' || *at == ',']))
        return false;
    *number = (struct decimal){0};
    at = read_digits(at, whole, number);
    if ((*at == 'e' || *at == 'E') && isdigit((unsigned char)at[1 + (at[1] == '-' || at[1] == '+')])) {
        char *end;
        long exponent = strtol(at + 1, &end, 10);
        number->exponent += (int)clamped(exponent, -9999, 9999);
        at = end;
    }
    if (minus)
        number->digits = -number->digits;
    *text = skip_spaces(at);
    return true;
}

bool scale_decimal(struct decimal number, int64_t factor, int exponent, int64_t limit, int64_t *value)
{
    int64_t size = llabs(number.digits), product;
    exponent += number.exponent;
    for (; factor >= 10 && factor % 10 == 0; factor /= 10)
        exponent++;
    for (; __builtin_mul_overflow(size, factor, &product); size /= 10)
        exponent++;
    for (; exponent > 0 && product; exponent--)
        if (__builtin_mul_overflow(product, 10, &product))
            return false;
    for (; exponent < 0 && product; exponent++)
        product = product / 10 + (exponent == -1 && product % 10 >= 5);
    *value = number.digits < 0 ? -product : product;
    return product <= limit;
}

int64_t read_count(const char *text, int64_t most)
{
    size_t digits = strspn(text, "0123456789");
    return digits && digits < 19 && !text[digits] && atoll(text) <= most ? atoll(text) : -1;
}

bool time_unit_exponent(const char *unit, int *exponent)
{
    static const struct {
        const char *text;
        int exponent;
    } prefixes[] = {
        {"", 12},     {"m", 9}, {"milli", 9}, {"u", 6}, {"\u00b5", 6}, {"\u03bc", 6}, {"\u039c", 6},
        {"micro", 6}, {"n", 3}, {"nano", 3},  {"p", 0}, {"pico", 0},   {"f", -3},     {"femto", -3},
    };
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        size_t length = strlen(prefixes[i].text);
        if (strncasecmp(unit, prefixes[i].text, length) != 0)
            continue;
        const char *rest = unit + length;
        if (!strcasecmp(rest, "s") || !strcasecmp(rest, "sec") || !strcasecmp(rest, "second") ||
            !strcasecmp(rest, "seconds")) {
            *exponent = prefixes[i].exponent;
            return true;
        }
    }
    return false;
}

int64_t read_sample_rate(const char *text)
{
    static const char prefixes[] = "kmg";
    struct decimal number;
    if (!read_decimal(&text, false, &number))
        return 0;
    const char *prefix = *text ? strchr(prefixes, tolower((unsigned char)*text)) : NULL;
    int exponent = prefix ? 3 * (int)(prefix - prefixes + 1) : 0;
    text += prefix != NULL;
    bool known_unit =
        !isalpha((unsigned char)*text) || !strncasecmp(text, "Hz", 2) || !strncasecmp(text, "S", 1);
    int64_t hz;
    return known_unit && scale_decimal(number, 1, exponent, MS(1000), &hz) && hz > 0 ? hz : 0;
}

static int64_t find_sample_interval(const char *remark)
{
    static const char *const labels[] = {"sample interval", "time interval", "sampling period",
                                         "sample period"};
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        const char *at = strcasestr(remark, labels[i]);
        struct decimal number;
        char unit[16] = "s";
        int exponent;
        ps_t period;
        if (!at)
            continue;
        at += strlen(labels[i]);
        at += strspn(at, " \t:=,;\"");
        if (read_decimal(&at, false, &number) && sscanf(at, "%15[^ ,;\t\"]", unit) < 2 &&
            time_unit_exponent(unit, &exponent) && scale_decimal(number, 1, exponent, MS(1000), &period) &&
            period > 0)
            return (MS(1000) + period / 2) / period;
    }
    return 0;
}

int64_t find_sample_rate(const char *remark)
{
    static const char *const labels[] = {"samplerate", "sample rate", "sampling rate", "channels at"};
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        const char *at = strcasestr(remark, labels[i]);
        if (at) {
            at += strlen(labels[i]);
            return read_sample_rate(at + strspn(at, " \t:=,;\""));
        }
    }
    return find_sample_interval(remark);
}

/* Reads `count` digits, and the character after them if it is one of `separators`. */
static bool read_field(const char **text, int count, const char *separators, int *value)
{
    for (*value = 0; count > 0; count--, ++*text) {
        if (!isdigit((unsigned char)**text))
            return false;
        *value = *value * 10 + (**text - '0');
    }
    if (**text && strchr(separators, **text))
        ++*text;
    return true;
}

static bool read_zone(const char *text, int *seconds)
{
    int hours = 0, minutes = 0, sign = *text == '-' ? -1 : 1;
    if (*text == 'Z' || *text == 'z') {
        text++;
    } else if (*text == '+' || *text == '-') {
        text++;
        if (!read_field(&text, 2, ":", &hours) || (*text && !read_field(&text, 2, "", &minutes)))
            return false;
    }
    *seconds = sign * (hours * 60 + minutes) * 60;
    return *text == '\0';
}

bool read_iso_time(const char *text, int64_t *seconds, ps_t *fraction)
{
    struct tm date = {0};
    if (!read_field(&text, 4, "", &date.tm_year) || *text++ != '-' ||
        !read_field(&text, 2, "-", &date.tm_mon) || !read_field(&text, 2, "Tt ", &date.tm_mday) ||
        !read_field(&text, 2, ":", &date.tm_hour) || !read_field(&text, 2, ":", &date.tm_min) ||
        !read_field(&text, 2, ".,", &date.tm_sec))
        return false;
    *fraction = 0;
    for (ps_t place = MS(100); isdigit((unsigned char)*text); place /= 10)
        *fraction += (*text++ - '0') * place;
    int zone;
    if (!read_zone(skip_spaces(text), &zone))
        return false;
    date.tm_year -= 1900;
    date.tm_mon -= 1;
    *seconds = (int64_t)timegm(&date) - zone;
    return true;
}
