#include "lcd/runs.h"

typedef uint32_t __attribute__((may_alias)) word;

/* A bit is set wherever the four bytes at i differ. */
__attribute__((always_inline)) static inline uint32_t difference(const uint8_t *want, const uint8_t *have,
                                                                 unsigned i)
{
    return *(const word *)(want + i) ^ *(const word *)(have + i);
}

__attribute__((always_inline)) static inline bool has_zero_byte(uint32_t bytes)
{
    return (bytes - 0x01010101) & ~bytes & 0x80808080;
}

/* Comparing is most of an update's work, so whole words are passed over wherever they can be. */
bool lcd_next_run(struct lcd_runs *runs)
{
    const uint8_t *want = runs->want, *have = runs->have;
    unsigned size = runs->size, i = runs->end;

    for (;; i++) {
        if (i % 4 == 0)
            while (i < size && !difference(want, have, i))
                i += 4;
        if (i >= size)
            return false;
        if (want[i] != have[i])
            break;
    }
    runs->start = i;

    unsigned end = i, max_gap = runs->max_gap;
    while (i < size && i - end <= max_gap) {
        uint32_t bits = i % 4 == 0 ? difference(want, have, i) : 1;
        if (!bits)
            i += 4;
        else if (!has_zero_byte(bits))
            end = i += 4;
        else if (want[i] != have[i])
            end = ++i;
        else
            i++;
    }
    runs->end = end < size ? end : size;
    return true;
}
