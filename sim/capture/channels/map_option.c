#include "capture/channels/map_option.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/minmax.h"
#include "capture/channels/pin_names.h"
#include "capture/words.h"

/* A channel as the user spells it. */
struct request {
    const char *text;
    char name[MAX_NAME_BYTES + 1];
    bool indexed;
    int32_t left, right;
};

enum { NO_MATCH = INT_MAX, OTHER_CASE = 1 << 12, BY_NUMBER = 1 << 13 };

/* "3" finds "Channel 3", "CH3" and "D3". */
static bool has_number(const char *name, const char *number)
{
    const char *digits = name + strcspn(name, "0123456789");
    size_t length = strlen(number);
    return length && strspn(number, "0123456789") == length && strncmp(digits, number, length) == 0 &&
           !isalnum((unsigned char)digits[length]);
}

/* Whether `wanted` is the name, after as many of its innermost scopes as it cares to give. */
static bool has_path(const struct channel *channel, const char *wanted,
                     int (*compare)(const char *, const char *, size_t))
{
    size_t length = strlen(wanted), name = strlen(channel->name), scope = strlen(channel->scope);
    if (length < name || compare(wanted + length - name, channel->name, name) != 0)
        return false;
    if (length == name)
        return true;
    size_t given = length - name - 1;
    return given <= scope && wanted[given] == '.' &&
           compare(wanted, channel->scope + scope - given, given) == 0 &&
           (given == scope || channel->scope[scope - given - 1] == '.');
}

static int32_t position_of(const struct channel *channel, int32_t number)
{
    int32_t position = channel->left >= channel->right ? number - channel->right : channel->right - number;
    return position < channel->width ? position : -1;
}

/* The lower, the better: the outermost of several scopes wins. */
static int match_cost(const struct channel *channel, const struct request *request)
{
    if (request->indexed &&
        (position_of(channel, request->left) < 0 || position_of(channel, request->right) < 0))
        return NO_MATCH;
    int depth = channel->depth;
    return has_path(channel, request->name, strncmp)       ? depth
           : has_path(channel, request->name, strncasecmp) ? depth + OTHER_CASE
           : has_number(channel->name, request->name)      ? depth + BY_NUMBER
                                                           : NO_MATCH;
}

static const struct channel *find_channel(const struct channels *channels, const struct request *request,
                                          struct error *error)
{
    struct choice choice = {0};
    for (size_t i = 0; i < channels->count; i++) {
        int cost = match_cost(&channels->list[i], request);
        if (cost != NO_MATCH)
            choice_offer(&choice, &channels->list[i], cost);
    }
    if (!choice.best)
        fail(error, "--map: there is no channel '%.80s'", request->text);
    if (!choice_is_ambiguous(&choice, request->text, error))
        return choice.best;
    fail(error, "--map: %s", error->message);
    return NULL;
}

static bool assign(struct pin_map *map, int pin, struct tap tap, struct error *error)
{
    int other = pin_map_find(map, tap);
    if (map->wired & PIN_BIT(pin))
        return fail(error, "--map gives %s twice", pin_map_key(pin));
    if (other >= 0)
        return fail(error, "--map gives one channel to both %s and %s", pin_map_key(other), pin_map_key(pin));
    pin_map_set(map, pin, tap);
    return true;
}

/* From a CSV's heading, with its unit or slashes, to the channel's name. */
static bool respell(char *name)
{
    bool changed = take_volts_unit(name) || strchr(name, '/');
    if (*name == '/')
        memmove(name, name + 1, strlen(name));
    for (char *at = name; (at = strchr(at, '/'));)
        *at = '.';
    return changed;
}

/* `pin` is PIN_COUNT for the whole data bus, whose highest-numbered bit is D7. */
static bool assign_request(struct pin_map *map, int pin, const struct channels *channels, const char *text,
                           struct error *error)
{
    struct request request = {.text = text};
    snprintf(request.name, sizeof request.name, "%s", text);
    const struct channel *channel = find_channel(channels, &request, error);
    if (!channel && respell(request.name))
        channel = find_channel(channels, &request, error);
    if (!channel && (request.indexed = split_bit_range(request.name, &request.left, &request.right)))
        channel = find_channel(channels, &request, error);
    if (!channel)
        return false;
    int32_t left = request.indexed ? request.left : channel->left;
    int32_t right = request.indexed ? request.right : channel->right;
    int32_t lowest = smaller(left, right), width = abs(left - right) + 1;
    if (pin == PIN_COUNT && width != 4 && width != 8)
        return fail(error,
                    "--map: d needs 4 or 8 bits, and '%.80s' has %d; give a range such as [7:4], or d4 to d7",
                    text, width);
    if (pin != PIN_COUNT && width != 1)
        return fail(error, "--map: %s needs one bit, and '%.80s' has %d; pick one, as in %.80s[%d]",
                    pin_map_key(pin), text, width, channel->name, lowest);
    int first_pin = pin == PIN_COUNT ? PIN_D7 + 1 - width : pin;
    for (int i = 0; i < width; i++)
        if (!assign(map, first_pin + i, (struct tap){channel, position_of(channel, lowest + i)}, error))
            return false;
    return true;
}

