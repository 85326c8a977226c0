/* random_program.h: seeded programs that try every way through the pipeline, and every peripheral's register.
 */
#ifndef SYSTEM_LOCKSTEP_RANDOM_PROGRAM_H
#define SYSTEM_LOCKSTEP_RANDOM_PROGRAM_H
#include <stdint.h>

enum { PROGRAM_WORDS = 1024 };

uint32_t random_word(uint64_t *seed);

static inline uint32_t random_below(uint64_t *seed, uint32_t bound)
{
    return random_word(seed) % bound;
}

/* For the start of the RAM. It goes on after any trap, but may loop or sleep for ever. */
void random_program(uint64_t *seed, uint32_t words[PROGRAM_WORDS]);
#endif
