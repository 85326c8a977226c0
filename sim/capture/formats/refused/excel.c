/* excel.c: Excel's .xlsx. */
#include "capture/formats/format.h"
#include "capture/formats/packing/archive.h"

static bool matches(const struct source *source)
{
    return archive_has(source, "xl/workbook.xml");
}

const struct format excel_format = {
    .name = "an Excel workbook",
    .container = IN_ZIP,
    .matches = matches,
    .cure = "save it as CSV",
};
