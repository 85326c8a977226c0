/* page_opening.h: the opening of a graphic chip that has no Function Set to begin its start-up with. */
#ifndef INFER_PAGE_OPENING_H
#define INFER_PAGE_OPENING_H
#include "model/device.h"

struct opening_byte {
    bool rs;
    uint8_t byte;
};

/* The model is in its running state, and is used up. `quiet` is the time before the first byte. */
enum origin origin_of_settings(struct model *model, const struct opening_byte *bytes, size_t count,
                               ps_t quiet);
#endif
