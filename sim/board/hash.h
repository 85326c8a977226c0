/* hash.h: for the tables in which the simulator keeps the states that it has seen. */
#ifndef BOARD_HASH_H
#define BOARD_HASH_H
#include <stdint.h>
#include <string.h>

/* Bytes beyond the last whole 64-bit word are left out. */
static inline size_t hash_words(const void *bytes, size_t size)
{
    uint64_t hash = 0, word;
    for (size_t i = 0; i + sizeof word <= size; i += sizeof word) {
        memcpy(&word, (const uint8_t *)bytes + i, sizeof word);
        hash = (hash << 23 | hash >> 41) + word * 0x9e3779b97f4a7c15;
    }
    return (size_t)((hash ^ hash >> 32) * 0x9e3779b97f4a7c15 >> 32);
}
#endif
