#include "infer/transcript.h"

#include "bus/pins.h"

bool transcript_is_narrow(const struct transcript *strobes)
{
    for (size_t i = 1; i < strobes->count; i++)
        if ((strobes->writes[i].data ^ strobes->writes[0].data) & PINS_LOW_NIBBLE)
            return false;
    return true;
}

/* The first strobe whose RS differs from that of the one before; `count` if there is none. */
static size_t next_change(const struct transcript *strobes, size_t after)
{
    while (++after < strobes->count && strobes->writes[after].rs == strobes->writes[after - 1].rs)
        continue;
    return after;
}

void transcript_pair(const struct transcript *strobes, struct transcript *bytes)
{
    size_t change = next_change(strobes, 0), in_step = 0;
    bytes->count = 0;
    for (size_t i = change < strobes->count ? change % 2 : 0; i + 1 < strobes->count; i += 2) {
        const struct write *high = &strobes->writes[i], *low = high + 1;
        if (high->rs != low->rs) {
            bytes->count = in_step;
            return;
        }
        if (i && high->rs != high[-1].rs)
            in_step = bytes->count;
        bytes->writes[bytes->count++] =
            (struct write){high->rs, (high->data & PINS_NIBBLE) | low->data >> 4, high->time, low->time};
    }
}
