/* monitor.h: E, RS, R/W and the data lines to strobes, measuring every phase on the way. */
#ifndef BUS_PARALLEL_MONITOR_H
#define BUS_PARALLEL_MONITOR_H
#include "bus/edge.h"
#include "bus/meter.h"

enum parallel_event { PARALLEL_NOTHING, PARALLEL_E_ROSE, PARALLEL_E_FELL };

struct strobe {
    bool whole;  /* the input shows its rise */
    bool counts; /* it is whole, or it writes something: it is not just the host's pins coming to life */
    ps_t rise, fall;
    bool rs, read; /* as E rose, unless they were set late */
    uint8_t data;  /* just before E fell; lines that are not wired or unknown are high, by their pull-ups */
    pins_t unknown;
};

static inline int strobe_nibble(const struct strobe *strobe)
{
    return strobe->data >> 4;
}

static inline bool is_instruction_nibble(const struct strobe *strobe, int nibble)
{
    return !strobe->rs && !strobe->read && strobe_nibble(strobe) == nibble;
}

struct parallel_monitor {
    struct meter *meter;
    pins_t wired;
    pins_t data_pins;                /* those that the controller listens to now */
    uint64_t strobes, brief_strobes; /* of one sample */
    uint64_t unstrobed_bytes;        /* that stood on the data lines, and went without a strobe */
    struct strobe strobe;            /* the one under way, or the last */

    pins_t levels, unknown;
    struct edge rise, fall, select, data;
    pins_t select_moved, data_moved; /* at the last such change */
    struct edge late_select;         /* the first change of RS or R/W while E is high */
    bool holding_select, holding_data;
};

void parallel_monitor_start(struct parallel_monitor *monitor, struct meter *meter, pins_t wired,
                            const struct pin_change *first);

/* A line that moves together with E is taken to move while E is low. Nothing counts while E is unknown. */
enum parallel_event parallel_monitor_step(struct parallel_monitor *monitor, const struct pin_change *change);
#endif
