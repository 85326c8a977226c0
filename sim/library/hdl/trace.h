/* trace.h: how a bench that lcdrun started passes its wires on. lcdrun gives them to a model of its own, so
 * that it still has a report when the simulator hangs or dies. */
#ifndef LIBRARY_HDL_TRACE_H
#define LIBRARY_HDL_TRACE_H
#include "library/stand_in.h"

#define TRACE_VARIABLE "ICELCD_TRACE_FD" /* in the environment: the descriptor to write to */

/* One call of stand_in_wires(). They go on while the wires are still, to show that time does. */
struct trace_record {
    ps_t time, step;
    struct wires wires;
};
#endif
