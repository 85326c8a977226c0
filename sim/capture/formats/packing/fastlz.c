/* Each instruction's top three bits give a match's length, or 0 for literal bytes. The first instruction is
 * always literal, and has the format's level there. Level 2 adds longer and further matches. */
#include "capture/formats/packing/fastlz.h"

enum { LONG_MATCH = 7, FAR_MATCH = 8191 };

struct packed {
    const uint8_t *bytes;
    size_t at, size; /* `at` passes `size` if the bytes run out */
};

static size_t next(struct packed *packed)
{
    return packed->at++ < packed->size ? packed->bytes[packed->at - 1] : 0;
}

/* Gives the length. */
static size_t read_match(struct packed *packed, size_t instruction, bool level_2, size_t *distance)
{
    size_t length = instruction >> 5;
    for (bool goes_on = length == LONG_MATCH; goes_on;) {
        size_t more = next(packed);
        length += more;
        goes_on = level_2 && more == UINT8_MAX;
    }
    *distance = (instruction & 31) << 8 | next(packed);
    if (level_2 && *distance == FAR_MATCH) {
        *distance += next(packed) << 8;
        *distance += next(packed);
    }
    ++*distance;
    return length + 2;
}

bool fastlz_unpack(const uint8_t *packed_bytes, size_t packed_size, uint8_t *bytes, size_t size)
{
    struct packed packed = {packed_bytes, 0, packed_size};
    size_t first = next(&packed), done = 0;
    for (size_t instruction = first & 31; done < size; instruction = done < size ? next(&packed) : 0) {
        size_t distance = 0;
        size_t length =
            instruction < 32 ? instruction + 1 : read_match(&packed, instruction, first >> 5, &distance);
        if (length > size - done || distance > done || packed.at > packed_size)
            return false;
        for (; length > 0; length--, done++)
            bytes[done] = distance ? bytes[done - distance] : (uint8_t)next(&packed);
    }
    return packed.at == packed_size;
}
