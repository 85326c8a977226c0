/* ghw.c: GHDL's own waveform format. */
#include "capture/formats/format.h"

static bool matches(const struct source *source)
{
    return source_starts_with(source, "GHDLwave", 8);
}

const struct format ghw_format = {
    .name = "a GHDL waveform (.ghw)",
    .container = IN_BYTES,
    .matches = matches,
    .cure = "run GHDL with --fst=FILE or --vcd=FILE in place of --wave",
};
