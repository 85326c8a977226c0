#include "check/graphic/stored_dots.h"

static AT_END(judge)
{
    struct stored_dots dots = stored_dots(run);
    if (glass_shows_ram(run) && dots.dark_hidden && !dots.dark_shown)
        FIND_WARNING(run, end,
                     "The glass is %s because every dot was written outside its %d columns and %d rows. "
                     "Check the X and Y addresses.",
                     empty_look(run), run->panel->columns, run->panel->rows);
}

const struct rule hidden_dots_rule = {
    .name = "hidden-text",
    .meaning = "At the end, every dot lies outside the glass",
    .cure = "Check the addresses, and `--size`",
    .scope = SCOPE_DOTS,
    .at_end = judge,
};
