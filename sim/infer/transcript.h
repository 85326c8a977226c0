/* transcript.h: the first writes as the driver meant them, whatever the chip lost or made of them. */
#ifndef INFER_TRANSCRIPT_H
#define INFER_TRANSCRIPT_H
#include "base/units.h"

enum { TRANSCRIPT_WRITES = 512 };

/* A strobe, or a byte. */
struct write {
    bool rs;
    uint8_t data;
    ps_t begin, time; /* of the edges that latch its first and last parts */
};

struct transcript {
    size_t count;
    struct write writes[TRANSCRIPT_WRITES];
};

static inline void transcript_add(struct transcript *transcript, bool rs, uint8_t data, ps_t time)
{
    if (transcript->count < TRANSCRIPT_WRITES)
        transcript->writes[transcript->count++] = (struct write){rs, data, time, time};
}

/* Of strobes: whether D3 to D0 never move. */
bool transcript_is_narrow(const struct transcript *strobes);

/* Pairs the upper halves of the strobes, by where RS changes, for as long as they stay in step. The nibbles
 * 3, 3, 3, 2 come out as 0x33 and 0x32. */
void transcript_pair(const struct transcript *strobes, struct transcript *bytes);
#endif
