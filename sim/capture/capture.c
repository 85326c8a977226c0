#include "capture/capture.h"

#include <stdlib.h>

#include "capture/channels/suggest_map.h"
#include "capture/formats/formats.h"
#include "capture/lookahead.h"

enum { SURVEY_CHANGES = 1 << 20 };

struct survey {
    struct sink sink;
    struct pin_change batch[256];
    struct activity activity;
    pins_t levels;
    uint64_t changes;
};

static bool count_edges(struct sink *sink)
{
    struct survey *survey = (struct survey *)sink;
    for (size_t i = 0; i < sink->count; i++, survey->changes++) {
        for (int probe = 0; probe < MOST_PROBES && survey->changes; probe++)
            survey->activity.edges[probe] += (sink->changes[i].levels ^ survey->levels) >> probe & 1;
        survey->levels = sink->changes[i].levels;
    }
    sink->count = 0;
    return survey->changes < SURVEY_CHANGES;
}

/* Watches the channels for a while, so that the advice can go by what they do. */
static bool explain_channels(struct reader *reader, const struct found_pins *found)
{
    struct source *source = &reader->source;
    struct error cause = *source->error;
    struct survey survey = {.sink = {survey.batch, 0, COUNT_OF(survey.batch), count_edges}};
    activity_begin(&survey.activity, &source->channels);
    reader_scan(reader, &survey.activity.probes, &survey.sink); /* a fault further on can wait its turn */
    count_edges(&survey.sink);
    source_fail(source, 0, "%s%s%s", cause.message, *source->left_out ? "\n" : "", source->left_out);
    suggest_map(&source->channels, &survey.activity, found, source->options->bus, source->error);
    return false;
}

static bool refuse_labels(struct reader *reader, const struct found_pins *found)
{
    fail(reader->source.error,
         "some of D0 to D3 are busy and some are missing, so D4 to D7 may be the analyser's own "
         "labels and not the panel's pins; if they are the panel's, give --bus 4");
    return explain_channels(reader, found);
}

static bool read_pins(struct reader *reader, const struct found_pins *found,
                      const struct capture_listener *listener)
{
    struct source *source = &reader->source;
    struct lookahead *lookahead = lookahead_new(source, found, listener);
    bool ok = reader_scan(reader, &found->map, &lookahead->sink) &&
              (lookahead_flush(lookahead) || refuse_labels(reader, found)) &&
              (lookahead->begun ||
               source_fail(source, 0, "it ends after its header: expected samples or value changes"));
    free(lookahead);
    return ok;
}

static bool read_source(struct reader *reader, const struct capture_listener *listener)
{
    struct source *source = &reader->source;
    if (!source->channels.count)
        return source_fail(source, 0, "it declares no signals: expected the panel's pins%s%s",
                           *source->left_out ? "\n" : "", source->left_out);
    struct found_pins found;
    if (!find_pins(&source->channels, source->options, &found, source->error))
        return explain_channels(reader, &found);
    return read_pins(reader, &found, listener);
}

bool capture_read(FILE *file, const char *name, const struct capture_options *options,
                  const struct capture_listener *listener, struct capture_summary *summary,
                  struct error *error)
{
    *summary = (struct capture_summary){0};
    struct reader reader = {.source = {.name = name, .options = options, .error = error, .summary = summary}};
    bool ok = reader_open(&reader, file) && read_source(&reader, listener);
    reader_close(&reader);
    return ok;
}
