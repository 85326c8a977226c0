#include "check/rule.h"

static ON_EVENT(judge)
{
    const struct unfinished *unfinished = &run->model->unfinished;
    bool follows_it = run->history->last.instruction.operation == OP_UNFINISHED;
    if (event->step->instruction.operation != OP_WRITE || !unfinished->row || !follows_it)
        return;
    /* A capture that opens late may open on an argument that looks like such an instruction. */
    FIND(run, run->device->origin == ORIGIN_RUNNING ? SEVERITY_WARNING : SEVERITY_ERROR, event->time,
         "0x%02X came as data while %s (0x%02X) was waiting for an argument. It went into RAM, and the next "
         "instruction is taken as the argument. Send arguments as instructions: %s.",
         event->step->instruction.byte, instruction_name(run->history->last.instruction), unfinished->code,
         run->panel->bus == BUS_SPI ? "with D/C low" : "after the control byte 0x00 or 0x80");
}

const struct rule argument_as_data_rule = {
    .name = "argument",
    .meaning = "An instruction's argument was sent as data, or is missing",
    .cure = "Send it as an instruction",
    .certain = true,
    .scope = SCOPE_DOTS,
    .on[EVENT_STEP] = judge,
};
