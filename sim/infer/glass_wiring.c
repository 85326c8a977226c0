#include "infer/glass_wiring.h"

#include "model/graphic/pages.h"

/* The known modules are one another turned by 180 degrees, with the spare columns on either side. */
void glass_wiring_follow(struct glass_wiring *wiring, const struct model *model, const struct step *step)
{
    struct panel *panel = wiring->panel;
    const struct pages *pages = &model->pages;
    if (step->instruction.operation != OP_WRITE || step->fate != FATE_TAKEN)
        return;
    if (!wiring->turned && pages->mirror_x != panel->mirror_x && pages->mirror_y != panel->mirror_y) {
        panel->mirror_x = pages->mirror_x;
        panel->mirror_y = pages->mirror_y;
        panel->column_offset = 0;
    }
    wiring->turned |= step->instruction.byte != 0;

    int place = pages_next_write(model), spare = pages->columns - panel->columns;
    if (place < 0 || pages->past_end)
        return;
    int lean = (place % pages->columns >= panel->columns) - (place % pages->columns < spare);
    if (!lean)
        return;
    if (!wiring->lean && !wiring->spans_ram)
        wiring->usual_offset = panel->column_offset;
    wiring->lean += lean;
    wiring->spans_ram |= !wiring->lean;
    /* A page that spans all of RAM leans to the left for a while, by just the spare columns. */
    panel->column_offset = wiring->lean > 0                                  ? spare
                           : wiring->lean < (wiring->spans_ram ? -spare : 0) ? 0
                                                                             : wiring->usual_offset;
}
