#include "capture/formats/packing/deflate.h"

#include <errno.h>
#include <stdlib.h>
#include <zlib.h>

#include "base/error.h"

enum { EITHER_HEADER = MAX_WBITS + 32, GZIP_FIRST_BYTE = 0x1f };

struct inflater {
    struct inflation *inflation;
    z_stream zlib;
    unsigned char packed[1 << 14];
};

static bool has_more(struct inflater *inflater)
{
    z_stream *zlib = &inflater->zlib;
    if (!zlib->avail_in) {
        zlib->next_in = inflater->packed;
        zlib->avail_in =
            (uInt)fread(inflater->packed, 1, sizeof inflater->packed, inflater->inflation->packed);
        inflater->inflation->packed_size += zlib->avail_in;
    }
    return zlib->avail_in > 0;
}

static enum inflation_state inflate_some(struct inflater *inflater)
{
    z_stream *zlib = &inflater->zlib;
    has_more(inflater);
    int outcome = inflate(zlib, Z_NO_FLUSH);
    if (outcome == Z_OK)
        return INFLATING;
    if (outcome != Z_STREAM_END)
        return outcome == Z_BUF_ERROR ? INFLATION_CUT : INFLATION_DAMAGED;
    bool another =
        inflater->inflation->many_members && has_more(inflater) && *zlib->next_in == GZIP_FIRST_BYTE;
    return another && inflateReset(zlib) == Z_OK ? INFLATING : INFLATED;
}

static bool is_too_large(const struct inflation *inflation)
{
    return inflation->size > inflation->most ||
           (inflation->limits_ratio && inflation->size > FREELY_UNPACKED_MB * INT64_C(1000000) &&
            inflation->size / MOST_UNPACKED_RATIO > inflation->packed_size);
}

static ssize_t read_bytes(void *context, char *bytes, size_t room)
{
    struct inflater *inflater = context;
    struct inflation *inflation = inflater->inflation;
    inflater->zlib.next_out = (Bytef *)bytes;
    inflater->zlib.avail_out = (uInt)room;
    while (inflater->zlib.avail_out && inflation->state == INFLATING)
        inflation->state = inflate_some(inflater);
    size_t size = room - inflater->zlib.avail_out;
    inflation->size += (int64_t)size;
    if (is_too_large(inflation))
        inflation->state = INFLATION_TOO_LARGE;
    if (inflation->state >= INFLATION_DAMAGED)
        errno = EILSEQ;
    return inflation->state >= INFLATION_DAMAGED || ferror(inflation->packed) ? -1 : (ssize_t)size;
}

static int close_stream(void *context)
{
    inflateEnd(&((struct inflater *)context)->zlib);
    free(context);
    return 0;
}

FILE *inflation_open(struct inflation *inflation)
{
    struct inflater *inflater = allocate(1, sizeof *inflater);
    inflater->inflation = inflation;
    inflater->zlib.next_in = (Bytef *)inflation->head;
    inflater->zlib.avail_in = (uInt)inflation->head_size;
    FILE *stream = NULL;
    if (inflateInit2(&inflater->zlib, EITHER_HEADER) == Z_OK)
        stream =
            fopencookie(inflater, "rb", (cookie_io_functions_t){.read = read_bytes, .close = close_stream});
    if (!stream) {
        perror("zlib");
        exit(EXIT_UNUSABLE);
    }
    return stream;
}
