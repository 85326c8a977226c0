/* words.h: looking for words in any letter case. */
#ifndef CAPTURE_WORDS_H
#define CAPTURE_WORDS_H
#include <stdbool.h>

/* The list ends with NULL. */
bool mentions_any(const char *text, const char *const *list);

/* The list is like " one two three ". */
bool is_among(const char *word, const char *list);
#endif
