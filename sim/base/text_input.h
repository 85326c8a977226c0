/* text_input.h: the one place that turns a user's text file into clean UTF-8. It drops a byte-order
 * mark, converts UTF-16 and UTF-32, and makes every line end in "\n". A byte that is not valid UTF-8
 * is read as Windows-1252. */
#ifndef BASE_TEXT_INPUT_H
#define BASE_TEXT_INPUT_H
#include <stdio.h>

#include "base/error.h"

/* A whole small file, NUL-terminated, for the caller to free. NULL if it cannot be read, is not text
 * or has more than max_bytes; the message then names the file. */
char *text_read_file(const char *path, size_t max_bytes, struct error *error);
char *text_read_all(FILE *file, const char *name, size_t max_bytes, struct error *error);

struct text_stream;

/* `head` is the few bytes that the caller has already taken from `file`, if any. The name is for
 * messages. The caller closes the file. */
struct text_stream *text_stream_new(FILE *file, const char *name, const void *head, size_t head_size);
void text_stream_free(struct text_stream *stream);

enum { TEXT_BLOCK_MAX = 1 << 18 };

/* The next block, valid until the next call; its size is 0 at the end. It holds no NUL. A last line that
 * the file leaves open stays open, so that the caller can tell that it was cut. */
bool text_stream_next(struct text_stream *stream, const char **block, size_t *size, struct error *error);
#endif
