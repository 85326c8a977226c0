/* A picture that is written beside the glass, on a chip that has more columns than it. */
#include "check/graphic/stored_dots.h"

/* A capture that stops in mid-page leaves a difference of one. */
enum { CLEAR_DIFFERENCE = 2 };

static ON_EVENT(count_write)
{
    int *writes = run->state, place = pages_next_write(run->model);
    if (event->step->instruction.operation == OP_WRITE && place >= 0)
        writes[place % run->model->pages.columns] += writes[place % run->model->pages.columns] < COUNT_CAP;
}

/* How far the pattern of writes reaches beyond one edge of the glass, while it stops as short of the other.
 */
static int overhang(const struct run *run, int step)
{
    const int *writes = run->state;
    int first = run->panel->column_offset, last = first + run->panel->columns - 1;
    int outside = (step < 0 ? first : last) + step, inside = step < 0 ? last : first, count = 0;
    for (; outside >= 0 && outside < run->model->pages.columns && count < run->panel->columns &&
           writes[outside] >= writes[inside] + CLEAR_DIFFERENCE;
         count++) {
        outside += step;
        inside += step;
    }
    return count;
}

static AT_END(judge)
{
    const struct page_chip *chip = page_chip_of(run->model);
    int left = overhang(run, -1), right = overhang(run, 1), lost = left ? left : right;
    int first = run->panel->column_offset;
    if (run->model->pages.mirror_x != run->panel->mirror_x)
        first = run->model->pages.columns - run->panel->columns - first;
    if (lost && !left != !right && chip->column_trap && stored_dots(run).dark_shown)
        FIND_WARNING(run, end,
                     "The picture is %d column%s too far to the %s: so many are lost at that edge, and the "
                     "other shows what RAM held before. The glass starts at column %d. %s",
                     lost, PLURAL(lost), left ? "left" : "right", first, chip->column_trap);
}

const struct rule column_offset_rule = {
    .name = "column-offset",
    .meaning = "The picture is written a few columns beside the glass, so one edge is lost and the other "
               "shows noise",
    .cure = "Start each page at the column that the message gives",
    .scope = SCOPE_DOTS,
    .state_size = MOST_PAGE_COLUMNS * sizeof(int),
    .on[EVENT_STEP] = count_write,
    .at_end = judge,
};
