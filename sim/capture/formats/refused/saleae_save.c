/* saleae_save.c: Saleae Logic's .sal. */
#include "capture/formats/format.h"
#include "capture/formats/packing/archive.h"

static bool matches(const struct source *source)
{
    return archive_has(source, "meta.json");
}

const struct format saleae_save_format = {
    .name = "a Saleae save file",
    .container = IN_ZIP,
    .matches = matches,
    .cure = "export its raw data as CSV",
};
