/* zstd.c: a file packed by zstd. */
#include "capture/formats/format.h"

static bool matches(const struct source *source)
{
    return source_starts_with(source, "\x28\xb5\x2f\xfd", 4);
}

const struct format zstd_format = {
    .name = "zstd data",
    .container = IN_BYTES,
    .matches = matches,
    .cure = "unpack it first",
};
