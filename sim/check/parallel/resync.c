/* Points out the nibbles 3, 3, 3, 2 in mid-run. */
#include "check/rule.h"

static ON_EVENT(follow)
{
    int *threes = run->state;
    const struct strobe *strobe = event->strobe;
    if (*threes == 3 && is_instruction_nibble(strobe, 2) &&
        run->inference->rhythm.strobes > WAKE_UP_STROBES) {
        DECODE(run, strobe->fall, "Resynchronisation: the nibbles 3, 3, 3, 2");
        NOTE(run, "resync",
             "The nibbles 3, 3, 3, 2 that end at %s are a resynchronisation: they bring the controller to "
             "4-bit mode from any mode and nibble phase.",
             MOMENT(strobe->fall));
    }
    *threes = is_instruction_nibble(strobe, 3) ? *threes + (*threes < 3) : 0;
}

const struct rule resync_rule = {
    .scope = SCOPE_PARALLEL, .state_size = sizeof(int), .on[EVENT_STROBE] = follow};
