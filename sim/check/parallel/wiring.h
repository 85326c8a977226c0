/* wiring.h: what the rules on a parallel bus's wires share. */
#ifndef CHECK_PARALLEL_WIRING_H
#define CHECK_PARALLEL_WIRING_H
#include "check/rule.h"

/* For EVENT_STROBE and EVENT_STRAY. A damaged start-up can pass for the end of a byte, so such a stray
 * counts. */
static inline bool may_show_wiring(const struct run *run, const struct event *event)
{
    return !event->strobe->read && (event->kind == EVENT_STROBE || !run->model->characters.eight_bit);
}
#endif
