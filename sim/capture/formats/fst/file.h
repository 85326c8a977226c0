/* file.h: the parts of an FST file, fetched and unpacked within bounds.
 *
 * GTKWave's own reader is not used. It keeps 12 bytes for each time in a block, which for a third of a second
 * of a 50 MHz clock is over 200 MB, and it ends the program or crashes on a damaged file. */
#ifndef CAPTURE_FORMATS_FST_FILE_H
#define CAPTURE_FORMATS_FST_FILE_H
#include "capture/formats/source.h"

enum { MAX_FST_HELD_MIB = 96 };

struct fst_file {
    struct source *source;
    FILE *file;
    uint64_t size;
    uint64_t unpacked; /* so far */
    uint64_t held;     /* in memory now */
};

/* A place in the file. Reading past `end` gives zeros, and sets `overrun`. */
struct extent {
    uint64_t at, end;
    bool overrun;
};

/* The same in memory. */
struct bytes {
    uint8_t *start;
    size_t at, size;
    bool overrun;
};

enum packing { STORED, DEFLATE, LZ4, FASTLZ };

/* Sets the error. */
bool fst_is_damaged(const struct fst_file *fst, const char *part);

/* Counts bytes against the limit on what a file unpacks to. */
bool fst_spend(struct fst_file *fst, uint64_t size);

/* A big-endian number of up to eight bytes. */
uint64_t fst_fixed(const struct fst_file *fst, struct extent *extent, int size);
uint64_t fst_varint(const struct fst_file *fst, struct extent *extent);

/* Takes so many bytes off the start, or off the end. */
struct extent extent_take(struct extent *extent, uint64_t size);
struct extent extent_take_last(struct extent *extent, uint64_t size);

/* Gives the `size` bytes that an extent unpacks to. They are to be dropped, also after a failure. */
bool fst_load(struct fst_file *fst, struct extent extent, enum packing packing, uint64_t size,
              struct bytes *bytes, const char *part);

/* The same for LZ4 or FastLZ in memory, from its `at` on. The result takes its place. */
bool fst_unpack(struct fst_file *fst, struct bytes *bytes, enum packing packing, uint64_t size,
                const char *part);
void fst_drop(struct fst_file *fst, struct bytes *bytes);

static inline uint8_t bytes_next(struct bytes *bytes)
{
    bytes->overrun |= bytes->at == bytes->size;
    return bytes->overrun ? 0 : bytes->start[bytes->at++];
}

/* Seven bits to a byte, the lowest first; the top bit says that more follow. */
static inline uint64_t bytes_varint(struct bytes *bytes)
{
    uint64_t value = 0;
    for (int shift = 0; shift < 64; shift += 7) {
        uint8_t byte = bytes_next(bytes);
        value |= (uint64_t)(byte & 0x7f) << shift;
        if (byte < 0x80)
            break;
    }
    return value;
}

/* Moves past so many bytes, and gives them; NULL if there are fewer. */
static inline const uint8_t *bytes_take(struct bytes *bytes, size_t size)
{
    bytes->overrun |= size > bytes->size - bytes->at;
    if (bytes->overrun)
        return NULL;
    bytes->at += size;
    return bytes->start + bytes->at - size;
}
#endif
