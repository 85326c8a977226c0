#include "capture/formats/fst/file.h"

#include <stdlib.h>

#include "capture/formats/packing/deflate.h"
#include "capture/formats/packing/fastlz.h"
#include "capture/formats/packing/lz4.h"

enum { LONGEST_VARINT = 10 };

bool fst_is_damaged(const struct fst_file *fst, const char *part)
{
    return source_fail(fst->source, 0, "expected an intact FST dump, but it is damaged in its %s", part);
}

bool fst_spend(struct fst_file *fst, uint64_t size)
{
    if (size > (uint64_t)source_unpacked_limit(fst->source) - fst->unpacked)
        return source_is_too_large(fst->source);
    fst->unpacked += size;
    return true;
}

static bool read_at(const struct fst_file *fst, uint64_t at, void *bytes, size_t size)
{
    return fseeko(fst->file, (off_t)at, SEEK_SET) == 0 && fread(bytes, 1, size, fst->file) == size;
}

struct extent extent_take(struct extent *extent, uint64_t size)
{
    extent->overrun |= size > extent->end - extent->at;
    if (extent->overrun)
        return (struct extent){.overrun = true};
    extent->at += size;
    return (struct extent){extent->at - size, extent->at, false};
}

struct extent extent_take_last(struct extent *extent, uint64_t size)
{
    extent->overrun |= size > extent->end - extent->at;
    if (extent->overrun)
        return (struct extent){.overrun = true};
    extent->end -= size;
    return (struct extent){extent->end, extent->end + size, false};
}

uint64_t fst_fixed(const struct fst_file *fst, struct extent *extent, int size)
{
    uint8_t bytes[8];
    struct extent field = extent_take(extent, (uint64_t)size);
    extent->overrun = field.overrun || !read_at(fst, field.at, bytes, (size_t)size);
    uint64_t value = 0;
    for (int i = 0; i < size && !extent->overrun; i++)
        value = value << 8 | bytes[i];
    return value;
}

uint64_t fst_varint(const struct fst_file *fst, struct extent *extent)
{
    uint8_t field[LONGEST_VARINT];
    uint64_t left = extent->end - extent->at;
    struct bytes bytes = {.start = field, .size = left < sizeof field ? (size_t)left : sizeof field};
    bytes.overrun = !read_at(fst, extent->at, field, bytes.size);
    uint64_t value = bytes_varint(&bytes);
    extent->at += bytes.at;
    extent->overrun |= bytes.overrun;
    return value;
}

static bool reserve(struct fst_file *fst, uint64_t size, struct bytes *bytes)
{
    *bytes = (struct bytes){0};
    if (size > ((uint64_t)MAX_FST_HELD_MIB << 20) - fst->held)
        return source_fail(
            fst->source, 0,
            "a part of the FST dump is damaged or too large: expected at most %d MiB; convert it with "
            "fst2vcd, or dump fewer signals",
            MAX_FST_HELD_MIB);
    if (!fst_spend(fst, size))
        return false;
    fst->held += size;
    *bytes = (struct bytes){.start = allocate((size_t)size + 1, 1), .size = (size_t)size};
    return true;
}

void fst_drop(struct fst_file *fst, struct bytes *bytes)
{
    fst->held -= bytes->size;
    free(bytes->start);
    *bytes = (struct bytes){0};
}

static bool inflate_at(const struct fst_file *fst, uint64_t at, struct bytes *bytes)
{
    struct inflation inflation = {.packed = fst->file, .most = (int64_t)bytes->size};
    FILE *stream = inflation_open(&inflation);
    bool ok = fseeko(fst->file, (off_t)at, SEEK_SET) == 0 &&
              fread(bytes->start, 1, bytes->size, stream) == bytes->size && getc(stream) == EOF &&
              inflation.state == INFLATED;
    fclose(stream);
    return ok;
}

bool fst_unpack(struct fst_file *fst, struct bytes *bytes, enum packing packing, uint64_t size,
                const char *part)
{
    struct bytes packed = *bytes;
    bool ok = reserve(fst, size, bytes) &&
              ((packing == LZ4 ? lz4_unpack : fastlz_unpack)(
                   packed.start + packed.at, packed.size - packed.at, bytes->start, bytes->size) ||
               fst_is_damaged(fst, part));
    fst_drop(fst, &packed);
    return ok;
}

bool fst_load(struct fst_file *fst, struct extent extent, enum packing packing, uint64_t size,
              struct bytes *bytes, const char *part)
{
    *bytes = (struct bytes){0};
    if (extent.overrun)
        return fst_is_damaged(fst, part);
    if (!reserve(fst, packing == DEFLATE ? size : extent.end - extent.at, bytes))
        return false;
    if (!(packing == DEFLATE ? inflate_at(fst, extent.at, bytes)
                             : read_at(fst, extent.at, bytes->start, bytes->size)))
        return fst_is_damaged(fst, part);
    return packing == DEFLATE || packing == STORED || fst_unpack(fst, bytes, packing, size, part);
}
