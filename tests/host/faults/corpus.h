/* corpus.h: right programs, each made from a seed, that no rule may accuse. */
#ifndef FAULTS_CORPUS_H
#define FAULTS_CORPUS_H
#include "support/traffic.h"

struct program {
    const char *panel; /* as panel_for_test() takes it */
    struct traffic traffic;
    bool scrolls_text_in; /* so an input that ends before the first shift shows hidden text */
};

struct program corpus_program(uint32_t seed);

/* The next number below `limit`. */
uint32_t corpus_random(uint32_t *state, uint32_t limit);
#endif
