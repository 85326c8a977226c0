#include "base/text_input.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "base/minmax.h"
#include "base/utf8.h"

enum {
    RAW_SIZE = TEXT_BLOCK_MAX / 4, /* a legacy byte can grow to three */
};

#define NO_CONVERTER ((iconv_t) - 1)

struct text_stream {
    FILE *file;
    const char *name;
    const char *wide_encoding; /* NULL for a file of bytes */
    iconv_t wide, legacy;
    bool started, ended, after_return;
    size_t raw_size;
    char raw[RAW_SIZE];
    char narrowed[RAW_SIZE * 2];
    char clean[TEXT_BLOCK_MAX];
};

struct text_stream *text_stream_new(FILE *file, const char *name, const void *head, size_t head_size)
{
    struct text_stream *stream = reallocate(NULL, 1, sizeof *stream);
    memset(stream, 0, offsetof(struct text_stream, raw));
    stream->file = file;
    stream->name = name;
    stream->wide = stream->legacy = NO_CONVERTER;
    if (head_size)
        memcpy(stream->raw, head, head_size);
    stream->raw_size = head_size;
    return stream;
}

void text_stream_free(struct text_stream *stream)
{
    if (!stream)
        return;
    if (stream->wide != NO_CONVERTER)
        iconv_close(stream->wide);
    if (stream->legacy != NO_CONVERTER)
        iconv_close(stream->legacy);
    free(stream);
}

static void drop_raw(struct text_stream *stream, size_t count)
{
    stream->raw_size -= count;
    memmove(stream->raw, stream->raw + count, stream->raw_size);
}

/* Without a mark, UTF-16 shows by the zero half of its spaces, digits and line ends. */
static const char *unmarked_encoding(const char *bytes, size_t size)
{
    size_t units = size / 2, zeros[2] = {0, 0};
    for (size_t i = 0; i < units * 2; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (zeros[1] * 8 > units && zeros[0] * 8 < zeros[1])
        return "UTF-16LE";
    if (zeros[0] * 8 > units && zeros[1] * 8 < zeros[0])
        return "UTF-16BE";
    return NULL;
}

static void detect_encoding(struct text_stream *stream)
{
    static const struct {
        const char *bytes;
        size_t size;
        const char *encoding;
    } marks[] = {
        {"\xef\xbb\xbf", 3, NULL},   {"\xff\xfe\0\0", 4, "UTF-32LE"}, {"\0\0\xfe\xff", 4, "UTF-32BE"},
        {"\xff\xfe", 2, "UTF-16LE"}, {"\xfe\xff", 2, "UTF-16BE"},
    };
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (stream->raw_size >= marks[i].size && memcmp(stream->raw, marks[i].bytes, marks[i].size) == 0) {
            stream->wide_encoding = marks[i].encoding;
            drop_raw(stream, marks[i].size);
            return;
        }
    }
    stream->wide_encoding = unmarked_encoding(stream->raw, smaller(stream->raw_size, 512));
}

static bool open_converter(struct text_stream *stream, iconv_t *converter, const char *encoding,
                           struct error *error)
{
    if (*converter == NO_CONVERTER)
        *converter = iconv_open("UTF-8", encoding);
    return *converter != NO_CONVERTER ||
           fail(error, "%s: this system cannot read %s; save the file as UTF-8", stream->name, encoding);
}

static bool put_legacy(struct text_stream *stream, char byte, char **out, struct error *error)
{
    if (!open_converter(stream, &stream->legacy, "WINDOWS-1252", error))
        return false;
    char *in = &byte;
    size_t in_left = 1, out_left = 3;
    if (iconv(stream->legacy, &in, &in_left, out, &out_left) == (size_t)-1)
        *out = stpcpy(*out, "\ufffd");
    return true;
}

/* Copies ASCII other than NUL and CR, eight bytes at a time, and gives how much that was. */
static size_t copy_plain(char *out, const char *in, size_t size)
{
    const uint64_t ones = 0x0101010101010101u;
    size_t done = 0;
    for (uint64_t word; size - done >= sizeof word; done += sizeof word) {
        memcpy(&word, in + done, sizeof word);
        if ((word | (word - ones) | ((word ^ ones * '\r') - ones)) & ones * 0x80)
            break;
        memcpy(out + done, &word, sizeof word);
    }
    return done;
}

