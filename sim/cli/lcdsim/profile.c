#include "cli/lcdsim/profile.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/minmax.h"
#include "report/safe_text.h"

struct function {
    const char *name;
    uint64_t own, with_callees;
    unsigned open;      /* how many of its frames the running code has above it, or is in */
    uint64_t opened_at; /* in clocks awake, if any */
};

struct profile {
    const struct symbols *symbols;
    struct function *functions;
    uint64_t awake, slept; /* when the running function was last charged */
    uint64_t trapped_at;

    /* The function of each open call, as in struct calls, and then the one that runs. */
    size_t depth;
    struct function *frames[DEEPEST_CALLS + 1];
    size_t first; /* of the running handler's frames: an interrupt is not charged to what it interrupts */
};

struct profile *profile_new(const struct symbols *symbols)
{
    struct profile *profile = allocate(1, sizeof *profile);
    profile->symbols = symbols;
    profile->functions = allocate(symbols_count(symbols), sizeof *profile->functions);
    for (size_t i = 0; i < symbols_count(symbols); i++)
        profile->functions[i].name = i ? symbols_name(symbols, i) : "(no function)";
    profile->frames[0] = &profile->functions[0];
    profile->functions[0].open = 1;
    return profile;
}

void profile_free(struct profile *profile)
{
    if (profile)
        free(profile->functions);
    free(profile);
}

static void charge(struct profile *profile, const struct cpu *cpu)
{
    uint64_t awake = cpu->clock - cpu->slept;
    profile->frames[profile->depth]->own += awake - profile->awake;
    profile->awake = awake;
    profile->slept = cpu->slept;
}

static void open_frames(struct profile *profile, size_t from)
{
    for (size_t i = from; i <= profile->depth; i++)
        if (profile->frames[i]->open++ == 0)
            profile->frames[i]->opened_at = profile->awake;
}

static void close_frames(struct profile *profile, size_t from)
{
    for (size_t i = from; i <= profile->depth; i++)
        if (--profile->frames[i]->open == 0)
            profile->frames[i]->with_callees += profile->awake - profile->frames[i]->opened_at;
}

static struct function *function_at(const struct profile *profile, uint32_t address)
{
    return &profile->functions[symbols_function_at(profile->symbols, address)];
}

static size_t first_frame_of_handler(const struct calls *calls)
{
    size_t first = calls->traps ? calls->depth : 0;
    while (first > 0 && !calls->open[first - 1].is_trap)
        first--;
    return first;
}

void profile_instruction(struct profile *profile, const struct cpu *cpu)
{
    const struct calls *calls = &cpu->calls;
    struct function *running = function_at(profile, cpu->pc);
    if (calls->depth == profile->depth && running == profile->frames[profile->depth] &&
        cpu->trapped_at == profile->trapped_at)
        return;
    charge(profile, cpu);
    profile->trapped_at = cpu->trapped_at;

    /* A call or a return, and then an interrupt, may have come since the last instruction. */
    size_t first = first_frame_of_handler(calls), same = smaller(calls->depth, profile->depth);
    same -= same > 0;
    size_t changed = same > first ? same : first;
    close_frames(profile, first == profile->first ? changed : profile->first);
    profile->depth = calls->depth;
    for (size_t i = same; i < calls->depth; i++)
        profile->frames[i] = function_at(profile, calls->open[i].pc);
    profile->frames[calls->depth] = running;
    open_frames(profile, first == profile->first ? changed : first);
    profile->first = first;
}

static int by_own_clocks(const void *one, const void *other)
{
    const struct function *a = one, *b = other;
    return a->own != b->own ? (a->own < b->own ? 1 : -1) : strcmp(a->name, b->name);
}

static double percent(uint64_t part, uint64_t whole)
{
    return whole ? 100.0 * (double)part / (double)whole : 0;
}

void profile_write(struct profile *profile, const struct cpu *cpu, FILE *stream)
{
    if (cpu)
        charge(profile, cpu);
    close_frames(profile, profile->first);
    size_t count = symbols_count(profile->symbols);
    qsort(profile->functions, count, sizeof *profile->functions, by_own_clocks);

    uint64_t all = profile->awake + profile->slept;
    fprintf(stream, "# icelcd profile 1: %" PRIu64 " clocks, %.2f %% asleep\n", all,
            percent(profile->slept, all));
    fprintf(stream, "#%13s %7s %14s %7s  %s\n", "clocks", "%", "with callees", "%", "function");
    const struct function asleep = {
        .name = "(asleep)", .own = profile->slept, .with_callees = profile->slept};
    for (size_t i = 0; i <= count; i++) {
        const struct function *row = i ? &profile->functions[i - 1] : &asleep;
        if (i && !row->with_callees)
            continue;
        fprintf(stream, "%14" PRIu64 " %7.2f %14" PRIu64 " %7.2f  ", row->own, percent(row->own, all),
                row->with_callees, percent(row->with_callees, all));
        put_printable(stream, row->name);
        fputc('\n', stream);
    }
}
