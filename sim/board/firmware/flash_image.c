#include <endian.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "board/firmware/firmware_file.h"
#include "board/parts/flash_chip.h"

enum { HEADER_AT = 0x20000, FORMAT_VERSION = 1, ERASE_BLOCK = 4096, MAX_FIRMWARE_BYTES = 124 * 1024 };
enum { MAGIC = 0, VERSION = 4, CRC = 8, LENGTH = 12, WIRING = 16, PAYLOAD = WIRING + WIRING_BYTES };

static const char magic[4] = {'I', 'L', 'C', 'D'};

bool image_load(const char *path, struct firmware *image, struct error *error)
{
    *image = (struct firmware){0};
    if (!blob_read(path, FLASH_CHIP_BYTES, &image->contents, error))
        return false;
    const struct blob *flash = &image->contents;
    if (flash->size >= 4 && memcmp(flash->bytes, "\177ELF", 4) == 0) {
        free(flash->bytes);
        image->contents.bytes = NULL;
        return fail(error, "%s: an ELF file, not a flash image (use --firmware, or `make image`)", path);
    }
    if (flash->size >= HEADER_AT + PAYLOAD &&
        memcmp(flash->bytes + HEADER_AT + MAGIC, magic, sizeof magic) == 0)
        memcpy(image->wiring, flash->bytes + HEADER_AT + WIRING, WIRING_BYTES - 1);
    return true;
}

bool image_has_bitstream(const struct blob *image)
{
    static const uint8_t sync_word[] = {0x7e, 0xaa, 0x99, 0x7e};
    for (size_t i = 0; i + sizeof sync_word <= image->size && i < HEADER_AT; i++)
        if (memcmp(image->bytes + i, sync_word, sizeof sync_word) == 0)
            return true;
    return false;
}

static void put_word(uint8_t *at, size_t value)
{
    uint32_t word = htole32((uint32_t)value);
    memcpy(at, &word, sizeof word);
}

bool image_build(const struct blob *bitstream, const struct firmware *elf, struct blob *image,
                 struct error *error)
{
    size_t length = elf->contents.size;
    if (bitstream->size > HEADER_AT || !image_has_bitstream(bitstream))
        return fail(error, "the bitstream is not one for an iCE40UP5K");
    if (length > MAX_FIRMWARE_BYTES)
        return fail(error, "the firmware has %zu bytes, and the boot ROM takes at most %d", length,
                    MAX_FIRMWARE_BYTES);

    image->size = (HEADER_AT + PAYLOAD + length + ERASE_BLOCK - 1) / ERASE_BLOCK * ERASE_BLOCK;
    image->bytes = memset(allocate(image->size, 1), 0xff, image->size);
    memcpy(image->bytes, bitstream->bytes, bitstream->size);

    uint8_t *header = image->bytes + HEADER_AT;
    memcpy(header + MAGIC, magic, sizeof magic);
    put_word(header + VERSION, FORMAT_VERSION);
    put_word(header + LENGTH, length);
    memcpy(header + WIRING, elf->wiring, WIRING_BYTES);
    memcpy(header + PAYLOAD, elf->contents.bytes, length);
    put_word(header + CRC, crc32(0, header + LENGTH, (uInt)(PAYLOAD - LENGTH + length)));
    return true;
}
