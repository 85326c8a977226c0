/* error.h: how a function says why it failed, in words for the user. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H
#include <stdbool.h>
#include <stddef.h>

enum exit_status { EXIT_CLEAN, EXIT_FINDINGS, EXIT_UNUSABLE };

struct error {
    char message[2048]; /* names the cause; no program name and no final newline */
};

/* Sets the message and returns false, so that a caller can `return fail(...)`. The arguments may
 * include the old message. */
bool fail(struct error *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Ends the program with EXIT_UNUSABLE. The library has its own, which fails the call under way instead. */
void out_of_memory(void) __attribute__((noreturn));

/* Zeroed memory, or else out_of_memory(). */
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));
void *reallocate(void *old, size_t count, size_t size) __attribute__((returns_nonnull)); /* not zeroed */

#define UNUSED __attribute__((unused)) /* for a parameter that a table's function type demands */

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#endif
