/* stops.h: decides before which instruction a debugger gets the CPU. Nothing is written into the firmware,
 * and no clock is added or lost, so a run keeps its timing. */
#ifndef CLI_LCDSIM_GDB_STOPS_H
#define CLI_LCDSIM_GDB_STOPS_H
#include "board/cpu/cpu.h"

enum { MOST_POINTS = 256 };

/* These have the numbers of gdb's protocol. */
enum point_kind { POINT_BREAK, POINT_HARDWARE_BREAK, POINT_WRITE, POINT_READ, POINT_ACCESS };
enum stop_signal {
    STOP_NONE,
    STOP_INTERRUPT = 2,
    STOP_ILLEGAL = 4,
    STOP_TRAP,
    STOP_ABORT,
    STOP_MISALIGNED = 10,
    STOP_BAD_ADDRESS
};

struct point {
    enum point_kind kind;
    uint32_t address, bytes;
};

struct stops {
    enum stop_signal signal; /* why the CPU stands, if it does */
    struct point hit;        /* a watchpoint and the address that is about to meet it; or no bytes */

    size_t point_count;
    struct point points[MOST_POINTS];

    bool stepping, stepped;
    unsigned step_traps;     /* a step does not end in a handler that began after it */
    uint64_t crash_shown_at; /* it happens when the CPU goes on, unless the debugger has mended it */
    bool end_shown;          /* an exception or abort(), after which the firmware halts */
};

bool stops_add(struct stops *stops, struct point point); /* false if there is no room */
void stops_remove(struct stops *stops, struct point point);

void stops_resume(struct stops *stops, const struct cpu *cpu, bool step);

/* As the CPU's observer. */
bool stops_observe(struct stops *stops, struct cpu *cpu);
#endif
