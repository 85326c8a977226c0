/* gzip.c: what is still packed by gzip after it has been unpacked once. */
#include "capture/formats/format.h"

static bool matches(const struct source *source)
{
    return source_starts_with(source, "\x1f\x8b", 2);
}

const struct format gzip_format = {
    .name = "gzip data inside gzip data",
    .container = IN_BYTES,
    .matches = matches,
    .cure = "unpack it first",
};
