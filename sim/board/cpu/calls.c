#include "board/cpu/calls.h"

/* A trap handler may have a stack of its own. */
void calls_unwind(struct calls *calls, uint32_t sp)
{
    while (calls->depth > 0 && calls->open[calls->depth - 1].sp <= sp &&
           !calls->open[calls->depth - 1].is_trap)
        calls->depth--;
}

void calls_enter(struct calls *calls, struct call call)
{
    if (calls->depth == DEEPEST_CALLS)
        calls->depth--;
    calls->open[calls->depth++] = call;
    calls->traps += call.is_trap;
}

void calls_leave_trap(struct calls *calls)
{
    for (size_t depth = calls->depth; depth > 0; depth--) {
        if (calls->open[depth - 1].is_trap) {
            calls->depth = depth - 1;
            calls->traps--;
            return;
        }
    }
}

struct backtrace calls_backtrace(const struct calls *calls, uint32_t pc, uint32_t sp)
{
    struct backtrace trace = {.count = 1, .depth = calls->depth, .frames = {{pc, sp, 1, false}}};
    for (size_t depth = trace.depth; depth > 0 && !trace.cut; depth--) {
        const struct call *call = &calls->open[depth - 1];
        struct frame *last = &trace.frames[trace.count - 1];
        if (trace.count > 1 && last->pc == call->pc && last->interrupted == call->is_trap)
            last->repeats++;
        else if (trace.count == BACKTRACE_FRAMES)
            trace.cut = true;
        else
            trace.frames[trace.count++] = (struct frame){call->pc, call->sp, 1, call->is_trap};
    }
    return trace;
}
