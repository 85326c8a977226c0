/* rhythm.h: what a parallel bus's strobes say about the driver's intent: whether it uses eight lines or four,
 * and whether it agrees with the chip on where a byte begins. */
#ifndef INFER_RHYTHM_H
#define INFER_RHYTHM_H
#include "bus/parallel/monitor.h"
#include "model/device.h"

enum pairing {
    PAIR_GOOD,
    PAIR_MIXED,   /* the halves differ in RS or R/W */
    PAIR_SLIPPED, /* the driver's wait falls between them, so they straddle two of its bytes */
};

/* Starts zeroed. */
struct rhythm {
    uint64_t strobes, reads;
    struct strobe last;
    ps_t gaps[2]; /* before the last strobe, and before the one before */

    bool written;
    uint8_t last_write;  /* on the data lines */
    bool low_moved;      /* at that write */
    bool low_lines_move; /* ever */

    bool half_for_whole;  /* the last write looks like half a byte, and the chip takes it as a whole one */
    enum pairing pairing; /* of the last pair */
    bool accident;        /* the byte that the last strobe completes is not what the driver meant */
};

void rhythm_strobe(struct rhythm *rhythm, const struct strobe *strobe, bool eight_bit, pins_t wired);
void rhythm_pair(struct rhythm *rhythm, const struct device *device, const struct strobe *first,
                 const struct strobe *second);
#endif
