#include "capture/capture.h"

#include <stdlib.h>

#include "capture/channels/suggest_map.h"
#include "capture/formats/formats.h"
#include "capture/lookahead.h"

enum { SURVEY_CHANGES = 1 << 20 };

struct survey {
    struct activity activity;
    pins_t levels;
    uint64_t changes;
};

static bool count_edges(void *context, ps_t time, pins_t levels, pins_t unknown)
{
    (void)time;
    (void)unknown;
    struct survey *survey = context;
    for (int probe = 0; probe < MOST_PROBES && survey->changes; probe++)
        survey->activity.edges[probe] += (levels ^ survey->levels) >> probe & 1;
    survey->levels = levels;
    return ++survey->changes < SURVEY_CHANGES;
}

/* Watches the channels for a while, so that the advice can go by what they do. */
static bool explain_channels(struct source *source, const struct format *format, void *state,
                             const struct found_pins *found)
{
    struct error cause = *source->error;
    struct survey survey = {0};
    activity_begin(&survey.activity, &source->channels);
    source->sink = count_edges;
    source->context = &survey;
    source->levels = 0;
    format->read_changes(state, &survey.activity.probes); /* a fault further on can wait its turn */
    source->context = NULL;
    source_fail(source, 0, "%s", cause.message);
    suggest_map(&source->channels, &survey.activity, found, source->options->bus, source->error);
    return false;
}

static bool refuse_labels(struct source *source, const struct found_pins *found,
                          const struct lookahead *lookahead)
{
    struct activity activity = {.probes = found->map};
    for (size_t i = 1; i < lookahead->count; i++)
        for (int pin = 0; pin < PIN_COUNT; pin++)
            activity.edges[pin] += (lookahead->held[i].levels ^ lookahead->held[i - 1].levels) >> pin & 1;
    source_fail(source, 0,
                "some of D0 to D3 are busy and some are missing, so D4 to D7 may be the analyser's own "
                "labels and not the panel's pins; if they are the panel's, give --bus 4");
    suggest_map(&source->channels, &activity, found, source->options->bus, source->error);
    return false;
}

static bool read_pins(struct source *source, const struct format *format, void *state,
                      const struct found_pins *found, const struct capture_listener *listener)
{
    struct lookahead *lookahead = allocate(1, sizeof *lookahead);
    lookahead->source = source;
    lookahead->listener = listener;
    lookahead->map = found->map;
    lookahead->stray = found->stray;
    source->sink = lookahead_take;
    source->context = lookahead;
    bool ok = format->read_changes(state, &found->map) &&
              (lookahead_flush(lookahead) || refuse_labels(source, found, lookahead)) &&
              (lookahead->begun ||
               source_fail(source, 0, "it ends after its header: expected samples or value changes"));
    free(lookahead);
    return ok;
}

static bool read_source(struct source *source, const struct format *format, void *state,
                        const struct capture_listener *listener)
{
    if (!format->read_header(state, source))
        return false;
    if (!source->channels.count)
        return source_fail(source, 0, "it declares no signals: expected the panel's pins");
    struct found_pins found;
    if (!find_pins(&source->channels, source->options, &found, source->error))
        return explain_channels(source, format, state, &found);
    return read_pins(source, format, state, &found, listener);
}

bool capture_read(FILE *file, const char *name, const struct capture_options *options,
                  const struct capture_listener *listener, struct capture_summary *summary,
                  struct error *error)
{
    *summary = (struct capture_summary){0};
    struct source source = {
        .file = file,
        .name = name,
        .options = options,
        .error = error,
        .summary = summary,
        .levels = PINS_I2C | PIN_BIT(PIN_RST_N), /* idle, for as long as they are unknown */
    };
    const struct format *format = format_recognise(&source);
    bool ok = false;
    if (format) {
        summary->format = format->name;
        void *state = allocate(1, format->state_size);
        ok = read_source(&source, format, state, listener);
        if (format->release)
            format->release(state);
        free(state);
    }
    container_close(&source);
    channels_free(&source.channels);
    return ok;
}
