/* source.h: what the reader of each format is given, and what it hands on. */
#ifndef CAPTURE_FORMATS_SOURCE_H
#define CAPTURE_FORMATS_SOURCE_H
#include "capture/capture.h"
#include "capture/channels/channels.h"

#define MAX_CAPTURE_TIME (MS(1000) * 3600 * 24 * 20)
#define TIME_RANGE       "a time within 20 days of zero"
#define UNTIMED_STEP     NS(1)

enum { HEAD_SIZE = 64 };

struct text_window;
struct zip;

struct source {
    FILE *file;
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

    /* Where the changes go. Returns false when it has seen enough. */
    bool (*sink)(void *context, ps_t time, pins_t levels, pins_t unknown);
    void *context;
    bool started;
    pins_t levels, unknown;
};

bool source_starts_with(const struct source *source, const char *magic, size_t size);

/* The most bytes that a packed file may unpack to. */
int64_t source_unpacked_limit(const struct source *source);

/* Sets the error, after the file's name and the line unless that is 0. */
bool source_fail(const struct source *source, uint64_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* The user's rate wins over the file's. False if neither gives one. */
bool source_set_rate(struct source *source, int64_t file_hz);
void source_set_untimed(struct source *source, const char *why);

/* For a file that only counts samples. */
void source_count_samples(struct source *source, int64_t file_hz);
bool source_sample_time(const struct source *source, int64_t sample, uint64_t line, ps_t *time);

/* Hands on the levels at one moment, if they are new. An unknown pin keeps its last level, so that it
 * makes no edge. False means stop, without an error. */
static inline bool source_emit(struct source *source, ps_t time, pins_t levels, pins_t unknown)
{
    levels = (levels & ~unknown) | (source->levels & unknown);
    if (source->started && levels == source->levels && unknown == source->unknown)
        return true;
    source->started = true;
    source->levels = levels;
    source->unknown = unknown;
    return source->sink(source->context, time, levels, unknown);
}
#endif
