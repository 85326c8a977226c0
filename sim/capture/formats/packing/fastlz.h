/* fastlz.h: one block of FastLZ, for which Debian has no library. */
#ifndef CAPTURE_FORMATS_PACKING_FASTLZ_H
#define CAPTURE_FORMATS_PACKING_FASTLZ_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* False unless it gives just `size` bytes. */
bool fastlz_unpack(const uint8_t *packed, size_t packed_size, uint8_t *bytes, size_t size);
#endif
