#include "check/rule.h"

static ON_EVENT(follow)
{
    bool *stale = run->state;
    const unsigned loaders =
        OP_BIT(OP_READ) | OP_BIT(OP_DDRAM_ADDRESS) | OP_BIT(OP_CGRAM_ADDRESS) | OP_BIT(OP_CURSOR_SHIFT);
    enum operation operation = event->step->instruction.operation;
    if (operation == OP_READ && (*stale || (starts_from_reset(run) && !(run->history->seen & loaders))))
        FIND_WARNING(run, event->time,
                     "RAM was read with no address set since the last write, so the byte is stale: only an "
                     "address, a cursor shift or a read loads the data register. Set the address first.");
    if (operation == OP_WRITE || operation == OP_CLEAR || operation == OP_HOME)
        *stale = true;
    else if (operation == OP_READ || operation == OP_DDRAM_ADDRESS || operation == OP_CGRAM_ADDRESS ||
             (operation == OP_CURSOR_SHIFT && run->model->characters.ram == RAM_DISPLAY))
        *stale = false;
}

const struct rule stale_read_rule = {
    .name = "stale-read",
    .meaning = "RAM was read with no address set since the last write",
    .cure = "Set the address first",
    .certain = true,
    .scope = SCOPE_CHARACTERS,
    .state_size = sizeof(bool),
    .on[EVENT_TURN] = follow,
};
