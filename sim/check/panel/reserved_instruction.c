#include "check/rule.h"

static ON_EVENT(judge)
{
    struct instruction instruction = event->step->instruction;
    const char *caveat = instruction_caveat(instruction);
    /* Of what came before the input. Small arguments ahead of it pass for columns, as in 0x22 0x00 0xFF. */
    bool may_be_argument = run->panel->graphic && !(run->history->seen & ~OP_BIT(OP_COLUMN)) &&
                           run->device->origin != ORIGIN_RESET;
    if (!caveat || instruction.operation == OP_FOREIGN || may_be_argument)
        return;
    if (instruction.operation != OP_RESERVED)
        FIND_WARNING(run, event->time, "%s 0x%02X %s", instruction_name(instruction), instruction.byte,
                     caveat);
    else if (!run->panel->graphic ||
             model_decode_in(run->model, !run->model->table, instruction.byte).operation == OP_RESERVED)
        FIND_WARNING(run, event->time, "0x%02X %s", instruction.byte, caveat); /* otherwise H is wrong */
}

const struct rule reserved_instruction_rule = {
    .name = "reserved-instruction",
    .meaning = "A code or a combination of bits that the chip does not define",
    .cure = "Use this chip's sequence, not a relative's",
    .certain = true,
    .scope = SCOPE_INSTRUCTIONS,
    .on[EVENT_ORDER] = judge,
};
