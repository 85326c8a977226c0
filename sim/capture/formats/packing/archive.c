#include "capture/formats/packing/archive.h"

#include <stdlib.h>
#include <string.h>
#include <zip.h>

#include "base/minmax.h"
#include "base/text_input.h"

/* libzip holds the whole list of members in memory, at about eight times its size. */
enum { MAX_DIRECTORY_MIB = 16, END_RECORDS_BYTES = 1 << 17 };

bool is_archive(const struct source *source)
{
    return source_starts_with(source, "PK\3\4", 4);
}

static uint64_t little_endian(const unsigned char *bytes, int size)
{
    uint64_t value = 0;
    while (size-- > 0)
        value = value << 8 | bytes[size];
    return value;
}

/* The most that an end record, of either kind, says that the list of members takes. */
static uint64_t directory_size(FILE *file)
{
    unsigned char *tail = allocate(END_RECORDS_BYTES, 1);
    if (fseeko(file, -END_RECORDS_BYTES, SEEK_END) != 0)
        rewind(file);
    size_t size = fread(tail, 1, END_RECORDS_BYTES, file);
    uint64_t most = 0, file_size = (uint64_t)ftello(file);
    for (size_t at = 0; at + 22 <= size; at++) {
        uint64_t stated = 0;
        if (memcmp(tail + at, "PK\5\6", 4) == 0)
            stated = little_endian(tail + at + 12, 4);
        else if (memcmp(tail + at, "PK\6\6", 4) == 0 && at + 48 <= size)
            stated = little_endian(tail + at + 40, 8);
        if (stated > most && stated <= file_size)
            most = stated;
    }
    free(tail);
    rewind(file);
    return most;
}

bool archive_open(struct source *source)
{
    FILE *file = source_stored(source);
    if (!file)
        return false;
    if (directory_size(file) > MAX_DIRECTORY_MIB << 20) {
        fclose(file);
        return source_fail(source, 0,
                           "the zip archive has too many members: expected a list of at most %d MiB",
                           MAX_DIRECTORY_MIB);
    }
    zip_error_t why;
    zip_error_init(&why);
    zip_source_t *bytes = zip_source_filep_create(file, 0, -1, &why);
    source->archive = bytes ? zip_open_from_source(bytes, ZIP_RDONLY, &why) : NULL;
    if (!source->archive) {
        source_fail(source, 0,
                    "expected a sigrok or DSView session, but the zip archive is damaged or cut short (%s)",
                    zip_error_strerror(&why));
        bytes ? zip_source_free(bytes) : (void)fclose(file);
    }
    zip_error_fini(&why);
    return source->archive != NULL;
}

void archive_close(struct source *source)
{
    if (source->archive)
        zip_discard(source->archive);
    source->archive = NULL;
}

int64_t archive_size_of(const struct source *source, const char *name)
{
    zip_stat_t member;
    if (zip_stat(source->archive, name, 0, &member) != 0)
        return -1;
    return member.size < INT64_MAX ? (int64_t)member.size : INT64_MAX;
}

bool archive_has(const struct source *source, const char *name)
{
    return archive_size_of(source, name) >= 0;
}

int64_t archive_count_starting(const struct source *source, const char *prefix)
{
    int64_t count = 0;
    for (zip_int64_t i = zip_get_num_entries(source->archive, 0); i-- > 0;) {
        const char *name = zip_get_name(source->archive, (zip_uint64_t)i, ZIP_FL_ENC_RAW);
        count += name && strncmp(name, prefix, strlen(prefix)) == 0;
    }
    return count;
}

static bool is_damaged(const struct archive_member *member, const char *why)
{
    return source_fail(member->source, 0, "cannot unpack '%s' (%s): expected an intact archive", member->name,
                       why);
}

bool member_open(struct archive_member *member, const struct source *source, const char *name)
{
    *member = (struct archive_member){.source = source, .left = archive_size_of(source, name)};
    snprintf(member->name, sizeof member->name, "%s", name);
    member->file = zip_fopen(source->archive, name, 0);
    return member->file || is_damaged(member, zip_strerror(source->archive));
}

void member_close(struct archive_member *member)
{
    if (member->file)
        zip_fclose(member->file);
    member->file = NULL;
}

int64_t member_read(struct archive_member *member, void *bytes, size_t room)
{
    int64_t done = 0;
    for (zip_int64_t size; done < (int64_t)room; done += size, member->left -= size) {
        size = zip_fread(member->file, (char *)bytes + done, room - (size_t)done);
        if (size == 0)
            break;
        if (size < 0 || size > member->left) {
            is_damaged(member, size < 0 ? zip_file_strerror(member->file) : "it is larger than it says");
            return -1;
        }
    }
    return done;
}

static char *as_text(const struct source *source, const char *name, char *bytes, size_t size)
{
    FILE *stream = fmemopen(bytes, size, "rb");
    struct error why = {"out of memory"};
    char *text = stream ? text_read_all(stream, name, TEXT_BLOCK_MAX, &why) : NULL;
    if (!text)
        source_fail(source, 0, "%s", why.message);
    if (stream)
        fclose(stream);
    return text;
}

char *archive_text(const struct source *source, const char *name)
{
    struct archive_member member;
    char *bytes = allocate(MAX_METADATA_BYTES + 1, 1), *text = NULL;
    int64_t size =
        member_open(&member, source, name) ? member_read(&member, bytes, MAX_METADATA_BYTES + 1) : -1;
    member_close(&member);
    if (size == 0 || size > MAX_METADATA_BYTES)
        source_fail(source, 0, "%s: expected 1 to %d bytes", name, MAX_METADATA_BYTES);
    else if (size > 0)
        text = as_text(source, name, bytes, (size_t)size);
    free(bytes);
    return text;
}
