/* words.h: looking for words in any letter case. */
#ifndef CAPTURE_WORDS_H
#define CAPTURE_WORDS_H
#include <stdbool.h>

/* The list ends with NULL. */
bool mentions_any(const char *text, const char *const *list);

/* The list is like " one two three ", in lower case. */
bool is_among(const char *word, const char *list);

/* What 1 stands for under "V", "(mV)" or "Volt"; 0 for anything else. */
double volts_of_unit(const char *unit);

/* The same for a unit at the end of a name, as in "CH1 (V)", "C1 in V" or "CH1V", which it takes off. */
double take_volts_unit(char *name);
#endif
