/* excel.c: Excel's .xlsx. */
#include "capture/formats/archive.h"
#include "capture/formats/format.h"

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
