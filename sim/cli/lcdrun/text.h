/* text.h: strings for a short-lived program, which never frees them. */
#ifndef CLI_LCDRUN_TEXT_H
#define CLI_LCDRUN_TEXT_H
#include <stdbool.h>

char *text_printf(const char *format, ...) __attribute__((format(printf, 1, 2), returns_nonnull));

/* Empty if it cannot be read. */
char *text_of_file(const char *path) __attribute__((returns_nonnull));

/* A POSIX extended expression, in any letter case. `groups` gets the first `count` that it has. */
bool text_matches(const char *text, const char *pattern, char **groups, int count);

/* As one word for a shell or for split_arguments(). */
const char *shell_word(const char *text);
#endif
