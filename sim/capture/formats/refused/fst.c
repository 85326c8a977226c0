/* fst.c: GTKWave's FST starts with zeros, as other binary data may. */
#include "capture/formats/format.h"

static bool matches(const struct source *source)
{
    return source_starts_with(source, "\0\0\0\0", 4);
}

const struct format fst_format = {
    .name = "binary data",
    .container = IN_BYTES,
    .matches = matches,
    .cure = "if it is an FST dump, convert it with fst2vcd",
};
