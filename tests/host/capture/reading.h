/* reading.h: what the readers make of a file, in a form that a table can state. */
#ifndef CAPTURE_READING_H
#define CAPTURE_READING_H
#include "capture/capture.h"

struct reading {
    bool ok;
    struct error error;
    struct capture_summary summary;
    size_t count;
    struct pin_change last;
    uint64_t digest; /* of all the changes */

    /* "0:11 2.5:10 4:1x": nanoseconds, then the wired pins from the highest down. Only the start of a long
     * one. */
    char changes[4096];
};

struct reading read_path(const char *path, struct capture_options options);
struct reading read_pipe(const char *command, struct capture_options options);
struct reading read_text(const char *text, struct capture_options options);

struct member {
    const char *name;
    const void *bytes;
    size_t size; /* 0 for text */
};

/* Writes a zip of the members, which end with an empty one, and gives its path. */
const char *write_zip(const struct member *members);

#define expect_changes(reading, wanted, label)                                                               \
    cr_expect_str_eq((reading).ok ? (reading).changes : (reading).error.message, wanted, "%s: got '%s'",     \
                     label, (reading).ok ? (reading).changes : (reading).error.message)

#define expect_same_changes(reading, wanted, label)                                                          \
    cr_expect((reading).ok && (wanted).ok && (reading).digest == (wanted).digest &&                          \
                  (reading).summary.end == (wanted).summary.end,                                             \
              "%s: got '%.200s', not '%.200s'", label,                                                       \
              (reading).ok ? (reading).changes : (reading).error.message,                                    \
              (wanted).ok ? (wanted).changes : (wanted).error.message)

#define expect_refusal(reading, part)                                                                        \
    cr_expect(!(reading).ok && strstr((reading).error.message, part), "expected \"%s\", got \"%s\"", part,   \
              (reading).ok ? (reading).changes : (reading).error.message)
#endif
