#include "check/rule.h"

static ON_EVENT(judge)
{
    struct instruction instruction = event->step->instruction;
    if (instruction.operation == OP_DDRAM_ADDRESS && instruction.byte == 0xff &&
        run->panel->bus == BUS_PARALLEL)
        FIND_WARNING(
            run, event->time,
            "Instruction 0xFF sets a DDRAM address that does not exist. It is what a poll of the busy flag "
            "writes when R/W is grounded and the data lines float high. Wire R/W, or use timed waits.");
}

const struct rule rw_grounded_rule = {
    .name = "rw-grounded",
    .meaning = "Instruction 0xFF, which is what a poll writes when R/W is grounded",
    .cure = "Wire R/W, or use timed waits",
    .scope = SCOPE_CHARACTERS,
    .on[EVENT_ORDER] = judge,
};
