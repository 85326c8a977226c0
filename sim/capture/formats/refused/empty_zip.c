/* empty_zip.c: a zip archive with no member, which starts with its end record. */
#include "capture/formats/format.h"

static bool matches(const struct source *source)
{
    return source_starts_with(source, "PK\5\6", 4);
}

const struct format empty_zip_format = {
    .name = "an empty zip archive",
    .container = IN_BYTES,
    .matches = matches,
};
