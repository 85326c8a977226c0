/* dsview.c: DSView's .dsl. */
#include "capture/formats/archive.h"
#include "capture/formats/format.h"

static bool matches(const struct source *source)
{
    return archive_has(source, "header");
}

const struct format dsview_format = {
    .name = "a DSView save file",
    .container = IN_ZIP,
    .matches = matches,
    .cure = "export it as CSV or VCD",
};
