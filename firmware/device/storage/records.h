/* records.h: the log of records in the flash's data area. docs/flash.md is the specification. */
#ifndef STORAGE_RECORDS_H
#define STORAGE_RECORDS_H
#include <stdint.h>

#include "storage.h"

/* As in the flash, on a little-endian CPU. Every version keeps this header. */
struct record_header {
    uint32_t magic;
    uint16_t version, size;
    uint32_t serial; /* counts pages from the first save on, so it also says where the record lies */
    uint32_t crc;
};

/* All zeros after a reset. */
struct records {
    struct record_header newest; /* the last that was seen; no magic if there was none */
    struct record_header header; /* with `data`, one record on its way */
    uint8_t data[STORAGE_MAX_BYTES];
};

bool records_save(struct records *records, const void *data, size_t size);
size_t records_load(struct records *records, void *data, size_t capacity);
#endif
