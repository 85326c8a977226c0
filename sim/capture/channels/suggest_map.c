#include "capture/channels/suggest_map.h"

#include <inttypes.h>
#include <string.h>

#include "capture/channels/map_option.h"

enum { LIST_LENGTH = 200, LIST_BYTES = 900, LEAST_PARALLEL_LINES = 5 };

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
        if (probe >= 0 && channel->width == 1 && activity->edges[probe])
            fprintf(stream, " (%" PRIu64 " edge%s)", activity->edges[probe],
                    activity->edges[probe] > 1 ? "s" : "");
    }
    if (shown < channels->count)
        fprintf(stream, ", and %zu more", channels->count - shown);
}

static void write_for_shell(FILE *stream, const char *text)
{
    bool plain = !text[strspn(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_=,./-")];
    fputs(plain ? "" : "'", stream);
    for (; *text; text++)
        *text == '\'' ? fputs("'\\''", stream) : putc(*text, stream);
    fputs(plain ? "" : "'", stream);
}

static void write_guess(FILE *stream, const struct channels *channels, const struct pin_map *map)
{
    char option[sizeof(struct error)];
    FILE *option_stream = text_buffer(option, sizeof option);
    map_option_write(option_stream, channels, map, map->wired & (PINS_PARALLEL | PINS_I2C));
    fclose(option_stream);
    fputs("\nSay which is which. This is a guess that decodes, to check against your wiring: --map ", stream);
    write_for_shell(stream, option);
}

static int find_serial_clock(const struct activity *activity, pins_t moving)
{
    int best = -1;
    for (; moving; moving &= moving - 1) {
        int probe = __builtin_ctz(moving);
        if (is_serial_clock(activity->traffic, probe) &&
            (best < 0 || activity->edges[probe] > activity->edges[best]))
            best = probe;
    }
    return best;
}

/* False if there may be a bus among the channels after all. */
static bool write_why_none(FILE *stream, const struct activity *activity, enum wanted_bus bus)
{
    pins_t moving = traffic_moving(activity->traffic);
    int count = __builtin_popcount(moving), clock = find_serial_clock(activity, moving);
    if (!activity->covers_all || count < 2 || count >= LEAST_PARALLEL_LINES || clock < 0)
        return false;
    if (bus == WANT_SPI || bus == WANT_I2C_OR_SPI || bus == WANT_SPI_OR_I2C || bus == WANT_ANY) {
        fprintf(stream,
                "\n%.80s ticks like SPI's clock. Say which is which: --map "
                "sck=CHANNEL,mosi=CHANNEL,dc=CHANNEL,cs_n=CHANNEL; the last may be left out. Three-wire SPI, "
                "which has no D/C, is not modelled",
                activity->probes.taps[clock].channel->name);
        return true;
    }
    if (bus == WANT_PARALLEL_OR_I2C)
        fprintf(
            stream,
            "\nThis is no parallel bus, which has six lines or more: only %d move. Nor do any two carry I2C.",
            count);
    else
        fputs("\nNo two of them carry I2C.", stream);
    fprintf(stream,
            " %.80s ticks like a serial clock, so this may be SPI, a shift register such as the 74HC595, or "
            "a serial controller such as the ST7920. Behind a shift register, record the panel's own pins",
            activity->probes.taps[clock].channel->name);
    return true;
}

static void write_scope_advice(FILE *stream, const struct activity *activity, enum wanted_bus bus)
{
    if (!traffic_moving(activity->traffic))
        fputs("\nNone swings by 1 V or more: check the trigger, and the probes' attenuation", stream);
    else
        fprintf(stream,
                "\nSay which pins the probes were on, with --map, in the form %s. Part of a bus will do, if "
                "it has %s",
                bus == WANT_PARALLEL_OR_I2C ? "e=CH1,rs=CH2" : "scl=CH1,sda=CH2",
                bus == WANT_PARALLEL_OR_I2C ? "E" : "SCL");
}

void suggest_map(const struct channels *channels, const struct activity *activity,
                 const struct found_pins *found, enum wanted_bus bus, struct error *error)
{
    char advice[sizeof error->message] = "";
    FILE *stream = text_buffer(advice, sizeof advice);
    struct pin_map map = {0};
    write_list(stream, channels, activity);
    if (found->needed && guess_map(activity, found, bus, &map))
        write_guess(stream, channels, &map);
    else if (found->needed && channels->in_volts)
        write_scope_advice(stream, activity, bus);
    else if (found->needed && !write_why_none(stream, activity, bus))
        fputs("\nNo choice of them that was tried decodes. Say which is which, as PIN=CHANNEL, with --map",
              stream);
    fclose(stream);
    fail(error, "%s%s", error->message, advice);
}
