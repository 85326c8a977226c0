/* logicdata.c: Saleae Logic 1's .logicdata. The bytes between its first and its title vary with the version.
 */
#include <string.h>

#include "capture/formats/format.h"

static bool matches(const struct source *source)
{
    return source_starts_with(source, "\x7f", 1) &&
           memmem(source->head, source->head_size, "Data save", strlen("Data save"));
}

const struct format logicdata_format = {
    .name = "a Saleae Logic 1 save file (.logicdata)",
    .container = IN_BYTES,
    .matches = matches,
    .cure = "open it in Logic 1, and export its data as CSV or VCD",
};
