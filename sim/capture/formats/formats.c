#include "capture/formats/formats.h"

#include <stdlib.h>

#include "capture/formats/container.h"
#include "capture/formats/packing/archive.h"

/* Of those in one container the first that matches wins. csv takes any text, so it comes last. */
#define FORMATS(X)                                                                                           \
    X(vcd)                                                                                                   \
    X(fst)                                                                                                   \
    X(sigrok)                                                                                                \
    X(dsview)                                                                                                \
    X(saleae_save)                                                                                           \
    X(excel)                                                                                                 \
    X(empty_zip)                                                                                             \
    X(saleae_binary)                                                                                         \
    X(logicdata)                                                                                             \
    X(ghw)                                                                                                   \
    X(bzip2)                                                                                                 \
    X(vivado_ila)                                                                                            \
    X(gzip)                                                                                                  \
    X(xz)                                                                                                    \
    X(zstd)                                                                                                  \
    X(i2c_table)                                                                                             \
    X(csv)

#define DECLARE(name) extern const struct format name##_format;
#define ADDRESS(name) &name##_format,

FORMATS(DECLARE)
static const struct format *const formats[] = {FORMATS(ADDRESS)};

/* What is left when no format matches. */
static const struct format other_zip = {.name = "some other zip archive", .cure = "unpack the capture first"};
static const struct format no_text = {.name = "an empty file"};

static const struct format *first_match(const struct source *source, enum container container,
                                        const struct format *otherwise)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (formats[i]->container == container && formats[i]->matches(source))
            return formats[i];
    return otherwise;
}

/* NULL after a failure. */
static const struct format *find_format(struct source *source)
{
    if (!container_open_bytes(source))
        return NULL;
    const struct format *format = first_match(source, IN_BYTES, NULL);
    if (format)
        return format;
    if (is_archive(source))
        return archive_open(source) ? first_match(source, IN_ZIP, &other_zip) : NULL;
    return container_open_text(source) ? first_match(source, IN_TEXT, &no_text) : NULL;
}

/* "a VCD, a sigrok .sr or a CSV" */
static void list_formats(char *list, size_t size)
{
    const char *names[COUNT_OF(formats)] = {0};
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (formats[i]->listed_as)
            names[count++] = formats[i]->listed_as;
    for (size_t i = 0, length = 0; i < count && length < size; i++) {
        const char *joint = i == 0 ? "" : i + 1 < count ? ", " : " or ";
        length += (size_t)snprintf(list + length, size - length, "%s%s", joint, names[i]);
    }
}

static bool refuse(const struct source *source, const struct format *format)
{
    char expected[256] = "a sigrok or DSView session";
    if (!source->archive)
        list_formats(expected, sizeof expected);
    return source_fail(source, 0, "expected %s, but this is %s%s%s", expected, format->name,
                       format->cure ? "; " : "", format->cure ? format->cure : "");
}

static bool read_header(struct reader *reader)
{
    struct source *source = &reader->source;
    const struct format *format = reader->format = find_format(source);
    if (!format || !format->read_header)
        return format && refuse(source, format);
    source->summary->format = format->name;
    reader->state = allocate(1, format->state_size);
    return format->read_header(reader->state, source);
}

static void release_state(struct reader *reader)
{
    if (reader->state && reader->format->release)
        reader->format->release(reader->state);
    free(reader->state);
    reader->state = NULL;
}

static bool start_again(struct reader *reader)
{
    reader->source.channels = (struct channels){0};
    *reader->source.summary = (struct capture_summary){0};
    release_state(reader);
    return read_header(reader);
}

/* Maps point into the channels, so those of the first reading stay. */
static bool read_header_again(struct reader *reader)
{
    struct source *source = &reader->source;
    struct channels first = source->channels;
    bool ok = start_again(reader) && (channels_match(&first, &source->channels) ||
                                      source_fail(source, 0, "it changed while it was being read"));
    channels_free(&source->channels);
    source->channels = first;
    return ok;
}

bool reader_learn(struct reader *reader)
{
    struct source *source = &reader->source;
    if (source->learned || !reader->format->learn)
        return false;
    bool ok = (!reader->has_scanned || read_header_again(reader)) && reader->format->learn(reader->state);
    reader->has_scanned = false;
    if (ok) {
        channels_free(&source->channels);
        ok = start_again(reader);
    }
    container_explain(source);
    reader->failed = !ok;
    return ok;
}

bool reader_open(struct reader *reader, FILE *file)
{
    struct source *source = &reader->source;
    source->input = input_new(file, source_unpacked_limit(source));
    bool ok = read_header(reader);
    container_explain(source);
    return ok && (!source->wants_lesson || reader_learn(reader));
}

bool reader_scan(struct reader *reader, const struct pin_map *map, struct sink *sink)
{
    struct source *source = &reader->source;
    bool ok = !reader->has_scanned || read_header_again(reader);
    reader->has_scanned = true;
    source_connect(source, sink, map->wired);
    ok = ok && reader->format->read_changes(reader->state, map);
    container_explain(source);
    source->sink = NULL;
    return ok;
}

void reader_close(struct reader *reader)
{
    release_state(reader);
    container_close(&reader->source);
    channels_free(&reader->source.channels);
    free(reader->source.learned);
    input_free(reader->source.input);
}