/* Cleans the characters that start before `*used`, and sets that to where the last one ends. */
static bool clean(struct text_stream *stream, const char *in, size_t in_size, size_t *used, size_t *size,
                  struct error *error)
{
    char *out = stream->clean;
    size_t at = 0;
    while (at < *used) {
        size_t length = stream->after_return ? 0 : copy_plain(out, in + at, *used - at - 1);
        at += length;
        out += length;

        unsigned char byte = (unsigned char)in[at];
        if (byte == 0)
            return fail(error, "%s: expected text, but this is binary data (it has a NUL byte)",
                        stream->name);
        if (byte < 0x80) {
            if (byte != '\n' || !stream->after_return)
                *out++ = byte == '\r' ? '\n' : (char)byte;
            at++;
        } else if ((length = utf8_decode(in + at, in_size - at, &(uint32_t){0}))) {
            memcpy(out, in + at, length);
            out += length;
            at += length;
        } else if (!put_legacy(stream, in[at++], &out, error)) {
            return false;
        }
        stream->after_return = byte == '\r';
    }
    *used = at;
    *size = (size_t)(out - stream->clean);
    return true;
}

/* Whether a full block is all ASCII other than NUL and CR. Compilers do this loop 16 bytes at a time. */
static bool is_plain(const struct text_stream *stream)
{
    unsigned char odd = 0;
    for (size_t i = 0; i < RAW_SIZE; i++)
        odd |= (unsigned char)(-((signed char)stream->raw[i] <= 0) | -(stream->raw[i] == '\r'));
    return !odd;
}

static bool clean_bytes(struct text_stream *stream, const char **block, size_t *size, struct error *error)
{
    if (stream->raw_size == RAW_SIZE && !stream->after_return && is_plain(stream)) {
        *block = stream->raw;
        *size = RAW_SIZE;
        stream->raw_size = 0;
        return true;
    }
    size_t used = stream->raw_size - (stream->ended ? 0 : UTF8_MAX_BYTES);
    if (!clean(stream, stream->raw, stream->raw_size, &used, size, error))
        return false;
    drop_raw(stream, used);
    return true;
}

static bool clean_wide(struct text_stream *stream, size_t *size, struct error *error)
{
    if (!open_converter(stream, &stream->wide, stream->wide_encoding, error))
        return false;
    char *in = stream->raw, *out = stream->narrowed;
    size_t in_left = stream->raw_size, out_left = sizeof stream->narrowed;
    if (iconv(stream->wide, &in, &in_left, &out, &out_left) == (size_t)-1 && errno == EILSEQ)
        return fail(error, "%s: expected text, but this is not valid %s", stream->name,
                    stream->wide_encoding);
    drop_raw(stream, stream->raw_size - in_left);
    size_t used = (size_t)(out - stream->narrowed);
    return clean(stream, stream->narrowed, used, &used, size, error);
}

bool text_stream_next(struct text_stream *stream, const char **block, size_t *size, struct error *error)
{
    *block = stream->clean;
    *size = 0;
    if (stream->ended)
        return true;
    stream->raw_size += fread(stream->raw + stream->raw_size, 1, RAW_SIZE - stream->raw_size, stream->file);
    if (ferror(stream->file))
        return fail(error, "%s: cannot read it: %s", stream->name, strerror(errno));
    stream->ended = stream->raw_size < RAW_SIZE;
    if (!stream->started)
        detect_encoding(stream);
    stream->started = true;
    return stream->wide_encoding ? clean_wide(stream, size, error) : clean_bytes(stream, block, size, error);
}

static char *read_all(struct text_stream *stream, size_t max_bytes, struct error *error)
{
    char *text = NULL;
    size_t length = 0, size;
    const char *block;
    while (text_stream_next(stream, &block, &size, error)) {
        if (size > max_bytes - length) {
            fail(error, "%s: too large: expected at most %zu bytes of text", stream->name, max_bytes);
            break;
        }
        text = reallocate(text, length + size + 2, 1);
        memcpy(text + length, block, size);
        length += size;
        if (size == 0) {
            strcpy(text + length, length && text[length - 1] != '\n' ? "\n" : "");
            return text;
        }
    }
    free(text);
    return NULL;
}

char *text_read_all(FILE *file, const char *name, size_t max_bytes, struct error *error)
{
    struct text_stream *stream = text_stream_new(file, name, NULL, 0);
    char *text = read_all(stream, max_bytes, error);
    text_stream_free(stream);
    return text;
}

char *text_read_file(const char *path, size_t max_bytes, struct error *error)
{
    FILE *file = fopen(path, "rb");
    if (!file) {
        fail(error, "%s: cannot open it: %s", path, strerror(errno));
        return NULL;
    }
    char *text = text_read_all(file, path, max_bytes, error);
    fclose(file);
    return text;
}
