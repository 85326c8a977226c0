/* Reads of the busy flag that no panel answers. */
#include "check/rule.h"

#define GET_A_MODEL "Put an icelcd_parallel in the bench, or run the design with lcdrun."

/* Related chips are quicker than the datasheet's fastest, and some are quick at Home too, but not by this. */
enum { INCREDIBLE_RATIO = 4 };

static ON_EVENT(judge_strobe)
{
    const struct strobe *strobe = event->strobe;
    const struct parallel_bus *parallel = parallel_of(run);
    if (parallel->half_done || run->options->live || run->options->backpack.present ||
        (strobe->unknown & PINS_NIBBLE) != PINS_NIBBLE)
        return;
    run->findings->untested[PARAM_BUSY] = "nothing answers the reads";
    FIND_ERROR(run, strobe->fall,
               "Nothing answers a read: the data lines are z or x, so the bench has no panel model, and a "
               "driver that polls the busy flag hangs or runs blind. " GET_A_MODEL);
}

static ON_EVENT(judge_flag)
{
    const struct status_read *status = event->status;
    const struct execution *last = &run->device->execution;
    if (run->options->live || !status->known || status->byte & STATUS_BUSY || !last->started)
        return;
    enum operation operation = last->instruction.operation == OP_CLEAR ? OP_CLEAR : OP_WRITE;
    ps_t elapsed = status->fall - last->since;
    if (elapsed > last->slowest || last->instruction.operation == OP_NOTHING ||
        (elapsed + run->options->sample_period) * INCREDIBLE_RATIO >=
            model_duration(run->model, operation, OSC_FAST))
        return;
    run->findings->untested[PARAM_BUSY] = "the busy flag was not a real part's";
    FIND_WARNING(
        run, status->fall,
        "The busy flag reads 0 only %s after %s, which takes %s. No part is that fast, so `busy` was "
        "not tested. %s",
        SPAN(elapsed), instruction_name(last->instruction),
        SPAN(model_duration(run->model, last->instruction.operation, run->options->oscillator)),
        is_test_bench(run) ? "The bench ties D7 low, or the design drives it. " GET_A_MODEL
                           : "Check that the host releases D7, and that R/W reaches the panel.");
}

const struct rule no_answer_rule = {
    .name = "no-answer",
    .meaning =
        "Error: a read finds the data lines undriven. Warning: the busy flag clears sooner than on any "
        "part, so `busy` was not tested",
    .cure = "Put a model of the panel in the bench",
    .certain = true,
    .scope = SCOPE_ANY,
    .bearing = BEARING_INPUT,
    .on = {[EVENT_READ_STROBE] = judge_strobe, [EVENT_STATUS] = judge_flag},
};
