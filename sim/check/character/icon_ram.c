#include "check/rule.h"
#include "model/character/characters.h"

static ON_EVENT(judge)
{
    uint8_t byte = event->step->instruction.byte;
    if (event->step->instruction.operation != OP_WRITE || run->model->characters.ram != RAM_ICONS ||
        !knows(run, FACT_TABLE))
        return;
    if (byte && !run->panel->icons)
        FIND_WARNING(run, event->time,
                     "Data went to icon RAM, but this panel has no icons. In instruction table 1, 0x40 to "
                     "0x4F set an icon address, not a CGRAM address: select table 0 (0x38) first.");
    else if (byte > DOT_MASK && byte < 0x7f)
        FIND_WARNING(run, event->time,
                     "'%c' (0x%02X) looks like text, but the address counter points into icon RAM. Set a "
                     "DDRAM address before writing text again.",
                     byte, byte);
}

const struct rule icon_ram_rule = {
    .name = "icon-ram",
    .meaning = "Text went to icon RAM, or the panel has no icons",
    .cure = "Select table 0 before a CGRAM address",
    .scope = SCOPE_CHARACTERS,
    .on[EVENT_TURN] = judge,
};
