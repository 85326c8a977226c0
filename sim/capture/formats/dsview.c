/* dsview.c: DSView's .dsl: a zip of a header and, for each probe, numbered blocks with a bit for each sample.
 */
#include <endian.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/minmax.h"
#include "capture/formats/format.h"
#include "capture/formats/numbers.h"
#include "capture/formats/packing/archive.h"
#include "capture/formats/settings.h"

enum { MAX_PROBE = 511, RUN_WORDS = 1 << 11, WORD_SAMPLES = 64 };

/* One probe's blocks, joined. */
struct track {
    struct archive_member member;
    int64_t next_block;
    uint64_t words[RUN_WORDS];
};

struct dsview {
    struct source *source;
    int64_t sample_hz, total_samples;
    const struct pin_map *map;
    bool enough;
    struct track tracks[PIN_COUNT];
};

static bool matches(const struct source *source)
{
    return archive_has(source, "header");
}

static void name_block(uint32_t probe, int64_t block, char name[MEMBER_NAME_SIZE])
{
    snprintf(name, MEMBER_NAME_SIZE, "L-%" PRIu32 "/%" PRId64, probe, block);
}

/* A probe that was switched off may be named, but has no blocks. */
static bool take_probe(struct settings *settings, const char *key, const char *name)
{
    struct source *source = settings->source;
    int64_t probe = read_count(key + strlen("probe"), MAX_PROBE);
    if (probe < 0)
        return settings_refuse(settings, "probe0 to probe511", key);
    char first_block[MEMBER_NAME_SIZE];
    name_block((uint32_t)probe, 0, first_block);
    return !archive_has(source, first_block) ||
           channels_add(&source->channels, "", name, 1, (uint32_t)probe, source->error) ||
           settings_refuse(settings, "a shorter name", name);
}

static bool take_entry(struct settings *settings, const char *key, const char *value)
{
    struct dsview *dsview = settings->context;
    if (strncasecmp(key, "probe", strlen("probe")) == 0)
        return take_probe(settings, key, value);
    if (strcasecmp(key, "samplerate") == 0)
        return (dsview->sample_hz = read_sample_rate(value)) ||
               settings_refuse(settings, "a samplerate such as 4 MHz", value);
    if (strcasecmp(key, "total samples") == 0)
        return (dsview->total_samples = read_count(value, INT64_MAX)) >= 0 ||
               settings_refuse(settings, "a number of samples", value);
    return true;
}

static bool read_header(void *state, struct source *source)
{
    struct dsview *dsview = state;
    struct settings settings = {
        .source = source, .member = "header", .section = "header", .take = take_entry, .context = dsview};
    dsview->source = source;
    char *text = archive_text(source, "header");
    bool ok = text && settings_read(&settings, text);
    free(text);
    source_count_samples(source, dsview->sample_hz);
    if (ok && (!source->channels.count || !dsview->total_samples))
        return source_fail(source, 0,
                           "expected DSView's 'total samples', and logic samples such as 'L-0/0'; export an "
                           "oscilloscope's or an old version's recording as CSV");
    return ok;
}

/* Fills the start of the track's words. */
static bool read_track(struct dsview *dsview, int pin, int64_t size)
{
    struct track *track = &dsview->tracks[pin];
    for (int64_t done = 0; done < size;) {
        if (!track->member.file) {
            char name[MEMBER_NAME_SIZE];
            name_block(dsview->map->taps[pin].channel->source, track->next_block++, name);
            if (!archive_has(dsview->source, name))
                return source_fail(dsview->source, 0, "expected samples in '%s', which the archive lacks",
                                   name);
            if (!member_open(&track->member, dsview->source, name))
                return false;
        }
        int64_t got = member_read(&track->member, (char *)track->words + done, (size_t)(size - done));
        if (got < 0)
            return false;
        done += got;
        if (done < size || !track->member.left) {
            if (member_read(&track->member, &(char){0}, 1) < 0) /* the checksum is tested past the end */
                return false;
            member_close(&track->member);
        }
    }
    return true;
}

static bool take_sample(struct dsview *dsview, int64_t sample)
{
    pins_t levels = 0;
    for (pins_t pins = dsview->map->wired; pins; pins &= pins - 1) {
        int pin = __builtin_ctz(pins);
        uint64_t word = le64toh(dsview->tracks[pin].words[sample / WORD_SAMPLES % RUN_WORDS]);
        levels |= (pins_t)(word >> sample % WORD_SAMPLES & 1) << pin;
    }
    ps_t time;
    if (!source_count_change(dsview->source) || !source_sample_time(dsview->source, sample, 0, &time))
        return false;
    dsview->enough = !source_emit(dsview->source, time, levels, 0);
    return true;
}

/* Takes those of the 64 samples from `first` that differ from the one before. */
static bool take_word(struct dsview *dsview, int64_t first)
{
    uint64_t moves = first == 0;
    for (pins_t pins = dsview->map->wired; pins; pins &= pins - 1) {
        int pin = __builtin_ctz(pins);
        uint64_t word = le64toh(dsview->tracks[pin].words[first / WORD_SAMPLES % RUN_WORDS]);
        moves |= word ^ (word << 1 | (dsview->source->levels >> pin & 1));
    }
    for (; moves && !dsview->enough; moves &= moves - 1) {
        int64_t sample = first + __builtin_ctzll(moves);
        if (sample < dsview->total_samples && !take_sample(dsview, sample))
            return false;
    }
    return true;
}

static bool read_changes(void *state, const struct pin_map *map)
{
    struct dsview *dsview = state;
    int64_t total = dsview->total_samples;
    dsview->map = map;
    if (total / 8 > source_unpacked_limit(dsview->source) / larger(__builtin_popcount(map->wired), 1))
        return source_is_too_large(dsview->source);
    for (int64_t first = 0; first < total && !dsview->enough; first += WORD_SAMPLES) {
        bool run_starts = first % (RUN_WORDS * WORD_SAMPLES) == 0;
        for (pins_t pins = run_starts ? map->wired : 0; pins; pins &= pins - 1)
            if (!read_track(dsview, __builtin_ctz(pins), smaller((total - first + 7) / 8, RUN_WORDS * 8)))
                return false;
        if (!take_word(dsview, first))
            return false;
    }
    return source_sample_time(dsview->source, total, 0, &dsview->source->summary->end);
}

static void release(void *state)
{
    struct dsview *dsview = state;
    for (int pin = 0; pin < PIN_COUNT; pin++)
        member_close(&dsview->tracks[pin].member);
}

const struct format dsview_format = {
    .name = "a DSView session",
    .listed_as = "a DSView .dsl",
    .container = IN_ZIP,
    .matches = matches,
    .state_size = sizeof(struct dsview),
    .read_header = read_header,
    .read_changes = read_changes,
    .release = release,
};
