/* edge.h: what the monitors remember of a pin's last change. */
#ifndef BUS_EDGE_H
#define BUS_EDGE_H
#include "bus/pins.h"

struct edge {
    ps_t time, leave, arrive; /* first, as in a pin_change, so that they are copied as they lie */
    bool seen;
};

static inline struct edge edge_of(const struct pin_change *change)
{
    return (struct edge){change->time, change->leave, change->arrive, true};
}
#endif
