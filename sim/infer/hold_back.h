/* preview.h: holds back the start of the panel's traffic until it shows what the check must know first: the
 * controller's state, the nibble phase, and a backpack's address and pin order. */
#ifndef CHECK_PREVIEW_H
#define CHECK_PREVIEW_H
#include "infer/opening.h"

enum preview_state {
    PREVIEW_PASS,    /* nothing for the panel so far: check the changes held, then carry on */
    PREVIEW_HOLD,    /* the change is held */
    PREVIEW_DECIDED, /* enough has been seen */
};

struct preview;

struct preview *preview_new(const struct panel *panel, const struct checker_options *options,
                            const struct pin_change *first);
void preview_free(struct preview *preview);

enum preview_state preview_add(struct preview *preview, const struct pin_change *change);

/* The best reading of what is held. False if that is nothing for the panel. With a backpack, this fills in
 * its address and pins. */
bool preview_decide(struct preview *preview, struct opening *opening, struct backpack *backpack);

/* Hands the changes over, and forgets them. They stay valid until the next preview_add(). */
const struct pin_change *preview_take(struct preview *preview, size_t *count);
#endif
