/* bzip2.c: a file packed by bzip2. */
#include <string.h>

#include "capture/formats/format.h"

static bool matches(const struct source *source)
{
    return source_starts_with(source, "BZh", 3) && memmem(source->head, source->head_size, "1AY&SY", 6);
}

const struct format bzip2_format = {
    .name = "bzip2 data",
    .container = IN_BYTES,
    .matches = matches,
    .cure = "unpack it first",
};
