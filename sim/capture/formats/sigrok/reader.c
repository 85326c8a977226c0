/* reader.c: a sigrok session: a zip of metadata and raw samples, unpacked as a stream. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <zip.h>

#include "base/text_input.h"
#include "capture/formats/archive.h"
#include "capture/formats/format.h"
#include "capture/formats/sigrok/metadata.h"

enum { BLOCK_SIZE = 1 << 16, MEMBER_NAME_SIZE = 96 };

/* A change costs about as much time as unpacking this many bytes, so one limit bounds both. */
enum { BYTES_PER_CHANGE = 40 };
#define RAISE_LIMIT "; if the recording is really that long, raise --max-unpacked"

struct session {
    struct source *source;
    zip_t *zip;
    struct sigrok_metadata metadata;
    int64_t chunk_count; /* 0 if the samples are one member, as in version 1 */

    const struct pin_map *map;
    int64_t samples, changes_left;
    bool enough;
    size_t held; /* bytes in `block`, after the sample that came before them */
    unsigned char block[MAX_UNIT_BYTES + BLOCK_SIZE];
};

static bool is_damaged(const struct session *session, const char *member, const char *why)
{
    return source_fail(session->source, 0, "cannot unpack '%s' (%s): expected an intact sigrok session",
                       member, why);
}

/* A small member as clean text, for the caller to free. */
static char *read_text(struct session *session, const char *member)
{
    _Static_assert(sizeof session->block > MAX_METADATA_BYTES, "a member that is too long must show");
    zip_file_t *file = zip_fopen(session->zip, member, 0);
    zip_int64_t size = file ? zip_fread(file, session->block, sizeof session->block) : -1;
    char *text = NULL;
    if (size < 0) {
        is_damaged(session, member, file ? zip_file_strerror(file) : zip_strerror(session->zip));
    } else if (size == 0 || size > MAX_METADATA_BYTES) {
        source_fail(session->source, 0, "%s: expected 1 to %d bytes", member, MAX_METADATA_BYTES);
    } else {
        FILE *stream = fmemopen(session->block, (size_t)size, "rb");
        struct error why = {"out of memory"};
        if (!stream || !(text = text_read_all(stream, member, TEXT_BLOCK_MAX, &why)))
            source_fail(session->source, 0, "%s", why.message);
        if (stream)
            fclose(stream);
    }
    if (file)
        zip_fclose(file);
    return text;
}

static bool check_version(struct session *session)
{
    if (!archive_has(session->source, "version"))
        return true;
    char *text = read_text(session, "version");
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
    const char *stem = session->metadata.capture_file;
    size_t length = strlen(stem);
    for (zip_int64_t i = zip_get_num_entries(session->zip, 0); i-- > 0;) {
        const char *name = zip_get_name(session->zip, (zip_uint64_t)i, ZIP_FL_ENC_RAW);
        session->chunk_count += name && strncmp(name, stem, length) == 0 && name[length] == '-';
    }
    uint64_t room = (uint64_t)source_unpacked_limit(session->source);
    for (int64_t number = 1; number == 1 || number <= session->chunk_count; number++) {
        char name[MEMBER_NAME_SIZE];
        zip_stat_t member;
        name_chunk(session, number, name);
        if (zip_stat(session->zip, name, 0, &member) != 0)
            return source_fail(session->source, 0, "expected samples in '%s', which the archive lacks", name);
        if (member.size > room)
            return source_fail(session->source, 0,
                               "the samples unpack to more than the limit of %" PRId64 " MB" RAISE_LIMIT,
                               source_unpacked_limit(session->source) / 1000000);
        room -= member.size;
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
    session->zip = source->archive;
    char *text = check_version(session) ? read_text(session, "metadata") : NULL;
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
    if (session->changes_left-- == 0)
        return source_fail(session->source, 0,
                           "the pins change more than the limit of %" PRId64 " times" RAISE_LIMIT,
                           source_unpacked_limit(session->source) / BYTES_PER_CHANGE);
    ps_t time;
    if (!source_sample_time(session->source, number, 0, &time))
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
    zip_stat_t member;
    zip_file_t *file =
        zip_stat(session->zip, name, 0, &member) == 0 ? zip_fopen(session->zip, name, 0) : NULL;
    if (!file)
        return is_damaged(session, name, zip_strerror(session->zip));
    bool ok = true;
    for (uint64_t room = member.size; ok && !session->enough;) {
        zip_int64_t size =
            zip_fread(file, session->block + MAX_UNIT_BYTES + session->held, BLOCK_SIZE - session->held);
        if (size == 0)
            break;
        if (size < 0 || (uint64_t)size > room) {
            ok = is_damaged(session, name, size < 0 ? zip_file_strerror(file) : "it is larger than it says");
            break;
        }
        room -= (uint64_t)size;
        session->held += (size_t)size;
        ok = take_block(session);
    }
    zip_fclose(file);
    return ok;
}

static bool read_changes(void *state, const struct pin_map *map)
{
    struct session *session = state;
    session->map = map;
    session->changes_left = source_unpacked_limit(session->source) / BYTES_PER_CHANGE;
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
