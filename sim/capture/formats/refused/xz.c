/* xz.c: a file packed by xz. */
#include "capture/formats/format.h"

static bool matches(const struct source *source)
{
    return source_starts_with(source, "\3757zX", 4);
}

const struct format xz_format = {
    .name = "xz data",
    .container = IN_BYTES,
    .matches = matches,
    .cure = "unpack it first",
};
