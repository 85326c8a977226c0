/* An OLED's rows, as they are scanned and as they are wired. */
#include "check/graphic/stored_dots.h"

enum { SHORT = 32 };

static AT_END(judge)
{
    const struct pages *pages = &run->model->pages;
    const struct panel *panel = run->panel;
    if (!pages->scanned_rows || !glass_shows_ram(run) ||
        (pages->scanned_rows == panel->rows && pages->alternate_rows == panel->alternate_rows &&
         !pages->halves_swapped))
        return;
    const char *look =
        pages->halves_swapped ? "its rows are out of order"
        : pages->alternate_rows == panel->alternate_rows
            ? (pages->scanned_rows < panel->rows ? "some rows stay dark" : "some of its rows miss the glass")
        : pages->alternate_rows        ? "it is squashed, with every other row missing"
        : pages->scanned_rows <= SHORT ? "it is stretched, with every other row dark"
                                       : "its two halves are interleaved";
    char other_size[64] = "";
    if (pages->scanned_rows != panel->rows && pages->scanned_rows % PAGE_HEIGHT == 0)
        APPEND(other_size, " If the glass has %d rows, give --size %dx%d.", pages->scanned_rows,
               panel->columns, pages->scanned_rows);
    FIND_WARNING(run, end,
                 "The chip is set for %d rows, wired %s, but the glass has %d, wired %s. So the picture is "
                 "wrong: %s. Send 0xA8 0x%02X and 0xDA 0x%02X.%s",
                 pages->scanned_rows, pages->alternate_rows ? "alternately" : "in sequence", panel->rows,
                 panel->alternate_rows ? "alternately" : "in sequence", look, panel->rows - 1,
                 panel->alternate_rows ? 0x12 : 0x02, other_size);
}

const struct rule glass_rows_rule = {
    .name = "glass-height",
    .meaning = "An OLED is set up for another height, or another wiring of its rows, than the glass has",
    .cure = "Set the multiplex ratio and the COM pads for this glass, or correct `--size`",
    .certain = true,
    .scope = SCOPE_DOTS,
    .at_end = judge,
};
