/* fuzz.h: what the libFuzzer targets share. */
#ifndef FUZZ_FUZZ_H
#define FUZZ_FUZZ_H
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "base/text_input.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static inline FILE *open_bytes(const uint8_t *bytes, size_t size)
{
    FILE *file = size ? fmemopen((void *)bytes, size, "rb") : fopen("/dev/null", "rb");
    if (!file)
        abort();
    return file;
}

static inline char *text_of_bytes(const uint8_t *bytes, size_t size, struct error *error)
{
    FILE *file = open_bytes(bytes, size);
    char *text = text_read_all(file, "input", TEXT_BLOCK_MAX, error);
    fclose(file);
    return text;
}

/* Every refusal starts with the file's name, which is "input" here. */
static inline void require_named_cause(const struct error *error)
{
    if (strncmp(error->message, "input:", strlen("input:")) != 0) {
        fprintf(stderr, "a refusal that names no file: %s\n", error->message);
        abort();
    }
}
#endif
