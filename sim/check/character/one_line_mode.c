#include "check/character/stored_text.h"

static AT_END(judge)
{
    const struct model *model = run->model;
    if (!stored_text(model).hidden_on_second_line || model->characters.two_lines ||
        !character_needs_two_lines(run->panel) || character_is_double_height(model) || lacks_start_up(run))
        return;
    struct instruction last = run->history->last.instruction;
    bool resynchronising = last.operation == OP_FUNCTION_SET && run->panel->bus == BUS_PARALLEL &&
                           ((last.byte & 0xf0) == 0x30 || last.byte == 0x20) &&
                           end - run->history->last.time < LONGEST_WAKE_WAIT;
    if (resynchronising)
        NOTE(run, "blank",
             "The text at 0x40 and above does not show, because the last Function Set (0x%02X) chose one "
             "line. That is no fault if the input ends inside a resynchronisation.",
             last.byte);
    else
        FIND_WARNING(
            run, end,
            "The text at 0x%02X and above does not show, because the controller is in one-line mode. "
            "Send Function Set with N=1 (0x%02X).",
            character_line_start(run->panel, 1), model->characters.eight_bit ? 0x38 : 0x28);
}

const struct rule one_line_mode_rule = {
    .name = "one-line-mode",
    .meaning = "At the end, text is on the second line, which is not driven",
    .cure = "Function Set with N=1",
    .certain = true,
    .scope = SCOPE_CHARACTERS,
    .at_end = judge,
};
