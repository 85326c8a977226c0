#include "check/rule.h"

#define RESYNC_ADVICE                                                                                        \
    "Send both nibbles as one unit, and resynchronise with the nibbles 3, 3, 3, 2 at every start.%s"

static const char *on_levels(const struct run *run)
{
    return is_test_bench(run) || run->options->backpack.present || run->options->in_volts & PIN_BIT(PIN_E)
               ? ""
           : run->options->in_volts
               ? " E is not in volts here: a 5 V panel can miss a 3.3 V strobe."
               : " A logic capture cannot show levels: a 5 V panel can miss a 3.3 V strobe.";
}

struct state {
    bool mismatch_waiting; /* it is no fault if it turns out to open a resynchronisation */
    struct strobe first, second;
};

static void report_mismatch(const struct run *run)
{
    struct state *state = run->state;
    const struct strobe *first = &state->first, *second = &state->second;
    state->mismatch_waiting = false;
    if (first->read != second->read)
        FIND_ERROR(
            run, second->fall,
            "A read strobe and a write strobe make up one byte, so the nibble phase is lost: there was an "
            "odd number of %s strobes. In 4-bit mode every read, of the busy flag too, takes two.",
            first->read ? "read" : "write");
    else
        FIND_ERROR(
            run, second->fall,
            "RS differs between the halves of the byte 0x%X%X, so the nibble phase is lost: a strobe was "
            "gained or lost, two writers were mixed, or the start-up assumed 8-bit mode. " RESYNC_ADVICE,
            strobe_nibble(first), strobe_nibble(second), on_levels(run));
}

static ON_EVENT(settle_mismatch)
{
    struct state *state = run->state;
    if (state->mismatch_waiting && !is_instruction_nibble(event->strobe, 3))
        report_mismatch(run);
    state->mismatch_waiting = false;
}

static ON_EVENT(judge_pair)
{
    const struct rhythm *rhythm = &run->inference->rhythm;
    const struct strobe *first = &parallel_of(run)->half, *second = event->strobe;
    if (rhythm->pairing == PAIR_MIXED) {
        *(struct state *)run->state = (struct state){true, *first, *second};
        if (!is_instruction_nibble(second, 3))
            report_mismatch(run);
    } else if (rhythm->pairing == PAIR_SLIPPED) {
        /* Without a start-up, the phase is a guess that only the rhythm speaks against. */
        FIND(run, run->device->origin == ORIGIN_RUNNING ? SEVERITY_WARNING : SEVERITY_ERROR, first->fall,
             "The nibble phase is lost: the controller got 0x%02X and then 0x%X%X, whose first half came "
             "%s after that byte and its second %s later. A strobe was gained or lost, or the start-up "
             "assumed 8-bit mode while the controller was still in 4-bit mode. " RESYNC_ADVICE,
             run->device->execution.instruction.byte, strobe_nibble(first), strobe_nibble(second),
             SPAN(rhythm->gaps[1]), SPAN(rhythm->gaps[0]), on_levels(run));
    }
}

static void judge_last_half(const struct run *run, const struct strobe *half, ps_t end)
{
    const ps_t *gaps = run->inference->rhythm.gaps;
    ps_t usual = gaps[1] && gaps[1] < gaps[0] ? gaps[1] : gaps[0], silence = end - half->fall;
    bool overdue = is_instruction_nibble(half, 3) ? silence > LONGEST_WAKE_WAIT
                                                  : silence / 2 > usual + run->options->sample_period;
    if (usual && !run->options->untimed && overdue && knows(run, FACT_ADDRESS)) /* bare text shows no phase */
        FIND_WARNING(run, half->fall,
                     "Half a byte (%s%X) is still pending %s later, at the end, so the nibble phase is lost: "
                     "%s --decode lists the bytes that the controller really got. " RESYNC_ADVICE,
                     half->read ? "a read of " : "", strobe_nibble(half), SPAN(silence),
                     half->read ? "there was an odd number of read strobes."
                                : "a strobe was gained or lost, or the start-up assumed 8-bit mode.",
                     on_levels(run));
    else if (!run->options->live)
        NOTE(run, "end", "The capture ends with half a byte (%X) pending.", strobe_nibble(half));
}

static AT_END(judge_what_is_left)
{
    const struct state *state = run->state;
    const struct parallel_bus *parallel = parallel_of(run);
    if (state->mismatch_waiting && end - state->second.fall > LONGEST_WAKE_WAIT)
        report_mismatch(run);
    if (parallel->half_done && !(parallel->monitor.levels & PIN_BIT(PIN_E)))
        judge_last_half(run, &parallel->half, end);
}

const struct rule nibble_phase_rule = {
    .name = "nibble-phase",
    .meaning =
        "A byte's halves differ in RS or R/W, the waits fall between halves, or half a byte is left over",
    .cure = "Send both nibbles as a unit; start with 3, 3, 3, 2",
    .certain = true,
    .scope = SCOPE_PARALLEL,
    .state_size = sizeof(struct state),
    .on = {[EVENT_STROBE] = settle_mismatch, [EVENT_PAIR] = judge_pair},
    .at_end = judge_what_is_left,
};
