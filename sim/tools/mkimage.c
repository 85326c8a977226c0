/* mkimage BITSTREAM ELF IMAGE: packs a bitstream and firmware as they lie in flash. */
#include <stdio.h>
#include <stdlib.h>

#include "board/firmware/firmware_file.h"
#include "board/parts/flash_chip.h"
#include "session/output_file.h"

static bool write_image(const char *path, const struct blob *image, struct error *error)
{
    FILE *file = output_open(path, error);
    if (!file)
        return false;
    fwrite(image->bytes, 1, image->size, file);
    return output_close(file, path, error);
}

int main(int argc, char **argv)
{
    struct error error = {"usage: mkimage BITSTREAM ELF IMAGE"};
    struct blob bitstream = {0}, image = {0};
    struct firmware elf = {0};
    bool made = argc == 4 && blob_read(argv[1], FLASH_CHIP_BYTES, &bitstream, &error) &&
                elf_load(argv[2], &elf, &error) && image_build(&bitstream, &elf, &image, &error) &&
                write_image(argv[3], &image, &error);
    if (!made)
        fprintf(stderr, "mkimage: %s\n", error.message);
    free(bitstream.bytes);
    free(elf.contents.bytes);
    free(image.bytes);
    return made ? EXIT_CLEAN : EXIT_UNUSABLE;
}
