/* frame_bytes.h: what the first bytes after an address tell about the length of the driver's frames. */
#ifndef CHECK_GRAPHIC_FRAME_BYTES_H
#define CHECK_GRAPHIC_FRAME_BYTES_H
#include "model/model.h"

struct frame_bytes {
    int count; /* of all, also those that were not kept */
    uint8_t kept[3 * MOST_PAGE_BYTES];
};

void frame_bytes_add(struct frame_bytes *bytes, uint8_t byte);

/* Whether the first `count` are all the same, as when the glass is cleared. */
bool frame_bytes_are_fill(const struct frame_bytes *bytes, int count);

/* The percentage of the picture's edges that come again `lag` bytes later; 0 if it has none. */
int frame_bytes_likeness(const struct frame_bytes *bytes, int lag);

/* The one lag after which the picture repeats, of those that are within a page of the window or are whole
 * pages; 0 if none or several do. */
int frame_bytes_period(const struct frame_bytes *bytes, int window, int columns);
#endif
