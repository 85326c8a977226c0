#include "capture/formats/packing/lz4.h"

#include <lz4.h>

bool lz4_unpack(const uint8_t *packed, size_t packed_size, uint8_t *bytes, size_t size)
{
    return LZ4_decompress_safe((const char *)packed, (char *)bytes, (int)packed_size, (int)size) == (int)size;
}
