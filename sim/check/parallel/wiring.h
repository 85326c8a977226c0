/* wiring_review.h: a parallel bus's wires that are stuck or crossed. Such traffic is often legal, so it is
 * told by the start-up that every driver sends, and by lines that text would have moved. */
#ifndef CHECK_WIRING_REVIEW_H
#define CHECK_WIRING_REVIEW_H
#include "infer/opening.h"

enum { START_UP_STROBES = 24 };

struct wiring_review {
    int count; /* of the writes; it stops at START_UP_STROBES */
    struct strobe first[START_UP_STROBES];
    uint8_t ever_high, ever_low; /* data lines, in writes */
    bool sent_instruction, sent_data;
    bool data_values[256];

    uint8_t last_status; /* 0 after a write */
    int senseless_reads; /* of the status: it changed with no write, or nobody looked */
};

void wiring_review_strobe(struct wiring_review *review, struct check *check, const struct strobe *strobe);
void wiring_review_status(struct wiring_review *review, uint8_t status);
void wiring_review_ignored_status(
    struct wiring_review *review); /* the host never fetched it from a backpack */
void wiring_review_finish(const struct wiring_review *review, struct check *check);
#endif
