/* glass_wiring.h: how the glass of a module that was not named is wired, from the way its driver draws. */
#ifndef INFER_GLASS_WIRING_H
#define INFER_GLASS_WIRING_H
#include "model/device.h"

struct glass_wiring {
    struct panel *panel; /* NULL unless it has `any_wiring`, and the run is a recording */
    bool turned;         /* the mirroring has been settled */
    int64_t lean;        /* writes to the spare columns on the right, less those on the left */
    bool spans_ram;      /* the driver has written both */
    int usual_offset;    /* for as long as that leaves it open */
};

/* Call before the chip acts on the byte. */
void glass_wiring_follow(struct glass_wiring *wiring, const struct model *model, const struct step *step);
#endif
