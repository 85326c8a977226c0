#include "check/rule.h"

static ON_EVENT(follow)
{
    bool *loaded = run->state;
    enum operation operation = event->step->instruction.operation;
    if (operation == OP_READ && !*loaded && (run->history->seen || starts_from_reset(run)))
        FIND_WARNING(run, event->time,
                     "RAM was read with no address set since the last write, so the byte is stale: only an "
                     "address, a cursor shift or a read loads the data register. Set the address first.");
    if (operation == OP_WRITE || operation == OP_CLEAR || operation == OP_HOME)
        *loaded = false;
    else if (operation == OP_READ || operation == OP_DDRAM_ADDRESS || operation == OP_CGRAM_ADDRESS ||
             (operation == OP_CURSOR_SHIFT && run->model->characters.ram == RAM_DISPLAY))
        *loaded = true;
}

const struct rule stale_read_rule = {
    .name = "stale-read",
    .meaning = "RAM was read with no address set since the last write",
    .cure = "Set the address first",
    .certain = true,
    .scope = SCOPE_CHARACTERS,
    .state_size = sizeof(bool),
    .on[EVENT_STEP] = follow,
};
