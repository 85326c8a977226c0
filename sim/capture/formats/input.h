/* input.h: a file's bytes, from their start as often as is needed, even if they come down a pipe. */
#ifndef CAPTURE_FORMATS_INPUT_H
#define CAPTURE_FORMATS_INPUT_H
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

struct input;

/* What a pipe gives is kept, at first in memory and then in a temporary file, up to `most_kept` bytes. The
 * caller closes the file. */
struct input *input_new(FILE *file, int64_t most_kept);
void input_free(struct input *input);

/* A stream that is valid until the next call. NULL, with errno, if a pipe's start could not be kept. */
FILE *input_from_start(struct input *input);

/* Promises that there will be no further input_from_start(). */
void input_stop_keeping(struct input *input);

/* The head and the rest of the stream, in a temporary file for the caller to close. NULL, with errno, if they
 * cannot be read or stored, or are more than `most` bytes. */
FILE *store_stream(const void *head, size_t head_size, FILE *rest, int64_t most);
#endif
