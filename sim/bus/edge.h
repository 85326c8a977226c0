/* edge.h: what the monitors remember of a pin's last change. */
#ifndef BUS_EDGE_H
#define BUS_EDGE_H
#include "bus/pins.h"

struct edge {
    bool seen;
    ps_t time, leave, arrive;
};

static inline struct edge edge_of(const struct pin_change *change)
{
    return (struct edge){true, change->time, change->leave, change->arrive};
}
#endif
