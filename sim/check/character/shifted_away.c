#include "check/character/stored_text.h"

static AT_END(judge)
{
    const struct model *model = run->model;
    struct stored_text text = stored_text(model);
    int shift = model->characters.shift % character_line_length(model);
    bool knows_all_text = starts_from_reset(run) || run->history->seen & OP_BIT(OP_CLEAR);
    if (!shift || !knows(run, FACT_SHIFT))
        return;
    if (knows_all_text && text.count && !text.in_window)
        FIND_WARNING(run, end,
                     "The glass is blank because the display is shifted left by %d, which leaves all the "
                     "text outside the window. %s",
                     shift,
                     model->characters.shift_on_write ? "The entry mode shifts at each write; 0x06 does not."
                                                      : "Return Home (0x02) undoes the shift.");
    NOTE(run, "shift",
         "The display is shifted left by %d: column 1 shows address 0x%02X. Each line of %d rotates by "
         "itself.",
         shift, shift, character_line_length(model));
}

const struct rule shifted_away_rule = {
    .name = "hidden-text",
    .meaning = "At the end, a shift hides all the text",
    .cure = "Return Home, or an entry mode that does not shift",
    .scope = SCOPE_CHARACTERS,
    .at_end = judge,
};
