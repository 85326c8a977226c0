#include "capture/formats/formats.h"

#include <errno.h>
#include <string.h>

#include "capture/formats/archive.h"
#include "capture/formats/text_window.h"

/* Of those in one container the first that matches wins. csv takes any text, so it comes last. */
#define FORMATS(X)                                                                                           \
    X(vcd)                                                                                                   \
    X(sigrok)                                                                                                \
    X(dsview)                                                                                                \
    X(saleae_save)                                                                                           \
    X(excel)                                                                                                 \
    X(empty_zip)                                                                                             \
    X(fst)                                                                                                   \
    X(saleae_binary)                                                                                         \
    X(gzip)                                                                                                  \
    X(xz)                                                                                                    \
    X(zstd)                                                                                                  \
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
    source->head_size = fread(source->head, 1, HEAD_SIZE, source->file);
    if (ferror(source->file)) {
        source_fail(source, 0, "cannot read it: %s", strerror(errno));
        return NULL;
    }
    const struct format *format = first_match(source, IN_BYTES, NULL);
    if (format)
        return format;
    if (is_archive(source))
        return archive_open(source) ? first_match(source, IN_ZIP, &other_zip) : NULL;
    source->text = window_new(source, source->head, source->head_size);
    window_extend(source->text);
    return source->text->failed ? NULL : first_match(source, IN_TEXT, &no_text);
}

/* "a VCD, a sigrok .sr or a CSV" */
static void list_formats(char *list, size_t size)
{
    const char *names[COUNT_OF(formats)];
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (formats[i]->listed_as)
            names[count++] = formats[i]->listed_as;
    for (size_t i = 0, length = 0; i < count && length < size; i++) {
        const char *joint = i == 0 ? "" : i + 1 < count ? ", " : " or ";
        length += (size_t)snprintf(list + length, size - length, "%s%s", joint, names[i]);
    }
}

static void refuse(const struct source *source, const struct format *format)
{
    char expected[256] = "a sigrok session with a 'metadata' member";
    if (!source->archive)
        list_formats(expected, sizeof expected);
    source_fail(source, 0, "expected %s, but this is %s%s%s", expected, format->name,
                format->cure ? "; " : "", format->cure ? format->cure : "");
}

const struct format *format_recognise(struct source *source)
{
    const struct format *format = find_format(source);
    if (!format || format->read_header)
        return format;
    refuse(source, format);
    return NULL;
}

void container_close(struct source *source)
{
    archive_close(source);
    window_free(source->text);
}
