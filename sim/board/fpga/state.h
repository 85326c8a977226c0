/* state.h: a Verilated design's state, as plain bytes and the counters among them. */
#ifndef BOARD_FPGA_STATE_H
#define BOARD_FPGA_STATE_H
#include <stddef.h>
#include <stdint.h>
#include <string.h>

enum { MOST_SPANS = 4, MOST_COUNTERS = 24 };

/* From `low` to `high`, one value of this register is as good as another to the rest of the design. The CPU's
 * reading it does not count. */
struct counter {
    void *value;
    size_t size; /* in bytes */
    int step;    /* what a clock adds while it runs; 0 if it only ever moves on an event */
    uint64_t low, high;
};

struct span {
    uint8_t *bytes;
    size_t size;
};

/* The memories are left out. */
struct design_state {
    size_t span_count, counter_count;
    struct span spans[MOST_SPANS];
    struct counter counters[MOST_COUNTERS];
};

static inline uint64_t counter_read(const struct counter *counter)
{
    switch (counter->size) {
    case sizeof(uint8_t):
        return *(uint8_t *)counter->value;
    case sizeof(uint16_t):
        return *(uint16_t *)counter->value;
    case sizeof(uint32_t):
        return *(uint32_t *)counter->value;
    default:
        return *(uint64_t *)counter->value;
    }
}

static inline void counter_write(const struct counter *counter, uint64_t value)
{
    switch (counter->size) {
    case sizeof(uint8_t):
        *(uint8_t *)counter->value = (uint8_t)value;
        break;
    case sizeof(uint16_t):
        *(uint16_t *)counter->value = (uint16_t)value;
        break;
    case sizeof(uint32_t):
        *(uint32_t *)counter->value = (uint32_t)value;
        break;
    default:
        *(uint64_t *)counter->value = value;
    }
}

static inline int counter_in_range(const struct counter *counter, uint64_t value)
{
    return value >= counter->low && value <= counter->high;
}

/* For how many clocks a running counter stays in its range. */
static inline uint64_t counter_room(const struct counter *counter, uint64_t value)
{
    return counter->step > 0 ? counter->high - value : value - counter->low;
}

static inline size_t state_size(const struct design_state *state)
{
    size_t size = 0;
    for (size_t i = 0; i < state->span_count; i++)
        size += state->spans[i].size;
    return size;
}

static inline void state_save(const struct design_state *state, uint8_t *to)
{
    for (size_t i = 0; i < state->span_count; to += state->spans[i++].size)
        memcpy(to, state->spans[i].bytes, state->spans[i].size);
}

static inline void state_restore(const struct design_state *state, const uint8_t *from)
{
    for (size_t i = 0; i < state->span_count; from += state->spans[i++].size)
        memcpy(state->spans[i].bytes, from, state->spans[i].size);
}
#endif
