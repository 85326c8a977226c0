/* text_input.h: the one place that turns a user's text file into clean UTF-8. It drops a byte-order
 * mark, converts UTF-16, and makes every line end in "\n". */
#ifndef BASE_TEXT_INPUT_H
#define BASE_TEXT_INPUT_H
#include "base/error.h"

/* A whole small file, NUL-terminated, for the caller to free. NULL if it cannot be read, is not text
 * or has more than max_bytes; the message then names the file. */
char *text_read_file(const char *path, size_t max_bytes, struct error *error);
#endif
