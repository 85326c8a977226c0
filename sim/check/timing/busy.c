#include "check/rule.h"

enum { LISTED_BYTES = 8 };

/* Clear and Home are waited for in one place of a driver, and all else in another. */
enum wait_kind { SHORT_WAIT, LONG_WAIT, WAIT_KINDS };

struct overruns {
    struct measurement first;
    struct instruction instruction;
    uint8_t lost[LISTED_BYTES];
};

static enum wait_kind wait_kind_of(const struct run *run)
{
    enum operation operation = run->device->execution.instruction.operation;
    return operation == OP_CLEAR || operation == OP_HOME ? LONG_WAIT : SHORT_WAIT;
}

static const char *cure(const struct run *run)
{
    if (run->panel->bus == BUS_I2C)
        return "An ACK does not mean ready: pause between bytes, or slow the clock.";
    if (run->panel->bus == BUS_SPI)
        return "Pause between bytes, or slow the clock.";
    return "Wait longer, or poll the busy flag.";
}

/* The message is written afresh as the list of lost bytes grows. */
static void report_overrun(const struct run *run, const struct measurement *gap, uint8_t byte)
{
    struct overruns *overruns = (struct overruns *)run->state + wait_kind_of(run);
    struct finding *finding =
        rule_count_cause(run->rule, run->findings, (struct cause){overruns, 0}, SEVERITY_ERROR, gap->to);
    if (finding->count > LISTED_BYTES + 1)
        return;
    if (finding->count == 1) {
        overruns->first = *gap;
        overruns->instruction = run->device->execution.instruction;
    }
    if (finding->count <= LISTED_BYTES)
        overruns->lost[finding->count - 1] = byte;

    const struct measurement *first = &overruns->first;
    *finding->message = '\0';
    APPEND(finding->message,
           "Written while busy: a byte came %s after %s (0x%02X), which takes %s, so %s too early. Lost:",
           SPAN(first->value), instruction_name(overruns->instruction), overruns->instruction.byte,
           SPAN(first->limit), SPAN(first->limit - first->value));
    for (size_t i = 0; i < finding->count && i < LISTED_BYTES; i++)
        APPEND(finding->message, " 0x%02X", overruns->lost[i]);
    APPEND(finding->message, "%s. %s The slowest part needs %s.",
           finding->count > LISTED_BYTES ? " and more" : "", cure(run),
           SPAN(model_duration(run->model, overruns->instruction.operation, OSC_SLOW)));
}

/* A driver may have timed Clear in a start-up that the capture lacks, and Home agrees with its pace. */
static bool may_be_paced_by_unseen_clear(const struct run *run, ps_t gap)
{
    const struct part_speed *speed = &run->inference->speed;
    return !starts_from_reset(run) && speed->share == 1 &&
           meter_verdict(run->meter, gap - part_speed_benefit_of_doubt(speed)) != VERDICT_BROKEN;
}

static void judge_taken_byte(const struct run *run, const struct measurement *gap, enum verdict verdict)
{
    struct instruction before = run->device->execution.instruction;
    const struct part_speed *speed = &run->inference->speed;
    ps_t slowest = part_speed_worst(speed);
    enum verdict on_slow_part = meter_verdict(run->meter, gap->value - slowest);
    if (on_slow_part == VERDICT_BROKEN && may_be_paced_by_unseen_clear(run, gap->value)) {
        FIND(run, SEVERITY_UNRESOLVED, gap->to,
             "A byte came %s after %s (0x%02X), which takes %s on the slowest part. That suits the time that "
             "Home took, but some parts take far less than the table's for Home. Cannot tell whether the "
             "driver has timed Clear too: capture its start-up.",
             SPAN(gap->value), instruction_name(before), before.byte, SPAN(slowest));
    } else if (on_slow_part == VERDICT_BROKEN) {
        run->meter->gauges[PARAM_BUSY].marginal = true;
        FIND_AS(
            run, wait_kind_of(run), BEARING_MARGIN, SEVERITY_WARNING, gap->to,
            "A byte came %s after %s (0x%02X). A part with the slowest oscillator (%s) takes %s, and "
            "would lose it, so this works on some modules and not on others. %s%s",
            SPAN(gap->value), instruction_name(before), before.byte,
            HERTZ(run->panel->timing.oscillator_hz[OSC_SLOW]), SPAN(slowest), cure(run),
            speed->least_share < speed->share
                ? " That Home was quick shows nothing: some parts take far less than its time in the table."
                : "");
    }
    if (verdict == VERDICT_UNRESOLVED || on_slow_part == VERDICT_UNRESOLVED)
        FIND(run, SEVERITY_UNRESOLVED, gap->to,
             "A byte came %s after %s (0x%02X), which takes %s%s. Cannot tell: the margin is under one "
             "sample of %s. The byte is taken as accepted.",
             SPAN(gap->value), instruction_name(before), before.byte,
             SPAN(verdict == VERDICT_MET ? slowest : gap->limit),
             verdict == VERDICT_MET ? " on the slowest part" : "", SPAN(run->options->sample_period));
}

static ON_EVENT(judge_byte)
{
    const struct step *step = event->step;
    const struct execution *before = &run->device->execution;
    if (!before->started || step->instruction.operation == OP_READ ||
        (step->fate != FATE_TAKEN && step->fate != FATE_BUSY))
        return;
    struct gauge *gauge = &run->meter->gauges[PARAM_BUSY];
    gauge->count++;
    /* Most bytes are in time even for the slowest part, and no closer than an earlier one. */
    ps_t span = step->begin - before->since;
    if (step->fate == FATE_TAKEN && span - before->needed >= gauge->watch &&
        span - run->inference->speed.longest >= run->meter->sample_period)
        return;
    struct measurement gap = {.parameter = PARAM_BUSY,
                              .limit = before->needed,
                              .value = span,
                              .from = before->since,
                              .to = step->begin,
                              .pins = step->pins};
    enum verdict verdict = meter_judge(run->meter, gap);
    if (step->fate == FATE_BUSY)
        report_overrun(run, &gap, step->instruction.byte);
    else
        judge_taken_byte(run, &gap, verdict);
}

static AT_END(note_oscillator)
{
    int64_t slowest_hz = run->panel->timing.oscillator_hz[OSC_SLOW];
    double share = run->inference->speed.share;
    if (share < 1)
        NOTE(run, "oscillator",
             "The busy flag shows that this part's oscillator runs at %s or faster, so later waits are "
             "judged by that. A driver that does not adapt its waits to the flag still has to suit %s.",
             HERTZ((int64_t)((double)slowest_hz / share)), HERTZ(slowest_hz));
}

const struct rule busy_rule = {
    .name = "busy",
    .meaning = "Error: a byte came too early at the `--osc` rate, and is dropped. Warning: too early only at "
               "the slowest",
    .cure = "Wait as long as the slowest part needs",
    .certain = true,
    .scope = SCOPE_EXECUTION,
    .state_size = WAIT_KINDS * sizeof(struct overruns),
    .on[EVENT_BYTE] = judge_byte,
    .at_end = note_oscillator,
};
