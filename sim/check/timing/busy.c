#include "check/timing/busy.h"

static ps_t least(ps_t one, ps_t other)
{
    return one < other ? one : other;
}

void busy_start(struct busy *busy)
{
    *busy = (struct busy){.proven_share = 1, .flag_set_since = NEVER};
}

void busy_begin(struct busy *busy, const struct check *check, struct instruction instruction, ps_t time)
{
    const struct model *model = &check->model;
    ps_t slowest = model_duration(model, instruction.operation, OSC_SLOW);
    if (!slowest || check->options.untimed ||
        (busy->started && busy->since == time && busy->slowest <= slowest))
        return;
    busy->started = true;
    busy->polled = false;
    busy->instruction = instruction;
    busy->since = time;
    busy->slowest = slowest;
    busy->chosen = model_duration(model, instruction.operation, check->options.oscillator);
    busy->flag_set_since = NEVER;
}

#define HERTZ(hz) format_quantity(hz, UNIT_HZ).text

static const char *cure(const struct check *check)
{
    if (check->panel->bus == BUS_I2C)
        return "An ACK does not mean ready: pause between bytes, or slow the clock.";
    return "Wait longer, or poll the busy flag.";
}

/* The message is written afresh as the list of lost bytes grows. */
static void report_overrun(struct busy *busy, struct check *check, const struct measurement *gap,
                           uint8_t byte)
{
    struct finding *finding =
        findings_count(&check->findings, rule_names[RULE_BUSY], SEVERITY_ERROR, gap->to);
    if (finding->count > BUSY_LISTED_BYTES + 1)
        return;
    if (finding->count == 1) {
        busy->first_overrun = *gap;
        busy->overrun_instruction = busy->instruction;
    }
    if (finding->count <= BUSY_LISTED_BYTES)
        busy->lost[finding->count - 1] = byte;

    const struct measurement *first = &busy->first_overrun;
    *finding->message = '\0';
    APPEND(finding->message,
           "Written while busy: a byte came %s after %s (0x%02X), which takes %s, so %s too early. Lost:",
           SPAN(first->value), operation_name(&check->model, busy->overrun_instruction.operation),
           busy->overrun_instruction.byte, SPAN(first->limit), SPAN(first->limit - first->value));
    for (size_t i = 0; i < finding->count && i < BUSY_LISTED_BYTES; i++)
        APPEND(finding->message, " 0x%02X", busy->lost[i]);
    APPEND(finding->message, "%s. %s The slowest part needs %s.",
           finding->count > BUSY_LISTED_BYTES ? " and more" : "", cure(check),
           SPAN(model_duration(&check->model, busy->overrun_instruction.operation, OSC_SLOW)));
}

static void report_slow_part(const struct busy *busy, struct check *check, ps_t needed, ps_t time)
{
    ps_t gap = time - busy->since;
    check->too_fast_for_slow_part = true;
    FIND_WARNING(&check->findings, RULE_BUSY, time,
                 "A byte came %s after %s (0x%02X). A part with the slowest oscillator (%s) takes %s, and "
                 "would lose it, so this works on some modules and not on others. %s",
                 SPAN(gap), operation_name(&check->model, busy->instruction.operation),
                 busy->instruction.byte, HERTZ(check->panel->timing.oscillator_hz[OSC_SLOW]), SPAN(needed),
                 cure(check));
}

