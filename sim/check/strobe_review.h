/* strobe_review.h: diagnoses of a parallel bus's strobes: a lost nibble phase, the wrong bus width and
 * runts. */
#ifndef CHECK_STROBE_REVIEW_H
#define CHECK_STROBE_REVIEW_H
#include "model/device.h"
#include "infer/opening.h"

struct strobe_review {
    uint64_t count, reads;
    struct strobe last;
    ps_t gaps[2]; /* before the last strobe, and before the one before */
    int threes;   /* instruction nibbles of 3 in a row */

    ps_t shortest_pulse;
    bool last_was_short;

    bool mismatch_waiting; /* it is no fault if it turns out to open a resynchronisation */
    struct strobe mismatch[2];

    int low_nibble; /* on D3..D0 at the last write; -1 before it */
    bool low_lines_move;
    int low_moves_in_4_bit_mode;
    int halves_in_8_bit_mode; /* strobes that look like half a byte */
    bool half_was_data;
    ps_t first_half_at;
};

void strobe_review_start(struct strobe_review *review);

/* Each whole strobe, before the controller takes it. True if it is not what the driver meant. */
bool strobe_review_strobe(struct strobe_review *review, struct check *check, const struct strobe *strobe,
                          pins_t wired);

enum pairing { PAIR_GOOD, PAIR_MIXED, PAIR_SLIPPED };

/* In 4-bit mode, after the second of a pair. */
enum pairing strobe_review_pair(struct strobe_review *review, const struct device *device,
                                const struct strobe *first, const struct strobe *second);

/* `half` is the strobe that still waits for its partner, or NULL. */
void strobe_review_finish(struct strobe_review *review, struct check *check, const struct strobe *half,
                          pins_t wired, ps_t end);
#endif
