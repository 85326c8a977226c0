/* Each save goes into fresh pages after the newest record, round and round the area. The sector that holds
 * the newest is never erased, and a record counts only if its CRC is right. */
#include "storage/records.h"

#include <string.h>

#include "storage/spi_flash.h"

enum {
    AREA = 0xff0000,
    PAGES = 256,
    SECTOR_PAGES = SPI_FLASH_SECTOR_BYTES / SPI_FLASH_PAGE_BYTES,
    MAGIC = 0x54534c49, /* "ILST" */
    VERSION = 1,
    MOST_SCANS = 6,
    MOST_WRITES = 3, /* each reaches one sector further at most, so never round to the newest */
};

_Static_assert(offsetof(struct records, data) == offsetof(struct records, header) + 16, "written as one");

static uint32_t address_of(uint32_t serial)
{
    return AREA + serial % PAGES * SPI_FLASH_PAGE_BYTES;
}

static uint32_t pages_for(size_t size)
{
    return (uint32_t)(sizeof(struct record_header) + size + SPI_FLASH_PAGE_BYTES - 1) / SPI_FLASH_PAGE_BYTES;
}

static uint32_t crc_add(uint32_t crc, const uint8_t *bytes, size_t count)
{
#define BIT(c)    ((c) >> 1 ^ ((c) & 1 ? 0xedb88320 : 0))
#define NIBBLE(n) BIT(BIT(BIT(BIT((uint32_t)(n)))))
#define FOUR(n)   NIBBLE(n), NIBBLE(n + 1), NIBBLE(n + 2), NIBBLE(n + 3)
    static const uint32_t table[16] = {FOUR(0), FOUR(4), FOUR(8), FOUR(12)};
    while (count--) {
        crc ^= *bytes++;
        crc = crc >> 4 ^ table[crc & 15];
        crc = crc >> 4 ^ table[crc & 15];
    }
    return crc;
}

static uint32_t crc_of(const struct records *records)
{
    uint32_t crc = crc_add(~0u, (const uint8_t *)&records->header, offsetof(struct record_header, crc));
    return ~crc_add(crc, records->data, records->header.size);
}

/* Reads the record that starts in this page, if it is whole and its serial is at least `least`. */
static bool read_record(struct records *records, uint32_t page, uint32_t least)
{
    struct record_header *header = &records->header;
    spi_flash_read(address_of(page), &header->magic, sizeof header->magic);
    if (header->magic != MAGIC)
        return false;
    spi_flash_read(address_of(page), header, sizeof *header);
    if (header->serial < least || header->serial % PAGES != page || header->size > STORAGE_MAX_BYTES)
        return false;
    spi_flash_read(address_of(page) + sizeof *header, records->data, header->size);
    return header->crc == crc_of(records);
}

static bool same_header(const struct record_header *a, const struct record_header *b)
{
    return memcmp(a, b, sizeof *a) == 0;
}

static bool read_back(struct records *records, const struct record_header *header)
{
    return header->magic && read_record(records, header->serial % PAGES, 0) &&
           same_header(&records->header, header);
}

/* Backwards, as then few records are newer than all before them, and only those are read whole. */
static struct record_header scan(struct records *records)
{
    struct record_header newest = {0};
    for (uint32_t page = PAGES; page--;)
        if (read_record(records, page, newest.serial))
            newest = records->header;
    return newest;
}

/* Leaves the newest record's data in place. The USB chip shares the flash's lines and can spoil a read, so it
 * takes two scans that agree. False if the flash does not answer, or no two do. */
static bool find_newest(struct records *records)
{
    if (!spi_flash_wake())
        return false;
    if (read_back(records, &records->newest))
        return true;
    struct record_header last = scan(records);
    for (int scans = 1; scans < MOST_SCANS && spi_flash_wait(); scans++) {
        struct record_header found = scan(records);
        if (same_header(&found, &last) && (!found.magic || read_back(records, &found))) {
            records->newest = found;
            return true;
        }
        last = found;
    }
    return false;
}

size_t records_load(struct records *records, void *data, size_t capacity)
{
    if (!find_newest(records) || records->newest.version != VERSION)
        return 0;
    size_t size = records->newest.size;
    if (size && capacity)
        memcpy(data, records->data, size < capacity ? size : capacity);
    return size;
}

static bool is_blank(struct records *records, uint32_t serial, size_t size)
{
    size += sizeof records->header;
    uint8_t *bytes = (uint8_t *)records + offsetof(struct records, header);
    spi_flash_read(address_of(serial), bytes, size);
    while (size && bytes[size - 1] == 0xff)
        size--;
    return !size;
}

/* The first place from `serial` on that is blank, or begins a sector. No record spans two sectors. */
static uint32_t find_room(struct records *records, uint32_t serial, size_t size)
{
    while (serial % SECTOR_PAGES &&
           (serial % SECTOR_PAGES + pages_for(size) > SECTOR_PAGES || !is_blank(records, serial, size)))
        serial++;
    return serial;
}

static bool write_record(struct records *records, uint32_t serial, const void *data, size_t size)
{
    /* Even if it looks blank: an erasing that was cut short may have left it only just so. */
    if (serial % SECTOR_PAGES == 0 && !spi_flash_erase(address_of(serial)))
        return false;
    if (size)
        memcpy(records->data, data, size);
    records->header = (struct record_header){MAGIC, VERSION, (uint16_t)size, serial, 0};
    records->header.crc = crc_of(records);
    struct record_header written = records->header;
    if (!spi_flash_write(address_of(serial), (uint8_t *)records + offsetof(struct records, header),
                         sizeof written + size) ||
        !read_back(records, &written))
        return false;
    records->newest = written;
    return true;
}

bool records_save(struct records *records, const void *data, size_t size)
{
    const struct record_header *newest = &records->newest;
    if (size > STORAGE_MAX_BYTES || (size && !data) || !find_newest(records))
        return false;
    if (newest->magic && newest->version != VERSION) {
        if (size)
            return false;
    } else if (size == newest->size && (!size || memcmp(data, records->data, size) == 0)) {
        return true;
    }

    uint32_t serial = newest->magic ? newest->serial + pages_for(newest->size) : 0;
    for (int writes = 0; writes < MOST_WRITES && spi_flash_wait(); writes++, serial += pages_for(size)) {
        serial = find_room(records, serial, size);
        if (write_record(records, serial, data, size))
            return true;
    }
    records->newest.magic = 0; /* one of those may be whole after all */
    return false;
}