static char *trim(char *text)
{
    char *end = text + strlen(text);
    while (end > text && end[-1] == ' ')
        *--end = '\0';
    return text + strspn(text, " ");
}

static bool read_entry(char *entry, const struct channels *channels, struct pin_map *map, pins_t *absent,
                       struct error *error)
{
    char *equals = strchr(entry, '=');
    if (!equals)
        return fail(error, "--map: expected PIN=CHANNEL, found '%.80s'", entry);
    *equals = '\0';
    struct name_meaning key = name_meaning(entry);
    if (key.pin < 0 || key.number > PIN_D7)
        return fail(error,
                    "--map: '%.80s' is not a pin; expected e, e2, rs, rw, d, d0 to d7, scl, sda, sck, mosi, "
                    "cs_n, dc, rst_n, "
                    "backlight or power",
                    entry);
    int pin = key.pin != PIN_D0 ? key.pin : key.number < 0 ? PIN_COUNT : key.number;
    const char *value = trim(equals + 1);
    if (strcasecmp(value, "none") != 0)
        return assign_request(map, pin, channels, value, error);
    *absent |= pin == PIN_COUNT ? PINS_DATA : PIN_BIT(pin);
    return true;
}

bool map_option_read(const char *text, const struct channels *channels, struct pin_map *map, pins_t *absent,
                     struct error *error)
{
    char *copy = strcpy(allocate(strlen(text) + 1, 1), text), *rest;
    bool ok = true;
    for (char *entry = strtok_r(copy, ",", &rest); ok && entry; entry = strtok_r(NULL, ",", &rest))
        ok = read_entry(entry, channels, map, absent, error);
    free(copy);
    return ok;
}

static void write_name(FILE *stream, const struct channels *channels, const struct channel *channel)
{
    for (const struct channel *other = channels->list; other < channels->list + channels->count; other++) {
        if (other->source != channel->source && *channel->scope && strcmp(other->name, channel->name) == 0 &&
            strcmp(other->scope, channel->scope) != 0) {
            fprintf(stream, "%s.", channel->scope);
            break;
        }
    }
    fputs(channel->name, stream);
}

void channel_write(FILE *stream, const struct channels *channels, const struct channel *channel)
{
    write_name(stream, channels, channel);
    if (channel->width > 1)
        fprintf(stream, "[%d:%d]", channel->left, channel->right);
    else if (channel->indexed)
        fprintf(stream, "[%d]", channel->left);
}

static int32_t tap_number(struct tap tap)
{
    return channel_bit_number(tap.channel, tap.position);
}

/* Whether the data pins from `first` up are neighbouring bits of one vector. */
static bool is_vector(const struct pin_map *map, int first)
{
    for (int pin = first; pin <= PIN_D7; pin++)
        if (!(map->wired & PIN_BIT(pin)) || map->taps[pin].channel != map->taps[first].channel ||
            tap_number(map->taps[pin]) != tap_number(map->taps[first]) + pin - first)
            return false;
    return true;
}

void map_option_write(FILE *stream, const struct channels *channels, const struct pin_map *map, pins_t pins)
{
    int first_data = pins & PINS_LOW_NIBBLE ? PIN_D0 : PIN_D4;
    bool vector = is_vector(map, first_data);
    const char *comma = "";
    for (int i = 0; i < PIN_COUNT; i++) {
        int pin = (i + PIN_E) % PIN_COUNT; /* the data lines last */
        if (!(pins & PIN_BIT(pin)) || (vector && pin > first_data && pin <= PIN_D7))
            continue;
        bool whole_bus = vector && pin == first_data;
        struct tap tap = map->taps[pin];
        fprintf(stream, "%s%s=", comma, whole_bus ? "d" : pin_map_key(pin));
        comma = ",";
        if (!(map->wired & PIN_BIT(pin))) {
            fputs("CHANNEL", stream);
            continue;
        }
        write_name(stream, channels, tap.channel);
        if (whole_bus)
            fprintf(stream, "[%d:%d]", tap_number(map->taps[PIN_D7]), tap_number(tap));
        else if (tap.channel->width > 1 || tap.channel->indexed)
            fprintf(stream, "[%d]", tap_number(tap));
    }
}

FILE *text_buffer(char *text, size_t size)
{
    memset(text, 0, size);
    FILE *stream = fmemopen(text, size - 1, "w");
    if (!stream) {
        perror("fmemopen");
        exit(EXIT_UNUSABLE);
    }
    return stream;
}
