#include "check/graphic/stored_dots.h"

/* A column that is set in two halves may pass through one that does not exist, so there only a write tells.
 */
static ON_EVENT(judge)
{
    struct instruction instruction = event->step->instruction;
    const struct pages *pages = &run->model->pages;
    bool in_halves = page_chip_of(run->model)->column_in_halves;
    struct model after;
    if (in_halves ? instruction.operation != OP_WRITE || pages->past_end || !pages_address_is_known(pages)
                  : instruction.operation != OP_PAGE && instruction.operation != OP_COLUMN)
        return;
    if (!in_halves) {
        after = *run->model;
        model_execute(&after, instruction);
        pages = &after.pages;
    }
    bool bad_page = instruction.operation != OP_COLUMN && pages->page >= pages->count;
    if (!bad_page && in_halves && pages->column >= pages->columns)
        NOTE(run, "liberty",
             "Data was written at column %d, beyond the last, %d. Popular drivers leave the clipping to the "
             "chip so. It is dropped here.",
             pages->column, pages->columns - 1);
    else if (bad_page || (instruction.operation != OP_PAGE && pages->column >= pages->columns))
        FIND_ERROR(
            run, event->time,
            "%s %d does not exist: pages run to %d and columns to %d. Data written there is dropped here.",
            bad_page ? "Page" : "Column", bad_page ? pages->page : pages->column, pages->count - 1,
            pages->columns - 1);
}

const struct rule page_address_rule = {
    .name = "ram-address",
    .meaning = "A page or a column that does not exist",
    .cure = "The message gives the last of each",
    .certain = true,
    .scope = SCOPE_DOTS,
    .on[EVENT_STEP] = judge,
};
