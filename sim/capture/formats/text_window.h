/* text_window.h: the part of a text capture that is in memory. */
#ifndef CAPTURE_FORMATS_TEXT_WINDOW_H
#define CAPTURE_FORMATS_TEXT_WINDOW_H
#include "base/minmax.h"
#include "base/text_input.h"
#include "capture/formats/source.h"

enum { MAX_TOKEN_BYTES = 1 << 17 }; /* a VCD's word or a CSV's line */

enum { WINDOW_SLACK = 16 }; /* NULs from `end`, so that words can be read eight bytes at a time */

struct text_window {
    const struct source *source;
    struct text_stream *stream;
    char *next, *end; /* *end is NUL */
    uint64_t line;    /* of `next` */
    bool ended;       /* nothing follows `end` */
    bool failed;      /* the source's error is set */
    char buffer[MAX_TOKEN_BYTES + TEXT_BLOCK_MAX + WINDOW_SLACK];
};

struct text_window *window_new(const struct source *source, const void *head, size_t head_size);
void window_free(struct text_window *window);

/* Reads on, keeping the text from `next`, which may move. False at the end or after a failure. */
bool window_extend(struct text_window *window);

/* The next line without its end, NUL-terminated in place; NULL at the end or after a failure. `line` is
 * then one past its number, unless the file stopped before the line did. */
char *window_line(struct text_window *window);

/* The next run of anything but white space, in place and not terminated. */
struct word {
    const char *text;
    size_t length; /* 0 at the end or after a failure */
};

struct word window_word_slowly(struct text_window *window);

static inline struct word window_word(struct text_window *window)
{
    char *at = window->next;
    for (; *at && (unsigned char)*at <= ' '; at++)
        window->line += *at == '\n';
    char *start = window->next = at;
    while ((unsigned char)*at > ' ')
        at++;
    if (!*at || at - start > MAX_TOKEN_BYTES)
        return window_word_slowly(window);
    window->next = at;
    return (struct word){start, (size_t)(at - start)};
}

/* For "%.*s": as much of a word as a message should quote. */
#define QUOTED(word) (int)smaller((word).length, 40), (word).text
#endif
