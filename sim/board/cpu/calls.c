#include "board/cpu/calls.h"

/* The calls that longjmp() has abandoned were made from deeper in the stack. A trap handler may have a stack
 * of its own. */
static size_t live_depth(const struct calls *calls, uint32_t sp)
{
    size_t depth = calls->depth;
    while (depth > 0 && calls->open[depth - 1].sp < sp && !calls->open[depth - 1].is_trap)
        depth--;
    return depth;
}

void calls_enter(struct calls *calls, struct call call)
{
    calls->depth = live_depth(calls, call.sp);
    if (calls->depth == DEEPEST_CALLS)
        calls->depth--;
    calls->open[calls->depth++] = call;
}

void calls_leave_trap(struct calls *calls)
{
    for (size_t depth = calls->depth; depth > 0; depth--) {
        if (calls->open[depth - 1].is_trap) {
            calls->depth = depth - 1;
            return;
        }
    }
}

struct backtrace calls_backtrace(const struct calls *calls, uint32_t pc, uint32_t sp)
{
    struct backtrace trace = {.count = 1, .frames = {{.pc = pc, .repeats = 1}}};
    for (size_t depth = live_depth(calls, sp); depth > 0 && !trace.cut; depth--) {
        const struct call *call = &calls->open[depth - 1];
        struct frame *last = &trace.frames[trace.count - 1];
        if (trace.count > 1 && last->pc == call->pc && last->interrupted == call->is_trap)
            last->repeats++;
        else if (trace.count == BACKTRACE_FRAMES)
            trace.cut = true;
        else
            trace.frames[trace.count++] = (struct frame){call->pc, 1, call->is_trap};
    }
    return trace;
}
