#include "check/rule.h"

static ON_EVENT(judge_read)
{
    const struct step *step = event->step;
    const struct execution *before = &run->device->execution;
    if (step->instruction.operation == OP_READ &&
        device_is_busy(run->device, step->begin + run->options->sample_period + rounding_of(run->options)))
        FIND_WARNING(run, step->time,
                     "RAM was read %s after %s, which takes %s, so the byte may be wrong. Wait before a read "
                     "of RAM as before a write.",
                     SPAN(step->begin - before->since), instruction_name(before->instruction),
                     SPAN(before->duration));
}

const struct rule read_while_busy_rule = {
    .name = "read-while-busy",
    .meaning = "RAM was read too early",
    .cure = "Wait as before a write",
    .certain = true,
    .scope = SCOPE_EXECUTION,
    .on[EVENT_BYTE] = judge_read,
};
