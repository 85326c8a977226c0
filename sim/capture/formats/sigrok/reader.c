/* reader.c: a sigrok session: a zip of metadata and raw samples, unpacked as a stream. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "capture/formats/format.h"
#include "capture/formats/packing/archive.h"
#include "capture/formats/sigrok/metadata.h"

enum { BLOCK_SIZE = 1 << 16 };

struct session {
    struct source *source;
    struct sigrok_metadata metadata;
    int64_t chunk_count; /* 0 if the samples are one member, as in version 1 */

    const struct pin_map *map;
    int64_t samples;
    bool enough;
    size_t held; /* bytes in `block`, after the sample that came before them */
    unsigned char block[MAX_UNIT_BYTES + BLOCK_SIZE];
};

static bool check_version(struct session *session)
{
    if (!archive_has(session->source, "version"))
        return true;
    char *text = archive_text(session->source, "version");
    bool known = text && (strcmp(text, "1\n") == 0 || strcmp(text, "2\n") == 0);
    if (text && !known)
        source_fail(session->source, 0, "expected a sigrok session of version 1 or 2, found '%.*s'",
                    (int)strcspn(text, "\n") % 40, text);
    free(text);
    return known;
}

static void name_chunk(const struct session *session, int64_t number, char name[MEMBER_NAME_SIZE])
{
    const char *stem = session->metadata.capture_file;
    if (session->chunk_count)
        snprintf(name, MEMBER_NAME_SIZE, "%s-%" PRId64, stem, number);
    else
        snprintf(name, MEMBER_NAME_SIZE, "%s", stem);
}

/* Counts the chunks, and refuses a gap among them or too much data before any is unpacked. */
static bool survey_samples(struct session *session)
{
    const struct source *source = session->source;
    char name[MEMBER_NAME_SIZE];
    snprintf(name, sizeof name, "%s-", session->metadata.capture_file);
    session->chunk_count = archive_count_starting(source, name);
    int64_t room = source_unpacked_limit(source);
    for (int64_t number = 1; number == 1 || number <= session->chunk_count; number++) {
        name_chunk(session, number, name);
        int64_t size = archive_size_of(source, name);
        if (size < 0)
            return source_fail(source, 0, "expected samples in '%s', which the archive lacks", name);
        if (size > room)
            return source_is_too_large(source);
        room -= size;
    }
    return true;
}

static bool matches(const struct source *source)
{
    return archive_has(source, "metadata");
}

static bool read_header(void *state, struct source *source)
{
    struct session *session = state;
    session->source = source;
    char *text = check_version(session) ? archive_text(session->source, "metadata") : NULL;
    bool ok = text && sigrok_read_metadata(text, &session->metadata, source) && survey_samples(session);
    free(text);
    source_count_samples(source, session->metadata.sample_hz);
    return ok;
}

static bool take_sample(struct session *session, const unsigned char *sample, int64_t number)
{
    pins_t levels = 0;
    for (unsigned pins = session->map->wired; pins; pins &= pins - 1) {
        int pin = __builtin_ctz(pins);
        uint32_t bit = session->map->taps[pin].channel->source;
        levels |= (pins_t)((sample[bit / 8] >> bit % 8 & 1) << pin);
    }
    if (number > 0 && levels == session->source->levels)
        return true;
    ps_t time;
    if (!source_count_change(session->source) || !source_sample_time(session->source, number, 0, &time))
        return false;
    session->enough = !source_emit(session->source, time, levels, 0);
    return true;
}

/* The first byte from `at` that differs from the one a sample earlier, or `size`. */
static size_t skip_repeats(const unsigned char *bytes, size_t at, size_t size, size_t unit)
{
    enum { STRIDE = 32 };
    while (size - at >= STRIDE && memcmp(bytes + at, bytes + at - unit, STRIDE) == 0)
        at += STRIDE;
    while (at < size && bytes[at] == (bytes - unit)[at])
        at++;
    return at;
}

/* Takes the whole samples that are held, and keeps the last one and any part of the next. */
static bool take_block(struct session *session)
{
    size_t unit = (size_t)session->metadata.unit_size, count = session->held / unit, size = count * unit;
    unsigned char *bytes = session->block + MAX_UNIT_BYTES;
    for (size_t i = 0; i < count && !session->enough; i++) {
        if (session->samples > 0 || i > 0)
            i = skip_repeats(bytes, i * unit, size, unit) / unit;
        if (i < count && !take_sample(session, bytes + i * unit, session->samples + (int64_t)i))
            return false;
    }
    session->samples += (int64_t)count;
    session->held -= size;
    memmove(bytes - unit, bytes + size - unit, unit + session->held);
    return true;
}

static bool read_member(struct session *session, const char *name)
{
    struct archive_member member;
    bool ok = member_open(&member, session->source, name);
    while (ok && !session->enough) {
        int64_t size =
            member_read(&member, session->block + MAX_UNIT_BYTES + session->held, BLOCK_SIZE - session->held);
        if (size <= 0) {
            ok = size == 0;
            break;
        }
        session->held += (size_t)size;
        ok = take_block(session);
    }
    member_close(&member);
    return ok;
}

static bool read_changes(void *state, const struct pin_map *map)
{
    struct session *session = state;
    session->map = map;
    for (int64_t number = 1; !session->enough && (number == 1 || number <= session->chunk_count); number++) {
        char name[MEMBER_NAME_SIZE];
        name_chunk(session, number, name);
        if (!read_member(session, name))
            return false;
    }
    return source_sample_time(session->source, session->samples, 0, &session->source->summary->end);
}

const struct format sigrok_format = {
    .name = "a sigrok session",
    .listed_as = "a sigrok .sr",
    .container = IN_ZIP,
    .matches = matches,
    .state_size = sizeof(struct session),
    .read_header = read_header,
    .read_changes = read_changes,
};
