/* pages.h: the way from a graphic chip's RAM to its glass. */
#ifndef MODEL_GRAPHIC_PAGES_H
#define MODEL_GRAPHIC_PAGES_H
#include "model/model.h"

/* The place in `ram` of the next write, or -1 if there is none. */
static inline int pages_next_write(const struct pages *pages)
{
    return pages->page < pages->count && pages->column < pages->columns
               ? pages->page * pages->columns + pages->column
               : -1;
}

/* The RAM column that a column of the glass shows now. */
int pages_column_at(const struct model *model, int x);

/* Whether the mirroring is what the glass needs. */
bool pages_are_upright(const struct model *model);

void pages_draw(const struct model *model, ps_t now, struct glass *glass);
#endif
