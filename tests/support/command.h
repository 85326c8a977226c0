/* command.h: runs programs and keeps files for tests. What these return lives until the test ends. */
#ifndef SUPPORT_COMMAND_H
#define SUPPORT_COMMAND_H
#include <jansson.h>
#include <stddef.h>
#include <stdio.h>

struct outcome {
    int status; /* the exit status; 124 if it ran out of time, 128 + N if signal N ended it */
    const char *out, *err;
};

/* Runs a shell command from the top of the tree, with no input and a time limit. */
struct outcome run(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* The same, but fails the test unless the status is 0. Gives the standard output. */
const char *run_ok(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* A path in a folder of the test's own, which is deleted afterwards. */
const char *scratch_path(const char *name);
const char *scratch_file(const char *name, const char *text);
const char *scratch_bytes(const char *name, const void *bytes, size_t size);

/* These fail the test if they cannot. `size` may be NULL. */
const char *read_file(const char *path, size_t *size);
FILE *open_file(const char *path, const char *mode);
json_t *parse_json(const char *text);

const char *text_of(const char *format, ...) __attribute__((format(printf, 1, 2)));

#define expect_contains(text, part) cr_expect(strstr(text, part), "\"%s\" is not in:\n%s", part, text)
#endif
