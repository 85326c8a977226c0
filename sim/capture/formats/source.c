#include "capture/formats/source.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <string.h>
#include <unistd.h>

/* A change costs about as much time as unpacking this many bytes, so one limit bounds both. */
enum { BYTES_PER_CHANGE = 40 };

bool source_starts_with(const struct source *source, const char *magic, size_t size)
{
    return source->head_size >= size && memcmp(source->head, magic, size) == 0;
}

int64_t source_unpacked_limit(const struct source *source)
{
    return source->options->max_unpacked ? source->options->max_unpacked : DEFAULT_MAX_UNPACKED;
}

bool source_is_too_large(const struct source *source)
{
    return source_fail(source, 0, "it unpacks to more than the limit of %" PRId64 " MB" RAISE_LIMIT,
                       source_unpacked_limit(source) / 1000000);
}

FILE *source_stored(const struct source *source)
{
    int descriptor = fileno(source->file);
    bool seekable = descriptor >= 0 && ftello(source->file) == (off_t)source->head_size;
    FILE *file =
        seekable ? fdopen(dup(descriptor), "rb")
                 : store_stream(source->head, source->head_size, source->file, source_unpacked_limit(source));
    if (file)
        rewind(file);
    else
        source_fail(source, 0, "cannot read it: %s", strerror(errno));
    return file;
}

void source_connect(struct source *source, struct sink *sink, pins_t wired)
{
    source->sink = sink;
    source->changes_left = source_unpacked_limit(source) / BYTES_PER_CHANGE;
    source->started = false;
    source->levels = wired & (PINS_I2C | PIN_BIT(PIN_RST_N)); /* idle, for as long as they are unknown */
    source->unknown = 0;
}

bool source_count_change(struct source *source)
{
    return source->changes_left-- > 0 ||
           source_fail(source, 0, "the pins change more than the limit of %" PRId64 " times" RAISE_LIMIT,
                       source_unpacked_limit(source) / BYTES_PER_CHANGE);
}

bool source_fail(const struct source *source, uint64_t line, const char *format, ...)
{
    char cause[sizeof source->error->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    return line ? fail(source->error, "%s: line %" PRIu64 ": %s", source->name, line, cause)
                : fail(source->error, "%s: %s", source->name, cause);
}

bool source_set_rate(struct source *source, int64_t file_hz)
{
    int64_t hz = source->options->sample_hz ? source->options->sample_hz : file_hz;
    if (hz <= 0)
        return false;
    source->summary->time_base = TIME_SAMPLED;
    source->summary->sample_hz = hz;
    source->summary->sample_period = (MS(1000) + hz - 1) / hz;
    return true;
}

void source_set_untimed(struct source *source, const char *why)
{
    source->summary->time_base = TIME_UNKNOWN;
    source->summary->untimed = why;
}

void source_count_samples(struct source *source, int64_t file_hz)
{
    if (!source_set_rate(source, file_hz))
        source_set_untimed(source,
                           "The file counts samples but does not state the sample rate. Give --sample-rate");
}

bool source_sample_time(const struct source *source, int64_t sample, uint64_t line, ps_t *time)
{
    int64_t hz = source->summary->sample_hz ? source->summary->sample_hz : MS(1000) / UNTIMED_STEP;
    if (imaxabs(sample / hz) >= MAX_CAPTURE_TIME / MS(1000))
        return source_fail(source, line, "time overflows at sample %" PRId64 ": expected " TIME_RANGE,
                           sample);
    *time = sample / hz * MS(1000) + llround((double)(sample % hz) * ((double)MS(1000) / (double)hz));
    return true;
}
