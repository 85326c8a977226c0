#include "capture/channels/channels.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool read_bit_number(const char **text, int32_t *number)
{
    char *end;
    long value = strtol(*text, &end, 10);
    if (end == *text || value < -(1 << 28) || value > 1 << 28)
        return false;
    *number = (int32_t)value;
    *text = end + strspn(end, " ");
    return true;
}

bool split_bit_range(char *name, int32_t *left, int32_t *right)
{
    char *bracket = strrchr(name, '[');
    if (!bracket || bracket == name)
        return false;
    const char *next = bracket + 1;
    if (!read_bit_number(&next, left))
        return false;
    *right = *left;
    if (*next == ':' && (next++, !read_bit_number(&next, right)))
        return false;
    if (strcmp(next, "]") != 0)
        return false;
    while (bracket > name && bracket[-1] == ' ')
        bracket--;
    *bracket = '\0';
    return true;
}

static char *keep(struct channels *channels, const char *text)
{
    size_t size = strlen(text) + 1;
    channels->name_bytes += size;
    return memcpy(allocate(size, 1), text, size);
}

static int32_t depth_of(const char *scope)
{
    int32_t depth = *scope != '\0';
    for (; *scope; scope++)
        depth += *scope == '.';
    return depth;
}

bool channels_add(struct channels *channels, const char *scope, const char *name, int32_t width,
                  uint32_t source, struct error *error)
{
    if (channels->count == MAX_CHANNELS)
        return fail(error, "too many signals: expected at most %d; dump only the LCD's pins", MAX_CHANNELS);
    if (strlen(name) > MAX_NAME_BYTES)
        return fail(error, "a name is too long: expected at most %d bytes", MAX_NAME_BYTES);
    if (channels->name_bytes > (size_t)MAX_NAMES_MIB << 20)
        return fail(error, "the signals' names are too long: expected at most %d MiB in all", MAX_NAMES_MIB);
    if (channels->count == channels->capacity) {
        channels->capacity = channels->capacity * 2 + 16;
        channels->list = reallocate(channels->list, channels->capacity, sizeof *channels->list);
    }
    struct channel *channel = &channels->list[channels->count];
    bool same_scope = channels->count++ > 0 && strcmp(channel[-1].scope, scope) == 0;
    *channel = (struct channel){
        .name = keep(channels, name),
        .scope = same_scope ? channel[-1].scope : keep(channels, scope),
        .source = source,
        .depth = same_scope ? channel[-1].depth : depth_of(scope),
        .width = width,
    };
    channel->indexed = split_bit_range(channel->name, &channel->left, &channel->right);
    if (channel->indexed && abs(channel->left - channel->right) + 1 != width) {
        strcpy(channel->name, name); /* the index picks a word of an array, not bits */
        channel->indexed = false;
    }
    if (!channel->indexed) {
        channel->left = width - 1;
        channel->right = 0;
    }
    return true;
}

void channels_free(struct channels *channels)
{
    for (size_t i = 0; i < channels->count; i++) {
        free(channels->list[i].name);
        if (i + 1 == channels->count || channels->list[i + 1].scope != channels->list[i].scope)
            free(channels->list[i].scope);
    }
    free(channels->list);
}

void channels_set_idle(struct channels *channels, const struct channel *channel, bool idle)
{
    for (size_t i = 0; i < channels->count; i++)
        if (channels->list[i].source == channel->source)
            channels->list[i].idle = idle;
}

bool channels_match(const struct channels *a, const struct channels *b)
{
    bool same = a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++)
        same = a->list[i].source == b->list[i].source && a->list[i].width == b->list[i].width;
    return same;
}

int32_t channel_bit_number(const struct channel *channel, int32_t position)
{
    return channel->left >= channel->right ? channel->right + position : channel->right - position;
}

void choice_offer(struct choice *choice, const struct channel *channel, int cost)
{
    if (!choice->best || cost < choice->cost)
        *choice = (struct choice){.best = channel, .cost = cost};
    else if (cost == choice->cost && channel->source != choice->best->source)
        choice->rival = channel;
}

bool choice_is_ambiguous(const struct choice *choice, const char *what, struct error *error)
{
    const struct channel *a = choice->best, *b = choice->rival;
    if (b)
        fail(error, "%.80s could be %.80s%s%.80s or %.80s%s%.80s", what, a->scope, *a->scope ? "." : "",
             a->name, b->scope, *b->scope ? "." : "", b->name);
    return b != NULL;
}

void pin_map_set(struct pin_map *map, int pin, struct tap tap)
{
    map->taps[pin] = tap;
    map->wired |= PIN_BIT(pin);
}

int pin_map_find(const struct pin_map *map, struct tap tap)
{
    for (int pin = 0; pin < PIN_COUNT; pin++)
        if (map->wired & PIN_BIT(pin) && map->taps[pin].channel->source == tap.channel->source &&
            map->taps[pin].position == tap.position)
            return pin;
    return -1;
}
