#include "board/devices/device_plan.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <time.h>

static const struct device_type *const types[] = {&ds3231_device, &lm75_device};

static bool parse_temperature(const struct device_type *type, const char *text, int64_t *value,
                              struct error *error)
{
    char *end;
    double celsius = strtod(text, &end);
    if (end == text || (*end && strcasecmp(end, "C") != 0 && strcmp(end, "°C") != 0) ||
        !(celsius >= type->coldest_c && celsius <= type->hottest_c))
        return fail(error, "'%s' is not a temperature from %d to %d, in °C, as in 21.5", text,
                    type->coldest_c, type->hottest_c);
    *value = llround(celsius * 1000);
    return true;
}

static bool parse_date(UNUSED const struct device_type *type, const char *text, int64_t *value,
                       struct error *error)
{
    struct tm tm = {0};
    int length = 0;
    if (sscanf(text, "%4d-%2d-%2d%*1[Tt ]%2d:%2d%n:%2d%n", &tm.tm_year, &tm.tm_mon, &tm.tm_mday, &tm.tm_hour,
               &tm.tm_min, &length, &tm.tm_sec, &length) >= 5 &&
        !text[length] && tm.tm_year >= 2000 && tm.tm_year <= 2099) {
        tm.tm_year -= 1900;
        tm.tm_mon--;
        struct tm given = tm;
        *value = timegm(&tm); /* which carries what is out of range */
        if (tm.tm_mon == given.tm_mon && tm.tm_mday == given.tm_mday && tm.tm_hour == given.tm_hour &&
            tm.tm_min == given.tm_min)
            return true;
    }
    return fail(error, "'%s' is not a date and time from 2000 to 2099, as in 2030-12-31T23:59:50", text);
}

static bool parse_span(UNUSED const struct device_type *type, const char *text, int64_t *value,
                       struct error *error)
{
    return parse_quantity(text, UNIT_PS, value, error);
}

static const struct setting_syntax {
    const char *name;
    bool (*parse)(const struct device_type *type, const char *text, int64_t *value, struct error *error);
    const char *example; /* of a value, if one is needed */
} settings[] = {
    [SETTING_TEMPERATURE] = {"temperature", parse_temperature, "21.5"},
    [SETTING_TIME] = {"time", parse_date, "2030-12-31T23:59:50"},
    [SETTING_ABSENT] = {"absent", parse_span, NULL},
    [SETTING_STRETCH] = {"stretch", parse_span, "200us"},
    [SETTING_STUCK] = {"stuck", NULL, NULL},
};

static bool has_setting(const struct device_type *type, enum device_setting setting)
{
    return setting >= SETTING_ABSENT || type->settings >> setting & 1;
}

/* Ends the text at the mark, and gives what followed it, or NULL. */
static char *cut_at(char *text, char mark)
{
    char *at = strchr(text, mark);
    if (at)
        *at++ = '\0';
    return at;
}

static char *trimmed(char *text)
{
    for (size_t length = strlen(text); length && isspace((unsigned char)text[length - 1]);)
        text[--length] = '\0';
    return text + strspn(text, " \t");
}

static bool find_setting(const struct device_type *type, const char *name, enum device_setting *setting,
                         struct error *error)
{
    for (*setting = 0; *setting < COUNT_OF(settings); ++*setting)
        if (has_setting(type, *setting) && strcasecmp(name, settings[*setting].name) == 0)
            return true;
    fail(error, "%s has no setting '%s', only", type->name, name);
    for (enum device_setting other = 0; other < COUNT_OF(settings); other++)
        if (has_setting(type, other))
            fail(error, "%s %s%s", error->message, settings[other].name,
                 other + 1 < COUNT_OF(settings) ? "," : "");
    return false;
}

static bool add_event(struct device_plan *plan, char *text, struct error *error)
{
    char *time = cut_at(text, '@'), *value = cut_at(text, '=');
    struct device_event event = {.value = NEVER};
    if (!find_setting(plan->type, trimmed(text), &event.setting, error))
        return false;
    const struct setting_syntax *syntax = &settings[event.setting];
    if (!value && syntax->example)
        return fail(error, "%1$s needs a value, as in %1$s=%2$s", syntax->name, syntax->example);
    if (value && !syntax->parse)
        return fail(error, "%1$s takes no value, only a time, as in %1$s@2s", syntax->name);
    if ((value && !syntax->parse(plan->type, trimmed(value), &event.value, error)) ||
        (time && !parse_quantity(trimmed(time), UNIT_PS, &event.time, error)))
        return fail(error, "%s: %s", syntax->name, error->message);
    if (plan->event_count == MOST_DEVICE_EVENTS)
        return fail(error, "a device takes at most %d settings", MOST_DEVICE_EVENTS);

    size_t place = plan->event_count++;
    for (; place && plan->events[place - 1].time > event.time; place--)
        plan->events[place] = plan->events[place - 1];
    plan->events[place] = event;
    return true;
}

static bool parse_address(struct device_plan *plan, const char *text, struct error *error)
{
    const struct device_type *type = plan->type;
    char *end;
    long address = strtol(text, &end, 0);
    if (*end || address < type->first_address || address > type->last_address) /* 48 can only mean 0x48 */
        address = strtol(text, &end, 16);
    plan->address = (int)address;
    if (!*end && address >= type->first_address && address <= type->last_address)
        return true;
    if (type->first_address == type->last_address)
        return fail(error, "%s cannot be at '%s': its address is always 0x%02X", type->name, text,
                    type->first_address);
    return fail(error, "%s cannot be at '%s': its addresses are 0x%02X to 0x%02X, in 7 bits", type->name,
                text, type->first_address, type->last_address);
}

static bool parse_parts(char *text, struct device_plan *plan, struct error *error)
{
    char *rest = cut_at(text, ','), *address = cut_at(text, '@');
    *plan = (struct device_plan){0};
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (strcasecmp(trimmed(text), types[i]->name) == 0)
            plan->type = types[i];
    if (!plan->type) {
        fail(error, "unknown device '%s'; the kinds are", text);
        for (size_t i = 0; i < COUNT_OF(types); i++)
            fail(error, "%s%s %s", error->message, i ? "," : "", types[i]->name);
        return false;
    }
    plan->address = plan->type->first_address;
    if (address && !parse_address(plan, trimmed(address), error))
        return false;
    while (rest) {
        char *setting = rest;
        rest = cut_at(setting, ',');
        if (!add_event(plan, setting, error))
            return false;
    }
    return true;
}

bool device_plan_parse(const char *text, struct device_plan *plan, struct error *error)
{
    char *copy = strcpy(allocate(strlen(text) + 1, 1), text);
    bool parsed = parse_parts(copy, plan, error);
    free(copy);
    return parsed;
}
