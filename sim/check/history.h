/* history.h: what the driver has told the chip since its last reset, as several rules ask it. */
#ifndef CHECK_HISTORY_H
#define CHECK_HISTORY_H
#include "model/device.h"

/* Zero after a reset. During EVENT_STEP it does not yet include that step. */
struct history {
    unsigned seen;     /* an OP_BIT for each kind of instruction so far */
    struct step last;  /* OP_NOTHING at first */
    struct step order; /* the last that was no data */
    int data_count;    /* since then */
    int small_bytes;   /* those of them that could be a glyph's rows */
    ps_t last_gap;     /* before `last` */

    bool was_on; /* the display, before it was last switched off */
    ps_t switched_off_at;

    bool icons_written, text_written;
    bool page_bytes[MOST_PAGE_BYTES]; /* those that were written */

    /* At the end */
    bool cut_off;       /* more traffic was clearly to come */
    bool ends_abruptly; /* the next byte was not yet due */
};

/* Call before the step is executed. */
void history_add(struct history *history, const struct model *model, const struct step *step);
#endif
