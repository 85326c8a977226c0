#include "check/character/unused_addresses.h"

static void follow(const struct run *run, const struct step *step)
{
    struct unused_addresses *unused = run->state;
    int count = unused_addresses_step(unused, step);
    if (count && unused_addresses_fit_table_1(unused, count, run->model) && knows(run, FACT_TABLE))
        FIND_WARNING(
            run, unused->first.time,
            "0x%02X sets a CGRAM address that nothing uses, because instruction table 0 is in force. For "
            "contrast, power or the follower, select table 1 (0x39) first. For text, send control byte 0x40.",
            unused->first.instruction.byte);
}

static ON_EVENT(follow_step)
{
    follow(run, event->step);
}

static AT_END(follow_end)
{
    if (!run->history->cut_off)
        follow(run, NULL);
}

const struct rule unused_cgram_address_rule = {
    .name = "instruction-table",
    .meaning = "A setting for instruction table 1 arrived in table 0",
    .cure = "Select table 1 first",
    .scope = SCOPE_CHARACTERS,
    .state_size = sizeof(struct unused_addresses),
    .on[EVENT_TURN] = follow_step,
    .at_end = follow_end,
};
