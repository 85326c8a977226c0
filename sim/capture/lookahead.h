/* lookahead.h: holds back the first changes, to learn what no header says: the sample period, whether D0 to
 * D3 are driven, and whether power-on is in the capture. Then it passes everything on. */
#ifndef CAPTURE_LOOKAHEAD_H
#define CAPTURE_LOOKAHEAD_H
#include "capture/channels/find_pins.h"
#include "capture/formats/source.h"

enum { LOOKAHEAD_CHANGES = 1 << 16 };

struct lookahead {
    struct sink sink; /* it stops the reader if the channels are the wrong ones */
    struct source *source;
    const struct capture_listener *listener;
    struct found_pins found;
    bool is_final;    /* pins that never move are to be taken as they are */
    char remark[200]; /* for the summary */
    pins_t idle;      /* why it stopped: other channels may stand in for these */

    bool begun;
    pins_t dropped;
    uint64_t last; /* the levels and unknowns that were last passed on */
    struct pin_change held[LOOKAHEAD_CHANGES];
};

/* For the caller to free. */
struct lookahead *lookahead_new(struct source *source, const struct found_pins *found,
                                const struct capture_listener *listener);

/* Call at the end. False if a stray channel moved, or with `idle`; nothing has been passed on then. */
bool lookahead_flush(struct lookahead *lookahead);
#endif
