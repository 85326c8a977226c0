/* utf8.h: UTF-8, whatever the locale, on which libc's mbrtowc() depends. */
#ifndef BASE_UTF8_H
#define BASE_UTF8_H
#include <stddef.h>
#include <stdint.h>

enum { REPLACEMENT_CHARACTER = 0xfffd, UTF8_MAX_BYTES = 4 };

/* Reads the character that starts `size` bytes, and gives its length: 0 if it is malformed or cut short.
 * It reads nothing past a NUL. */
size_t utf8_decode(const char *text, size_t size, uint32_t *character);

/* The character at *text, which moves past it. If the UTF-8 is malformed, -1, and it moves one byte. */
int32_t utf8_next(const char **text);

/* Writes no terminator. Gives the end of what it wrote. */
char *utf8_append(char *end, uint32_t character);
#endif
