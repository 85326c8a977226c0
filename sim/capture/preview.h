/* preview.h: holds back the first changes, to learn what no header says: the sample period, whether D0 to
 * D3 are driven, and whether power-on is in the capture. Then it passes everything on. */
#ifndef CAPTURE_PREVIEW_H
#define CAPTURE_PREVIEW_H
#include "capture/reader.h"

struct preview {
    const struct source *source;
    const struct capture_listener *listener;
    struct pin_map map;
    pins_t stray; /* see struct found_pins */

    struct pin_change *held;
    size_t count;
    bool released, stray_moved;
    struct pin_change last;
};

/* A sink for the source. It stops the reader if a stray channel moved. */
bool preview_take(void *context, const struct pin_change *change);

/* Call at the end, for a capture that is shorter than the preview. */
void preview_release(struct preview *preview);
#endif
