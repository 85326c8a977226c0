#include "session/output_file.h"

#include <errno.h>
#include <string.h>

#include "session/claims.h"

bool output_failed(const char *path, struct error *error)
{
    return fail(error, "cannot write %s: %s", strcmp(path, "-") == 0 ? "standard output" : path,
                strerror(errno ? errno : EIO));
}

FILE *output_open(const char *path, struct error *error)
{
    FILE *stream = is_standard_output(path) ? stdout : fopen(path, "wb");
    if (!stream)
        output_failed(path, error);
    return stream;
}

bool output_close(FILE *stream, const char *path, struct error *error)
{
    bool written = (fflush(stream) == 0 && !ferror(stream)) || output_failed(path, error);
    if (stream != stdout && fclose(stream) != 0 && written)
        return output_failed(path, error);
    return written;
}
