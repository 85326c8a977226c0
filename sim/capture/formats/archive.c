#include "capture/formats/archive.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>
#include <zip.h>

bool is_archive(const struct source *source)
{
    return source_starts_with(source, "PK\3\4", 4);
}

/* A zip is read from its end, so what comes down a pipe has to be stored first. */
static FILE *store_pipe(const struct source *source)
{
    char block[1 << 16];
    FILE *copy = tmpfile();
    bool ok = copy && fwrite(source->head, 1, source->head_size, copy) == source->head_size;
    int64_t room = source_unpacked_limit(source) - (int64_t)source->head_size;
    for (size_t size; ok && (size = fread(block, 1, sizeof block, source->file));) {
        errno = EFBIG;
        ok = (room -= (int64_t)size) >= 0 && fwrite(block, 1, size, copy) == size;
    }
    if (ok && fflush(copy) == 0)
        return copy;
    if (copy)
        fclose(copy);
    return NULL;
}

bool archive_open(struct source *source)
{
    int descriptor = fileno(source->file);
    bool seekable = descriptor >= 0 && lseek(descriptor, 0, SEEK_CUR) >= 0;
    FILE *file = seekable ? fdopen(dup(descriptor), "rb") : store_pipe(source);
    if (!file)
        return source_fail(source, 0, "cannot read it: %s", strerror(errno));
    rewind(file);

    zip_error_t why;
    zip_error_init(&why);
    zip_source_t *bytes = zip_source_filep_create(file, 0, -1, &why);
    source->archive = bytes ? zip_open_from_source(bytes, ZIP_RDONLY, &why) : NULL;
    if (!source->archive) {
        source_fail(source, 0, "expected a sigrok session, but the zip archive is damaged or cut short (%s)",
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
}

bool archive_has(const struct source *source, const char *member)
{
    return zip_name_locate(source->archive, member, 0) >= 0;
}
