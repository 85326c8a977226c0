#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "board/firmware/firmware_file.h"

bool blob_read(const char *path, size_t max_bytes, struct blob *blob, struct error *error)
{
    *blob = (struct blob){0};
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!file)
        return fail(error, "%s: %s", path, strerror(errno));
    for (size_t room = 1 << 16; blob->size <= max_bytes && !feof(file) && !ferror(file); room *= 2) {
        blob->bytes = reallocate(blob->bytes, room, 1);
        blob->size += fread(blob->bytes + blob->size, 1, room - blob->size, file);
    }
    bool read = !ferror(file) || fail(error, "%s: %s", path, strerror(errno));
    if (file != stdin)
        fclose(file);
    if (read && blob->size <= max_bytes)
        return true;
    free(blob->bytes);
    *blob = (struct blob){0};
    return read && fail(error, "%s: larger than the limit of %zu MiB", path, max_bytes >> 20);
}
