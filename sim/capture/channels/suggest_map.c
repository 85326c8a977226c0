#include "capture/channels/suggest_map.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "capture/channels/map_option.h"
#include "capture/channels/pin_names.h"

enum { LIST_LENGTH = 200, LIST_BYTES = 900 };

void activity_begin(struct activity *activity, const struct channels *channels)
{
    *activity = (struct activity){0};
    int probe = 0;
    for (size_t i = 0; i < channels->count && probe < MOST_PROBES; i++) {
        struct tap tap = {&channels->list[i], 0};
        if (tap.channel->width == 1 && pin_map_find(&activity->probes, tap) < 0)
            pin_map_set(&activity->probes, probe++, tap);
    }
}

/* A port has the name and the identifier of the wire outside it. */
static bool is_repeat(const struct channels *channels, const struct channel *channel)
{
    for (const struct channel *earlier = channels->list; earlier < channel; earlier++)
        if (earlier->source == channel->source && strcmp(earlier->name, channel->name) == 0)
            return true;
    return false;
}

static void write_list(FILE *stream, const struct channels *channels, const struct activity *activity)
{
    fputs("\nThe channels are: ", stream);
    size_t shown = 0;
    for (; shown < channels->count && shown < LIST_LENGTH && ftell(stream) < LIST_BYTES; shown++) {
        const struct channel *channel = &channels->list[shown];
        if (is_repeat(channels, channel))
            continue;
        fputs(shown ? ", " : "", stream);
        channel_write(stream, channels, channel);
        int probe = pin_map_find(&activity->probes, (struct tap){channel, 0});
        if (probe >= 0 && activity->edges[probe])
            fprintf(stream, " (%" PRIu64 " edge%s)", activity->edges[probe],
                    activity->edges[probe] > 1 ? "s" : "");
    }
    if (shown < channels->count)
        fprintf(stream, ", and %zu more", channels->count - shown);
}

static bool is_free(const struct activity *activity, const struct pin_map *map, int probe)
{
    return activity->probes.wired & PIN_BIT(probe) && pin_map_find(map, activity->probes.taps[probe]) < 0;
}

/* A simulation's clock is busier than any pin, but an analyser's "CLK" may well be SCL. */
static bool could_be_pin(const struct activity *activity, const struct pin_map *map, int probe)
{
    if (!is_free(activity, map, probe) || !activity->edges[probe])
        return false;
    const struct channel *channel = activity->probes.taps[probe].channel;
    return !*channel->scope || name_meaning(channel->name).pin != NAME_MEANS_CLOCK;
}

static void guess_busiest(const struct activity *activity, struct pin_map *map, int pin)
{
    int best = -1;
    for (int probe = 0; probe < MOST_PROBES; probe++)
        if (could_be_pin(activity, map, probe) &&
            (best < 0 || activity->edges[probe] > activity->edges[best]))
            best = probe;
    if (best >= 0 && !(map->wired & PIN_BIT(pin)))
        pin_map_set(map, pin, activity->probes.taps[best]);
}

static int count_candidates(const struct activity *activity, const struct pin_map *map)
{
    int count = 0;
    for (int probe = 0; probe < MOST_PROBES; probe++)
        count += could_be_pin(activity, map, probe);
    return count;
}

static bool guess_vector(const struct channels *channels, struct pin_map *map)
{
    for (const struct channel *channel = channels->list; channel < channels->list + channels->count;
         channel++) {
        if (channel->width != 4 && channel->width != 8)
            continue;
        for (int i = 0; i < channel->width; i++)
            pin_map_set(map, PIN_D7 + 1 - channel->width + i, (struct tap){channel, i});
        return true;
    }
    return false;
}

/* People clip the data lines on in order: take the busiest run of neighbours. */
static void guess_data_lines(const struct activity *activity, struct pin_map *map, int width)
{
    int best = -1;
    uint64_t most = 0;
    for (int first = 0; first + width <= MOST_PROBES; first++) {
        uint64_t edges = 0;
        int probe = first;
        for (; probe < first + width && could_be_pin(activity, map, probe); probe++)
            edges += activity->edges[probe];
        if (probe == first + width && edges > most) {
            best = first;
            most = edges;
        }
    }
    for (int i = 0; best >= 0 && i < width; i++)
        pin_map_set(map, PIN_D7 + 1 - width + i, activity->probes.taps[best + i]);
}

/* Fills the gaps in the map, and gives the pins that the suggestion should name. */
static pins_t guess(const struct channels *channels, const struct activity *activity, struct pin_map *map,
                    pins_t needed, enum wanted_bus bus)
{
    if (map->wired & PIN_BIT(PIN_D7) && is_default_label(map->taps[PIN_D7].channel))
        map->wired &= ~PINS_DATA;
    bool only_two = !(map->wired & PINS_FOUR_BIT_BUS) && count_candidates(activity, map) == 2;
    if (needed == PINS_I2C || (bus == WANT_PARALLEL_OR_I2C && only_two)) {
        guess_busiest(activity, map, PIN_SCL);
        guess_busiest(activity, map, PIN_SDA);
        return PINS_I2C;
    }
    guess_busiest(activity, map, PIN_E);
    if (!(map->wired & PINS_DATA) && !guess_vector(channels, map))
        guess_data_lines(activity, map,
                         needed & PINS_LOW_NIBBLE || count_candidates(activity, map) >= 8 ? 8 : 4);
    guess_busiest(activity, map, PIN_RS);
    return needed | (map->wired & (PINS_DATA | PIN_BIT(PIN_RW)));
}

static void write_for_shell(FILE *stream, const char *text)
{
    bool plain = !text[strspn(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_=,./-")];
    fputs(plain ? "" : "'", stream);
    for (; *text; text++)
        *text == '\'' ? fputs("'\\''", stream) : putc(*text, stream);
    fputs(plain ? "" : "'", stream);
}

void suggest_map(const struct channels *channels, const struct activity *activity,
                 const struct found_pins *found, enum wanted_bus bus, struct error *error)
{
    char advice[sizeof error->message] = "", option[sizeof error->message] = "";
    FILE *stream = text_buffer(advice, sizeof advice);
    write_list(stream, channels, activity);
    if (found->needed) {
        struct pin_map map = found->map;
        FILE *option_stream = text_buffer(option, sizeof option);
        map_option_write(option_stream, channels, &map, guess(channels, activity, &map, found->needed, bus));
        fclose(option_stream);
        fputs("\nSay which is which. This is a guess, to check against your wiring: --map ", stream);
        write_for_shell(stream, option);
    }
    fclose(stream);
    fail(error, "%s%s", error->message, advice);
}
