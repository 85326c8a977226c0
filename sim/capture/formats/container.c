#include "capture/formats/container.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "capture/formats/packing/archive.h"
#include "capture/formats/packing/deflate.h"
#include "capture/formats/text_window.h"

struct gzip {
    struct inflation inflation;
    char head[HEAD_SIZE];
};

enum { NOT_GZIP = -1, FST_WRAPPER_BYTES = 17 };

static bool read_head(struct source *source)
{
    source->head_size = fread(source->head, 1, HEAD_SIZE, source->file);
    return !ferror(source->file) || source_fail(source, 0, "cannot read it: %s", strerror(errno));
}

/* GHDL packs a whole FST with gzip, behind a tag and two sizes. */
static int find_gzip(const struct source *source)
{
    int start = source_starts_with(source, "\xfe\0", 2) ? FST_WRAPPER_BYTES : 0;
    bool found = source->head_size >= (size_t)start + 2 && memcmp(source->head + start, "\x1f\x8b", 2) == 0;
    return found ? start : NOT_GZIP;
}

bool container_open_bytes(struct source *source)
{
    container_close(source);
    if (!(source->file = input_from_start(source->input)))
        return source_fail(source, 0, "cannot read it a second time (%s); give a file in place of the pipe",
                           strerror(errno));
    if (!read_head(source))
        return false;
    int start = find_gzip(source);
    if (start == NOT_GZIP)
        return true;
    struct gzip *gzip = source->gzip = allocate(1, sizeof *gzip);
    memcpy(gzip->head, source->head, source->head_size);
    gzip->inflation = (struct inflation){.head = gzip->head + start,
                                         .head_size = source->head_size - (size_t)start,
                                         .packed = source->file,
                                         .many_members = true,
                                         .most = source_unpacked_limit(source),
                                         .limits_ratio = !source->options->max_unpacked};
    source->file = inflation_open(&gzip->inflation);
    return read_head(source);
}

bool container_open_text(struct source *source)
{
    source->text = window_new(source, source->head, source->head_size);
    window_extend(source->text);
    return !source->text->failed;
}

void container_close(struct source *source)
{
    archive_close(source);
    window_free(source->text);
    source->text = NULL;
    if (source->gzip)
        fclose(source->file);
    free(source->gzip);
    source->gzip = NULL;
}

void container_explain(struct source *source)
{
    if (!source->gzip)
        return;
    const struct inflation *inflation = &source->gzip->inflation;
    if (inflation->state == INFLATION_DAMAGED)
        source_fail(source, 0, "the gzip data is damaged: expected it to unpack, and to match its checksum");
    else if (inflation->state == INFLATION_TOO_LARGE && inflation->size > inflation->most)
        source_is_too_large(source);
    else if (inflation->state == INFLATION_TOO_LARGE)
        source_fail(source, 0, "it unpacks to more than %d MB and %d times its size" RAISE_LIMIT,
                    FREELY_UNPACKED_MB, MOST_UNPACKED_RATIO);
    else if (inflation->state == INFLATION_CUT && !inflation->size)
        source_fail(source, 0, "the gzip data is cut short: expected a capture inside");
    else if (inflation->state == INFLATION_CUT && source->text && !source->summary->cut_line)
        source->summary->cut_line = source->text->line;
}
