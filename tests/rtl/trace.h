/* trace.h: the controller's outputs over time, as seen or as expected. */
#ifndef RTL_TRACE_H
#define RTL_TRACE_H
#include "support/controller/bench.h"

struct trace_entry {
    uint64_t clock;
    uint32_t driven;
};

struct trace {
    struct trace_entry *entries; /* the first gives the levels at the start */
    size_t count, capacity;
};

void trace_start(struct trace *trace, uint32_t driven);
void trace_attach(struct trace *trace, struct bench *bench);
void trace_free(struct trace *trace);

/* Gives `outputs` their bits of `levels` from this clock on. Clocks must not go back. */
void trace_set(struct trace *trace, uint64_t clock, uint32_t outputs, uint32_t levels);

/* The clock of the first edge of one output to `level` that is later than `after`. Fails the test if none. */
uint64_t trace_edge(const struct trace *trace, uint32_t output, bool level, uint64_t after);
int trace_count(const struct trace *trace, uint32_t output, bool level, uint64_t after);

/* Fails the test, naming the seed, unless `outputs` change alike in both. */
void trace_compare(const struct trace *seen, const struct trace *expected, uint32_t outputs, unsigned seed);
#endif
