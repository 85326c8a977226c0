#include "capture/formats/text_window.h"

#include <stdlib.h>
#include <string.h>

struct text_window *window_new(const struct source *source, const void *head, size_t head_size)
{
    struct text_window *window = reallocate(NULL, 1, sizeof *window);
    memset(window, 0, offsetof(struct text_window, buffer) + WINDOW_SLACK);
    window->source = source;
    window->stream = text_stream_new(source->file, source->name, head, head_size);
    window->next = window->end = window->buffer;
    window->line = 1;
    return window;
}

void window_free(struct text_window *window)
{
    if (window)
        text_stream_free(window->stream);
    free(window);
}

static bool within_limit(struct text_window *window, const char *end)
{
    if (end - window->next > MAX_TOKEN_BYTES && !window->failed) {
        source_fail(window->source, window->line, "a word or line is too long: expected at most %d bytes",
                    MAX_TOKEN_BYTES);
        window->failed = true;
    }
    return !window->failed;
}

bool window_extend(struct text_window *window)
{
    if (window->ended || !within_limit(window, window->end))
        return false;
    const char *block;
    size_t kept = (size_t)(window->end - window->next), size;
    window->failed = !text_stream_next(window->stream, &block, &size, window->source->error);
    if (window->failed)
        return false;
    window->next = memmove(window->buffer, window->next, kept);
    memcpy(window->buffer + kept, block, size);
    window->end = window->buffer + kept + size;
    memset(window->end, 0, WINDOW_SLACK);
    window->ended = size == 0;
    return !window->ended;
}

char *window_line(struct text_window *window)
{
    char *end;
    while (!(end = strchr(window->next, '\n')) && window_extend(window))
        ;
    char *line = window->next;
    if (!within_limit(window, end ? end : window->end) || line == window->end)
        return NULL;
    window->next = end ? end + 1 : window->end;
    if (end) {
        *end = '\0';
        window->line++;
    }
    return line;
}

struct word window_word_slowly(struct text_window *window)
{
    size_t length;
    do {
        for (; *window->next && (unsigned char)*window->next <= ' '; window->next++)
            window->line += *window->next == '\n';
        for (length = 0; (unsigned char)window->next[length] > ' ';)
            length++;
    } while (!window->next[length] && window_extend(window));
    if (!within_limit(window, window->next + length))
        return (struct word){"", 0};
    window->next += length;
    return (struct word){window->next - length, length};
}
