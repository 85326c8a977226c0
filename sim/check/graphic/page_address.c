#include "check/rule.h"

static ON_EVENT(judge)
{
    struct instruction instruction = event->step->instruction;
    bool is_page = instruction.operation == OP_PAGE;
    if (!is_page && instruction.operation != OP_COLUMN)
        return;
    struct model after = *run->model;
    model_execute(&after, instruction);
    const struct pages *pages = &after.pages;
    if (is_page ? pages->page >= pages->count : pages->column >= pages->columns)
        FIND_ERROR(
            run, event->time,
            "%s %d does not exist: pages run to %d and columns to %d. Data written there is dropped here.",
            is_page ? "Page" : "Column", is_page ? pages->page : pages->column, pages->count - 1,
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
