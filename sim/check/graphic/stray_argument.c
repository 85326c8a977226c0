/* A chip that lacks a relative's instruction takes its argument as a column. Drivers that serve both chips
 * set the column afterwards, and come to no harm. */
#include <string.h>

#include "check/graphic/stored_dots.h"

struct state {
    uint8_t code;   /* of the last such instruction to move the column; 0 once data has been written */
    int meant;      /* the column without its arguments */
    bool addressed; /* the driver has set a column of its own */
};

static bool follows_foreign_code(const struct run *run)
{
    struct instruction last = run->history->last.instruction;
    const char *codes = page_chip_of(run->model)->foreign_with_argument;
    return last.operation == OP_FOREIGN && codes && strchr(codes, last.byte);
}

static ON_EVENT(follow_column)
{
    struct state *state = run->state;
    struct instruction instruction = event->step->instruction;
    if (instruction.operation == OP_SOFT_RESET)
        *state = (struct state){0};
    if (instruction.operation != OP_COLUMN)
        return;
    if (follows_foreign_code(run)) {
        state->meant = state->code ? state->meant : run->model->pages.column;
        struct model after = *run->model;
        model_execute(&after, instruction);
        if (!state->code || after.pages.column != run->model->pages.column)
            state->code = run->history->last.instruction.byte;
        return;
    }
    state->addressed = true;
    if (state->code) {
        struct model without = *run->model;
        without.pages.column = state->meant;
        model_execute(&without, instruction);
        state->meant = without.pages.column;
    }
}

static ON_EVENT(judge_write)
{
    struct state *state = run->state;
    const struct pages *pages = &run->model->pages;
    if (!state->code || event->step->instruction.operation != OP_WRITE)
        return;
    bool misses_glass =
        !state->addressed && !run->panel->any_wiring && pages->column < run->panel->column_offset;
    if (pages_address_is_known(pages) && (pages->column != state->meant || misses_glass))
        FIND_WARNING(
            run, event->time,
            "The picture starts at column %d, because the %s lacks 0x%02X and took its argument as a "
            "column, which was not set again. %s",
            pages->column, run->panel->chip->name, state->code, page_chip_of(run->model)->foreign_trap);
    state->code = 0;
}

const struct rule stray_argument_rule = {
    .name = "stray-argument",
    .meaning = "The argument of another chip's instruction was taken as a column, and data was written there",
    .cure = "Use a driver for this chip, or set the column before the data",
    .certain = true,
    .scope = SCOPE_DOTS,
    .state_size = sizeof(struct state),
    .on = {[EVENT_ORDER] = follow_column, [EVENT_STEP] = judge_write},
};