bool busy_accepts(struct busy *busy, struct check *check, uint8_t byte, ps_t time, pins_t pins)
{
    if (!busy->started)
        return true;
    ps_t slowest = (ps_t)((double)busy->slowest * busy->proven_share);
    struct measurement gap = {.parameter = PARAM_BUSY,
                              .limit = check->options.answers ? busy->chosen : least(busy->chosen, slowest),
                              .value = time - busy->since,
                              .from = busy->since,
                              .to = time,
                              .pins = pins};
    check->meter.gauges[PARAM_BUSY].count++;
    enum verdict verdict = meter_judge(&check->meter, gap);
    if (verdict == VERDICT_BROKEN) {
        report_overrun(busy, check, &gap, byte);
        return false;
    }

    enum verdict on_slow_part = meter_verdict(&check->meter, gap.value - slowest);
    if (on_slow_part == VERDICT_BROKEN)
        report_slow_part(busy, check, slowest, time);
    if (verdict == VERDICT_UNRESOLVED || on_slow_part == VERDICT_UNRESOLVED)
        FIND(&check->findings, RULE_BUSY, SEVERITY_UNRESOLVED, time,
             "A byte came %s after %s (0x%02X), which takes %s%s. Cannot tell: the margin is under one "
             "sample of %s. The byte is taken as accepted.",
             SPAN(gap.value), operation_name(&check->model, busy->instruction.operation),
             busy->instruction.byte, SPAN(verdict == VERDICT_MET ? slowest : gap.limit),
             verdict == VERDICT_MET ? " on the slowest part" : "", SPAN(check->options.sample_period));
    return true;
}

/* A flag that is clear ends the instruction, and bounds this part's oscillator from then on. */
static void flag_found_clear(struct busy *busy, const struct check *check, ps_t time)
{
    ps_t elapsed = time - busy->since;
    busy->flag_set_since = NEVER;
    if (!busy->started || elapsed >= busy->slowest)
        return;
    double share = (double)(elapsed + check->options.sample_period) / (double)busy->slowest;
    bool credible = elapsed >= model_duration(&check->model, busy->instruction.operation, OSC_FAST);
    bool is_long = busy->instruction.operation == OP_CLEAR || busy->instruction.operation == OP_HOME;
    if (credible && is_long && share < busy->proven_share)
        busy->proven_share = share;
    busy->chosen = least(busy->chosen, elapsed - check->options.sample_period);
    busy->slowest = elapsed - check->options.sample_period;
}

static void flag_found_set(struct busy *busy, struct check *check, ps_t time)
{
    ps_t longest = model_duration(&check->model, OP_CLEAR, OSC_SLOW);
    if (busy->flag_set_since == NEVER)
        busy->flag_set_since = busy->started ? busy->since : time;
    /* Before the first instruction it may be the power-on reset. */
    ps_t allowed = longest + (busy->started ? busy->slowest : check->meter.gauges[PARAM_POWER_ON_WAIT].min);
    if (time - busy->flag_set_since > allowed && !check->options.untimed)
        FIND_ERROR(&check->findings, RULE_BUSY_STUCK, time,
                   "The busy flag still reads 1 after %s, and no instruction takes over %s. D7 is probably "
                   "not driven by the panel: check its supply and R/W, release the data lines before "
                   "reading, and give the poll a time limit.",
                   SPAN(time - busy->flag_set_since), SPAN(longest));
}

void busy_flag_read(struct busy *busy, struct check *check, ps_t rise, ps_t fall, bool known, bool set)
{
    if (busy->started && !busy->polled)
        meter_span(&check->meter, PARAM_POLL_WAIT, busy->since, rise, PIN_BIT(PIN_E) | PIN_BIT(PIN_RW));
    busy->polled = true;
    if (known && set)
        flag_found_set(busy, check, fall);
    else if (known)
        flag_found_clear(busy, check, fall);
}

void busy_finish(const struct busy *busy, struct check *check)
{
    if (busy->proven_share < 1)
        NOTE(&check->findings, TOPIC_OSCILLATOR,
             "The busy flag shows that this part's oscillator runs at %s or faster, so later waits are "
             "judged by that. A driver that does not adapt its waits to the flag still has to suit %s.",
             HERTZ((int64_t)((double)check->panel->timing.oscillator_hz[OSC_SLOW] / busy->proven_share)),
             HERTZ(check->panel->timing.oscillator_hz[OSC_SLOW]));
}
