#include "cli/lcdsim/gdb/stops.h"

#include "base/minmax.h"

void stops_remove(struct stops *stops, struct point point)
{
    for (struct point *known = stops->points; known < stops->points + stops->point_count; known++) {
        if (known->kind == point.kind && known->address == point.address && known->bytes == point.bytes) {
            *known = stops->points[--stops->point_count];
            return;
        }
    }
}

bool stops_add(struct stops *stops, struct point point)
{
    stops_remove(stops, point); /* the protocol may say it twice */
    if (stops->point_count == MOST_POINTS)
        return false;
    stops->points[stops->point_count++] = point;
    return true;
}

void stops_resume(struct stops *stops, const struct cpu *cpu, bool step)
{
    stops->signal = STOP_NONE;
    stops->hit = (struct point){0};
    stops->stepping = step;
    stops->stepped = false;
    stops->step_traps = cpu->calls.traps;
}

static bool at_breakpoint(const struct stops *stops, uint32_t pc)
{
    for (size_t i = 0; i < stops->point_count; i++)
        if (stops->points[i].kind <= POINT_HARDWARE_BREAK && stops->points[i].address == pc)
            return true;
    return false;
}

/* On RISC-V, gdb expects to hear of an access before it is made, and then steps over it. */
static bool meets_watchpoint(struct stops *stops, struct cpu_access access)
{
    for (size_t i = 0; access.bytes && i < stops->point_count; i++) {
        const struct point *point = &stops->points[i];
        bool overlaps =
            access.address - point->address < point->bytes || point->address - access.address < access.bytes;
        if (overlaps &&
            (point->kind == POINT_ACCESS || point->kind == (access.write ? POINT_WRITE : POINT_READ))) {
            stops->hit = (struct point){point->kind, larger(access.address, point->address), access.bytes};
            return true;
        }
    }
    return false;
}

/* Only the first is shown: what follows is the trap that it causes. A handler of the app's own may be
 * waiting for an ecall. */
static enum stop_signal coming_crash(struct stops *stops, struct cpu *cpu)
{
    bool known = cpu->crash.kind || stops->end_shown || stops->crash_shown_at == cpu->clock;
    enum crash_kind kind = known ? CRASH_NONE : cpu_next_crash(cpu);
    uint32_t cause = cpu->traps.cause;
    if (!kind || (kind == CRASH_EXCEPTION && cause == CAUSE_ECALL && cpu->traps.mtvec != SOC_TRAP_VECTOR))
        return STOP_NONE;
    stops->crash_shown_at = cpu->clock;
    if (kind != CRASH_EXCEPTION)
        return STOP_BAD_ADDRESS;
    return cause == CAUSE_ILLEGAL || cause == CAUSE_ECALL ? STOP_ILLEGAL : STOP_MISALIGNED;
}

static enum stop_signal reason_to_stop(struct stops *stops, struct cpu *cpu)
{
    if (cpu->traps.excepted) { /* a function that gdb calls returns to an ebreak, with a breakpoint on it */
        stops->end_shown |= stops->crash_shown_at == cpu->clock;
        return at_breakpoint(stops, cpu->pc) ? STOP_TRAP : coming_crash(stops, cpu);
    }
    bool counts_as_step = stops->stepping && cpu->calls.traps <= stops->step_traps;
    if (at_breakpoint(stops, cpu->pc) || (counts_as_step && stops->stepped) ||
        meets_watchpoint(stops, cpu_next_access(cpu)))
        return STOP_TRAP;
    stops->stepped |= counts_as_step;
    return coming_crash(stops, cpu);
}

bool stops_observe(struct stops *stops, struct cpu *cpu)
{
    if (!stops->signal)
        stops->signal = reason_to_stop(stops, cpu);
    return stops->signal;
}
