#include "check/rule.h"

/* More than any start-up has. */
enum { MOST_INSTRUCTIONS = 100 };

static ON_EVENT(keep_first_time)
{
    if (!run->history->seen)
        *(ps_t *)run->state = event->time;
}

/* The finding dates from the first byte, so that it is listed before its effects. */
static AT_END(judge)
{
    const struct history *history = run->history;
    uint64_t bytes = spi_of(run)->bytes;
    if (history->seen == OP_BIT(OP_WRITE) && run->device->origin == ORIGIN_RESET)
        FIND_WARNING(run, end,
                     "D/C is high for every byte since the reset, so the chip has had no instruction. Check "
                     "that it is wired, and low for instructions.");
    else if (history->seen && !(history->seen & OP_BIT(OP_WRITE)) && bytes > MOST_INSTRUCTIONS &&
             history->seen & OP_BIT(OP_RESERVED))
        FIND_WARNING(run, *(const ps_t *)run->state,
                     "D/C is low for every byte, so the picture is taken as instructions. Check that it is "
                     "wired, and high for data.");
}

const struct rule stuck_dc_rule = {
    .name = "wiring",
    .meaning = "D/C never moves",
    .cure = "Check its wire; it is low for instructions and high for data",
    .scope = SCOPE_SPI,
    .state_size = sizeof(ps_t),
    .on[EVENT_ORDER] = keep_first_time,
    .at_end = judge,
};
