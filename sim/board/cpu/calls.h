/* calls.h: the calls that have not yet returned, as seen from the instructions. That needs no debugging
 * information, and a smashed stack cannot spoil it. A tail call replaces its caller. */
#ifndef BOARD_CPU_CALLS_H
#define BOARD_CPU_CALLS_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { DEEPEST_CALLS = 8200 /* the whole RAM, in frames of the least size */, BACKTRACE_FRAMES = 24 };

struct calls {
    size_t depth;
    unsigned traps; /* how many of them are traps */
    struct call {
        uint32_t pc, sp;
        bool is_trap;
    } open[DEEPEST_CALLS];
};

/* The innermost frame comes first. */
struct backtrace {
    size_t count;
    size_t depth; /* of calls, with those that are repeated or left out */
    bool cut;     /* outer frames are left out */
    struct frame {
        uint32_t pc;      /* of the instruction that was running: for a caller, its call */
        uint32_t sp;      /* at that instruction, in the innermost of the repeats */
        uint32_t repeats; /* how many frames in a row stood there */
        bool interrupted; /* the frame before is a trap handler */
    } frames[BACKTRACE_FRAMES];
};

void calls_enter(struct calls *calls, struct call call);
void calls_leave_trap(struct calls *calls);
void calls_unwind(struct calls *calls, uint32_t sp); /* after a return to elsewhere, as by longjmp() */

/* Any jump to just after the latest call is its return. Gives whether this one is. */
static inline bool calls_leave(struct calls *calls, uint32_t target)
{
    const struct call *latest = &calls->open[calls->depth ? calls->depth - 1 : 0];
    bool returns = calls->depth && latest->pc + 4 == target && !latest->is_trap;
    calls->depth -= returns;
    return returns;
}

struct backtrace calls_backtrace(const struct calls *calls, uint32_t pc, uint32_t sp);
#endif
