#include "rtl/trace.h"

#include <criterion/criterion.h>
#include <inttypes.h>
#include <stdlib.h>

static void append(struct trace *trace, uint64_t clock, uint32_t driven)
{
    if (trace->count == trace->capacity) {
        trace->capacity = 2 * trace->capacity + 256;
        trace->entries = reallocate(trace->entries, trace->capacity, sizeof *trace->entries);
    }
    trace->entries[trace->count++] = (struct trace_entry){clock, driven};
}

void trace_start(struct trace *trace, uint32_t driven)
{
    *trace = (struct trace){0};
    append(trace, 0, driven);
}

void trace_free(struct trace *trace)
{
    free(trace->entries);
    *trace = (struct trace){0};
}

void trace_set(struct trace *trace, uint64_t clock, uint32_t outputs, uint32_t levels)
{
    struct trace_entry *last = &trace->entries[trace->count - 1];
    uint32_t driven = (last->driven & ~outputs) | (levels & outputs);
    if (clock == last->clock)
        last->driven = driven;
    else if (driven != last->driven)
        append(trace, clock, driven);
}

static void record(void *context, struct bench *bench, pins_t levels_before)
{
    (void)levels_before;
    trace_set(context, bench->clock, UINT32_MAX, bench->driven);
}

void trace_attach(struct trace *trace, struct bench *bench)
{
    trace_start(trace, bench->driven);
    bench_listen(bench, (struct bench_listener){record, trace});
}

/* The index of the next entry after `index` at which one of the outputs changes, or the count. */
static size_t next_change(const struct trace *trace, size_t index, uint32_t outputs)
{
    do
        index++;
    while (index < trace->count &&
           !((trace->entries[index].driven ^ trace->entries[index - 1].driven) & outputs));
    return index;
}

static size_t next_edge(const struct trace *trace, size_t index, uint32_t output, bool level, uint64_t after)
{
    do
        index = next_change(trace, index, output);
    while (index < trace->count &&
           (trace->entries[index].clock <= after || !(trace->entries[index].driven & output) == level));
    return index;
}

uint64_t trace_edge(const struct trace *trace, uint32_t output, bool level, uint64_t after)
{
    size_t index = next_edge(trace, 0, output, level, after);
    cr_assert_lt(index, trace->count, "output 0x%x never goes to %d after clock %" PRIu64, output, level,
                 after);
    return trace->entries[index].clock;
}

int trace_count(const struct trace *trace, uint32_t output, bool level, uint64_t after)
{
    int edges = 0;
    for (size_t index = 0; (index = next_edge(trace, index, output, level, after)) < trace->count;)
        edges++;
    return edges;
}

static struct trace_entry masked_entry(const struct trace *trace, size_t index, uint32_t outputs)
{
    if (index >= trace->count)
        return (struct trace_entry){UINT64_MAX, 0};
    return (struct trace_entry){trace->entries[index].clock, trace->entries[index].driven & outputs};
}

void trace_compare(const struct trace *seen, const struct trace *expected, uint32_t outputs, unsigned seed)
{
    for (size_t i = 0, j = 0; i < seen->count || j < expected->count;
         i = next_change(seen, i, outputs), j = next_change(expected, j, outputs)) {
        struct trace_entry got = masked_entry(seen, i, outputs), want = masked_entry(expected, j, outputs);
        if (got.clock != want.clock || got.driven != want.driven)
            cr_assert_fail("seed %u: the outputs became 0x%05x at clock %" PRId64 ", not 0x%05x at %" PRId64,
                           seed, got.driven, (int64_t)got.clock, want.driven, (int64_t)want.clock);
    }
}
