/* lz4.h: one block of LZ4. This is all that the readers use of liblz4. */
#ifndef CAPTURE_FORMATS_PACKING_LZ4_H
#define CAPTURE_FORMATS_PACKING_LZ4_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* False unless it gives just `size` bytes. Both sizes are under 2 GiB. */
bool lz4_unpack(const uint8_t *packed, size_t packed_size, uint8_t *bytes, size_t size);
#endif
