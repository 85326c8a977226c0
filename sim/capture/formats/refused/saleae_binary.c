/* saleae_binary.c: Saleae Logic's binary export. */
#include "capture/formats/format.h"

static bool matches(const struct source *source)
{
    return source_starts_with(source, "<SAL", 4);
}

const struct format saleae_binary_format = {
    .name = "a Saleae binary export",
    .container = IN_BYTES,
    .matches = matches,
    .cure = "export the raw data as CSV",
};
