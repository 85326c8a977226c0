#include "check/graphic/stored_dots.h"

static ON_EVENT(judge)
{
    struct instruction instruction = event->step->instruction;
    const struct step *last = &run->history->last;
    int h = run->model->table;
    if (!operation_name(run->model, OP_FUNCTION_SET))
        return;
    if (instruction.operation == OP_WRITE && last->instruction.operation == OP_V0)
        FIND_WARNING(run, last->time,
                     "0x%02X before data looks like an X address, but with H=1 it sets V0. Select H=0 first.",
                     last->instruction.byte);
    if (instruction.operation != OP_RESERVED)
        return;
    struct instruction meant = model_decode_in(run->model, !h, instruction.byte);
    if (meant.operation != OP_RESERVED)
        FIND_WARNING(run, event->time,
                     "0x%02X is %s only with H=%d; with H=%d it is undefined, and is ignored here. Change H "
                     "with Function Set first%s.",
                     instruction.byte, instruction_name(meant), !h, h,
                     page_chip_of(run->model)->mirror_x[0] ? ", keeping MX and MY" : "");
}

const struct rule wrong_h_rule = {
    .name = "instruction-table",
    .meaning = "A byte fits the other value of H",
    .cure = "Change H with Function Set first",
    .scope = SCOPE_DOTS,
    .on[EVENT_STEP] = judge,
};
