/* Drivers scroll with these two settings, so they are no fault. */
#include "check/graphic/stored_dots.h"

static AT_END(note_rotation)
{
    const struct pages *pages = &run->model->pages;
    if (glass_shows_ram(run) && pages->start_line)
        NOTE(run, "shift",
             "The rows are rotated: the start line is %d at the end. If that is not meant, send 0x40.",
             pages->start_line);
    if (glass_shows_ram(run) && pages->row_offset)
        NOTE(run, "shift",
             "The rows are rotated: the display offset is %d at the end. If that is not meant, send 0xD3 "
             "0x00.",
             pages->row_offset);
}

const struct rule start_line_rule = {.scope = SCOPE_DOTS, .at_end = note_rotation};
