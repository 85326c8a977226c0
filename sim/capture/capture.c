#include "capture/capture.h"

#include <stdlib.h>

#include "base/message.h"
#include "capture/channels/suggest_map.h"
#include "capture/lookahead.h"
#include "capture/survey.h"

static struct survey *survey_channels(struct reader *reader, const struct found_pins *found)
{
    struct activity plan;
    activity_begin(&plan, &reader->source.channels, &found->map);
    return survey_new(reader, &plan);
}

/* Where no name speaks for a bus, the pins to ask for are those of the bus that the traffic fits. */
static void ask_for_likely_bus(struct source *source, const struct activity *activity,
                               const struct found_pins *found)
{
    struct pin_map map = {0};
    if (!guess_map(activity, found, source->options->bus, &map)) {
        if (source->options->bus == WANT_ANY)
            fail(source->error, "found no channel with the name of a parallel, I2C or SPI pin");
    } else if (map.wired & PINS_I2C) {
        report_missing_pins(PINS_I2C, source->error);
    }
}

/* Watches the channels for a while, so that the advice can go by what they do. */
static bool explain_channels(struct reader *reader, const struct found_pins *found)
{
    struct source *source = &reader->source;
    struct survey *survey = survey_channels(reader, found);
    if (survey_fault(survey) && source->channels.in_volts && found->needed) { /* it hid the traffic */
        *source->error = *survey_fault(survey);
    } else {
        if (found->bus_is_open && found->needed)
            ask_for_likely_bus(source, survey_activity(survey), found);
        source_fail(source, 0, "%s%s%s", source->error->message, *source->left_out ? "\n" : "",
                    source->left_out);
        suggest_map(&source->channels, survey_activity(survey), found, source->options->bus, source->error);
    }
    free(survey);
    return false;
}

static bool refuse_labels(struct reader *reader, const struct found_pins *found)
{
    fail(reader->source.error,
         "some of D0 to D3 are busy and some are missing, so D4 to D7 may be the analyser's own "
         "labels and not the panel's pins; if they are the panel's, give --bus 4");
    return explain_channels(reader, found);
}

/* The names are nearly always right, so the file is read by them until a pin turns out to be idle. */
static bool scan(struct reader *reader, struct lookahead *lookahead)
{
    for (;;) {
        const struct found_pins *found = &lookahead->found;
        struct pin_map map = found->map;
        if (!reader_scan(reader, &map, &lookahead->sink))
            return false;
        if (lookahead_flush(lookahead))
            return true;
        if (lookahead->begun) /* the listener has enough */
            return false;
        if (!lookahead->idle)
            return refuse_labels(reader, found);
        replace_idle(reader, &lookahead->found, lookahead->idle, lookahead->remark, sizeof lookahead->remark);
        lookahead->is_final = true;
        lookahead->idle = 0;
        lookahead->sink.count = 0;
    }
}

static bool read_pins(struct reader *reader, const struct found_pins *found, const char *remark,
                      const struct capture_listener *listener)
{
    struct source *source = &reader->source;
    struct lookahead *lookahead = lookahead_new(source, found, listener);
    APPEND(lookahead->remark, "%s", remark);
    bool ok = scan(reader, lookahead) &&
              (lookahead->begun ||
               source_fail(source, 0, "it ends after its header: expected samples or value changes"));
    free(lookahead);
    return ok;
}

static bool find_by_names(struct reader *reader, struct found_pins *found)
{
    struct source *source = &reader->source;
    return find_pins(&source->channels, source->options, found, source->error) ||
           (found->doubted && settle_doubt(reader, found));
}

/* An oscilloscope's channels are not named, so its user is not asked for names that the traffic gives. */
static bool find_by_traffic(struct reader *reader, struct found_pins *found)
{
    struct survey *survey = survey_channels(reader, found);
    struct pin_map map = {0};
    bool decodes = guess_map(survey_activity(survey), found, reader->source.options->bus, &map);
    free(survey);
    if (decodes)
        *found = (struct found_pins){.map = map};
    return decodes;
}

static bool is_part_of_bus(const struct source *source, const struct found_pins *found)
{
    pins_t missing = found->needed & ~found->map.wired;
    return missing && found->map.wired & PINS_STROBING &&
           (source->channels.in_volts || !(missing & ~found->absent));
}

static bool read_source(struct reader *reader, const struct capture_listener *listener)
{
    struct source *source = &reader->source;
    if (!source->channels.count)
        return source_fail(source, 0, "it declares no signals: expected the panel's pins%s%s",
                           *source->left_out ? "\n" : "", source->left_out);
    struct found_pins found;
    if (find_by_names(reader, &found) || (reader_learn(reader) && find_by_names(reader, &found)))
        return read_pins(reader, &found, "", listener);
    if (reader->failed)
        return false;
    if (source->channels.in_volts && found.needed && !found.doubted && !found.absent &&
        find_by_traffic(reader, &found))
        return read_pins(reader, &found, " They were told by their traffic.", listener);
    if (!is_part_of_bus(source, &found))
        return explain_channels(reader, &found);
    found.stray = 0;
    return read_pins(reader, &found, "", listener);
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
