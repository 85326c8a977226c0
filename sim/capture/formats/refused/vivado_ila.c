/* vivado_ila.c: Vivado's .ila. */
#include "capture/formats/format.h"
#include "capture/formats/packing/archive.h"

static bool matches(const struct source *source)
{
    return archive_has(source, "waveform.csv");
}

const struct format vivado_ila_format = {
    .name = "a Vivado ILA save file (.ila)",
    .container = IN_ZIP,
    .matches = matches,
    .cure = "unzip it and give its waveform.csv, or use write_hw_ila_data -csv_file",
};
