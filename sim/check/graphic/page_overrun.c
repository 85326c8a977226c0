/* Bytes beyond the end of a page, on a chip or in a mode that does not go on to the next. */
#include "check/graphic/stored_dots.h"

enum { MOST_SPARE_COLUMNS = 4 };

struct state {
    int beyond; /* since the address was last set */
    int longest, page;
    bool draws;     /* one of them was not blank */
    bool off_glass; /* the bytes at hand began at the very edge, as when a driver does not clip */
    ps_t since;
    int in_one_page; /* the bytes that were written in page mode */
    int page_settings;
};

static ON_EVENT(follow_write)
{
    struct state *state = run->state;
    const struct pages *pages = &run->model->pages;
    enum operation operation = event->step->instruction.operation;
    state->page_settings +=
        (operation == OP_PAGE || operation == OP_WINDOW) && state->page_settings < COUNT_CAP;
    state->in_one_page +=
        operation == OP_WRITE && pages->addressing == ADDRESS_IN_PAGE && state->in_one_page < COUNT_CAP;
    if (!pages->past_end)
        state->beyond = 0;
    if (!pages->past_end && !run->history->data_count)
        state->off_glass = pages->column >= run->panel->columns;
    if (event->step->instruction.operation != OP_WRITE || !pages->past_end || !pages_address_is_known(pages))
        return;
    if (!state->longest)
        state->since = event->time;
    state->beyond += state->beyond < COUNT_CAP;
    state->draws |= event->step->instruction.byte != 0 && !state->off_glass;
    if (state->beyond > state->longest) {
        state->longest = state->beyond;
        state->page = pages->page;
    }
}

static AT_END(judge)
{
    const struct state *state = run->state;
    const struct page_chip *chip = page_chip_of(run->model);
    if (state->longest > MOST_SPARE_COLUMNS)
        FIND_WARNING(run, state->since,
                     "%d bytes were written beyond the end of page %d, but the chip does not go on to the "
                     "next page, so only one strip, 8 dots tall, is drawn. Set the page and the column "
                     "before each page's bytes.%s%s",
                     state->longest, state->page, chip->page_trap ? " " : "", words_or_none(chip->page_trap));
    else if (state->page_settings <= 1 && starts_from_reset(run) && run->panel->rows > PAGE_HEIGHT &&
             state->in_one_page >= run->panel->columns * run->panel->rows / PAGE_HEIGHT)
        FIND_WARNING(run, end,
                     "All %d bytes went to page %d, since the page was never set between them, so only one "
                     "strip, 8 dots tall, is drawn. Set the page and the column before each page's bytes.",
                     state->in_one_page, run->model->pages.page);
    else if (state->draws)
        FIND_WARNING(run, state->since,
                     "%d byte%s of the picture ran beyond the last column of page %d, and so %s lost or out "
                     "of place. %s",
                     state->longest, PLURAL(state->longest), state->page, state->longest == 1 ? "is" : "are",
                     words_or_none(chip->column_trap));
    else if (state->longest)
        NOTE(run, "liberty",
             "%d byte%s, blank or meant for beyond the glass, ran past the last column of page %d.",
             state->longest, PLURAL(state->longest), state->page);
}

const struct rule page_overrun_rule = {
    .name = "page-overrun",
    .meaning = "Bytes ran beyond the end of a page, or over it again and again, where the chip stays in it: "
               "a whole frame in page mode, "
               "or a driver for another chip",
    .cure = "Address each page, or select horizontal mode if the chip has it",
    .certain = true,
    .scope = SCOPE_DOTS,
    .state_size = sizeof(struct state),
    .on[EVENT_STEP] = follow_write,
    .at_end = judge,
};
