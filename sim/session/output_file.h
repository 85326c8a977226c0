/* output_file.h: opens and closes a claimed output, where "-" is standard output. */
#ifndef SESSION_OUTPUT_FILE_H
#define SESSION_OUTPUT_FILE_H
#include <stdio.h>

#include "base/error.h"

FILE *output_open(const char *path, struct error *error);
bool output_close(FILE *stream, const char *path, struct error *error);

/* Sets the message from errno, and gives false. */
bool output_failed(const char *path, struct error *error);
#endif
