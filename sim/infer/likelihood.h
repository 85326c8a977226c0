/* likelihood.h: how likely it is that a right program sends one byte after another to a character panel. The
 * figures are rough estimates, which only have to tell sense from garble. */
#ifndef INFER_LIKELIHOOD_H
#define INFER_LIKELIHOOD_H
#include <stdbool.h>
#include <stdint.h>

/* What a byte leads one to expect: a character that stands for it. A space at the start. */
uint8_t likelihood_context(bool rs, uint8_t byte);

double likelihood_of(uint8_t context, bool rs, uint8_t byte, bool four_bit);
#endif
