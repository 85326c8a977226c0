/* lookahead.h: holds back the first changes, to learn what no header says: the sample period, whether D0 to
 * D3 are driven, and whether power-on is in the capture. Then it passes everything on. */
#ifndef CAPTURE_LOOKAHEAD_H
#define CAPTURE_LOOKAHEAD_H
#include "capture/channels/find_pins.h"
#include "capture/formats/source.h"

enum { LOOKAHEAD_CHANGES = 1 << 16 };

struct lookahead {
    struct sink sink; /* it stops the reader if a stray channel moved */
    const struct source *source;
    const struct capture_listener *listener;
    struct pin_map map;
    pins_t stray; /* see struct found_pins */

    bool begun;
    uint64_t last; /* the levels and unknowns that were last passed on */
    struct pin_change held[LOOKAHEAD_CHANGES];
};

/* For the caller to free. */
struct lookahead *lookahead_new(const struct source *source, const struct found_pins *found,
                                const struct capture_listener *listener);

/* Call at the end. False if a stray channel moved; nothing has been passed on then. */
bool lookahead_flush(struct lookahead *lookahead);
#endif
