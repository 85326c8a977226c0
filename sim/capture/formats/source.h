/* source.h: what the reader of each format is given, and what it hands on. */
#ifndef CAPTURE_FORMATS_SOURCE_H
#define CAPTURE_FORMATS_SOURCE_H
#include "capture/capture.h"
#include "capture/channels/channels.h"
#include "capture/formats/input.h"

#define MAX_CAPTURE_TIME (MS(1000) * 3600 * 24 * 20)
#define TIME_RANGE       "a time within 20 days of zero"
#define UNTIMED_STEP     NS(1)
#define RAISE_LIMIT      "; if the recording is really that long, raise --max-unpacked"

enum { HEAD_SIZE = 64 };

struct gzip;
struct text_window;
struct zip;

/* Where changes go. It takes them in batches, since a reader and a checker are each faster in runs. */
struct sink {
    struct pin_change *changes;
    size_t count, room;
    bool (*drain)(struct sink *sink); /* makes room when it is full; false if it has seen enough */
    bool (*measure)(struct sink *sink, const struct volt_reading *reading); /* may be NULL; false as above */
};

struct source {
    struct input *input;
    struct gzip *gzip;    /* if the input is packed */
    FILE *file;           /* unpacked */
    char head[HEAD_SIZE]; /* the first bytes, already taken from `file` */
    size_t head_size;
    struct zip *archive;      /* for a format with IN_ZIP */
    struct text_window *text; /* for a format with IN_TEXT */
    const char *name;
    const struct capture_options *options;
    struct error *error;

    /* The reader fills these in. */
    struct channels channels;
    struct capture_summary *summary; /* the time base and the end */
    bool starts_at_power_on;
    bool looks_simulated; /* by what its changes hold */
    bool wants_lesson;    /* see `learn` in struct format */
    void *learned;
    char left_out[200]; /* what the file says that it lacks, for someone who misses a channel */

    struct sink *sink;
    int64_t changes_left; /* see source_count_change() */
    bool started;
    pins_t levels, unknown;
};

bool source_starts_with(const struct source *source, const char *magic, size_t size);

/* The most bytes that a packed file may unpack to. */
int64_t source_unpacked_limit(const struct source *source);

/* Sets the error for a file that passes it. */
bool source_is_too_large(const struct source *source);

/* The whole file, with a descriptor in which one can seek, for the caller to close. NULL after a failure. */
FILE *source_stored(const struct source *source);

/* Sets the error, after the file's name and the line unless that is 0. */
bool source_fail(const struct source *source, uint64_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* The user's rate wins over the file's. False if neither gives one. */
bool source_set_rate(struct source *source, int64_t file_hz);
void source_set_untimed(struct source *source, const char *why);

/* For a file that only counts samples. */
void source_count_samples(struct source *source, int64_t file_hz);
bool source_sample_time(const struct source *source, int64_t sample, uint64_t line, ps_t *time);

/* Makes ready for a reading of the changes. */
void source_connect(struct source *source, struct sink *sink, pins_t wired);

/* Hands on a change as it is. False means stop, without an error. */
static inline bool source_emit_change(struct source *source, struct pin_change change)
{
    struct sink *sink = source->sink;
    source->started = true;
    source->levels = change.levels;
    source->unknown = change.unknown;
    if (sink->count == sink->room)
        return false;
    sink->changes[sink->count++] = change;
    return sink->count < sink->room || sink->drain(sink);
}

/* Hands on the levels at one moment, if they are new. An unknown pin keeps its last level, so that it
 * makes no edge. */
static inline bool source_emit(struct source *source, ps_t time, pins_t levels, pins_t unknown)
{
    levels = (levels & ~unknown) | (source->levels & unknown);
    if (source->started && levels == source->levels && unknown == source->unknown)
        return true;
    return source_emit_change(source, (struct pin_change){time, time, time, levels, unknown});
}

static inline bool source_measure(const struct source *source, const struct volt_reading *reading)
{
    return !source->sink->measure || source->sink->measure(source->sink, reading);
}

/* For a packed format, in which a few bytes may hold any number of changes. Fails past the limit. */
bool source_count_change(struct source *source);
#endif
