/* junk.h: what undefined RAM holds. It is the same in every run, so that results repeat. */
#ifndef MODEL_JUNK_H
#define MODEL_JUNK_H
#include <stddef.h>
#include <stdint.h>

static inline void fill_with_junk(uint8_t *ram, size_t size, uint8_t mask)
{
    uint32_t state = (uint32_t)size;
    for (size_t i = 0; i < size; i++) {
        state = state * 1664525u + 1013904223u;
        ram[i] = (uint8_t)(state >> 24) & mask;
    }
}
#endif
