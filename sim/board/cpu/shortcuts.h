/* shortcuts.h: what the pipeline did from one instruction to the next, kept so that it need not be clocked
 * through the same again.
 *
 * A point is the pipeline's state just after an instruction, less the data in it. How long the next one takes
 * from there, and the point that follows, hang only on the code and on one number, its outcome: whether it
 * branches, where it jumps, or how far it shifts. Nothing is kept across a trap, a CSR or a device. */
#ifndef BOARD_CPU_SHORTCUTS_H
#define BOARD_CPU_SHORTCUTS_H
#include "board/cpu/memory.h"
#include "board/cpu/pipeline.h"

enum { MOST_POINTS_KEPT = 1 << 14 };

struct shortcut {
    uint32_t outcome, clocks;
    struct cpu_point *to;   /* NULL in a point's empty first shortcut */
    struct shortcut *other; /* from the same point */
};

struct cpu_point {
    struct instruction next; /* once it has a shortcut */
    struct shortcut first;
};

struct cpu_timing {
    struct cpu_pipeline pipeline;
    struct cpu_fetch fetch;
    struct cpu_request request;
};

/* The graph has a fixed size, and starts afresh when it is full or the code changes. */
struct shortcuts {
    struct cpu_point *last; /* the point that was passed last, if nothing unusual has happened since */
    uint64_t last_clock;
    bool taking; /* the pipeline has not been clocked since, and is out of date */
    uint64_t taken;

    size_t point_count, other_count;
    bool is_code[SOC_RAM_BYTES / 4];      /* the words that have been fetched */
    uint16_t slots[2 * MOST_POINTS_KEPT]; /* a hash table of point numbers, from 1 */
    struct cpu_point points[MOST_POINTS_KEPT];
    struct cpu_timing timings[MOST_POINTS_KEPT];
    struct shortcut others[MOST_POINTS_KEPT];
};

void shortcuts_forget(struct shortcuts *shortcuts);

/* The pipeline has come to `timing` at that clock, by an instruction with that outcome. */
void shortcuts_arrive(struct shortcuts *shortcuts, const struct cpu_timing *timing, uint64_t clock,
                      const struct instruction *instruction, uint32_t outcome);

static inline const struct shortcut *shortcut_for(const struct cpu_point *point, uint32_t outcome)
{
    const struct shortcut *shortcut = &point->first;
    while (shortcut && shortcut->outcome != outcome)
        shortcut = shortcut->other;
    return shortcut && shortcut->to ? shortcut : NULL;
}
#endif
