#include "board/parts/storage_file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

struct area {
    uint8_t bytes[STORAGE_AREA_BYTES];
    bool is_there;
};

static bool read_area(const char *path, struct area *area, struct error *error)
{
    struct stat status;
    area->is_there = false;
    if (stat(path, &status) != 0)
        return errno == ENOENT || fail(error, "%s: %s", path, strerror(errno));
    if (!S_ISREG(status.st_mode) || (status.st_size && status.st_size != STORAGE_AREA_BYTES))
        return fail(
            error,
            "%s is not the flash's data area, which is a file of exactly %d bytes, and was left alone. "
            "Name a new file to start with a blank one",
            path, STORAGE_AREA_BYTES);
    if (!status.st_size)
        return true;
    FILE *file = fopen(path, "rb");
    area->is_there = file && fread(area->bytes, sizeof area->bytes, 1, file);
    bool read = area->is_there || fail(error, "%s: %s", path, strerror(errno));
    if (file)
        fclose(file);
    return read;
}

bool storage_file_load(const char *path, struct flash_cells *cells, struct error *error)
{
    struct area area;
    if (!read_area(path, &area, error))
        return false;
    for (uint32_t i = 0; area.is_there && i < STORAGE_AREA_BYTES; i++)
        flash_cells_set(cells, STORAGE_AREA + i, area.bytes[i]);
    return true;
}

/* Opening the file first gives a new one its permissions, and a link its target. */
static bool replace(const char *path, const uint8_t *bytes)
{
    char target[PATH_MAX], temporary[PATH_MAX + 8];
    struct stat status;
    int descriptor = open(path, O_WRONLY | O_CREAT, 0666);
    if (descriptor < 0 || close(descriptor) != 0 || !realpath(path, target) || stat(target, &status) != 0)
        return false;
    snprintf(temporary, sizeof temporary, "%s.XXXXXX", target);
    if ((descriptor = mkstemp(temporary)) < 0)
        return false;
    errno = ENOSPC; /* for a short write */
    bool written = write(descriptor, bytes, STORAGE_AREA_BYTES) == STORAGE_AREA_BYTES &&
                   fchmod(descriptor, status.st_mode) == 0;
    if (close(descriptor) == 0 && written && rename(temporary, target) == 0)
        return true;
    int cause = errno;
    unlink(temporary);
    errno = cause;
    return false;
}

bool storage_file_save(const char *path, const struct flash_cells *cells, struct error *error)
{
    struct area area;
    if (!read_area(path, &area, error))
        return false;
    bool differs = !area.is_there;
    for (uint32_t i = 0; i < STORAGE_AREA_BYTES; i++) {
        uint8_t byte = flash_cells_get(cells, STORAGE_AREA + i);
        differs = differs || byte != area.bytes[i];
        area.bytes[i] = byte;
    }
    return !differs || replace(path, area.bytes) || fail(error, "cannot write %s: %s", path, strerror(errno));
}
