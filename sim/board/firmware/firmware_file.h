/* firmware_file.h: firmware on disk, as an ELF or as a flash image. docs/flash.md specifies the latter. */
#ifndef BOARD_FIRMWARE_FIRMWARE_FILE_H
#define BOARD_FIRMWARE_FIRMWARE_FILE_H
#include <stdint.h>

#include "base/error.h"

struct blob {
    uint8_t *bytes; /* for the owner to free */
    size_t size;
};

enum { WIRING_BYTES = 48, MAX_ELF_BYTES = 64 << 20 };

struct firmware {
    struct blob contents;      /* of the RAM for an ELF, and of the flash for an image */
    char wiring[WIRING_BYTES]; /* what it was built for, such as "bc2004b-8r"; may be empty */
    uint32_t data_end;         /* of an ELF's zeroed data, from the start of the RAM */
};

bool blob_read(const char *path, size_t max_bytes, struct blob *blob, struct error *error);

bool elf_load(const char *path, struct firmware *firmware, struct error *error);

/* Does not judge the image: that is the boot ROM's job. */
bool image_load(const char *path, struct firmware *image, struct error *error);
bool image_has_bitstream(const struct blob *image);

bool image_build(const struct blob *bitstream, const struct firmware *elf, struct blob *image,
                 struct error *error);
#endif
