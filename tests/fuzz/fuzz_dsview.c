/* fuzz_dsview.c: any bytes as a DSView session: its header up to the first NUL, and then the blocks of two
 * probes. The zip around them is made here, since a checksum would stop nearly every mutation. */
#include <zip.h>

#include "capture/capture.h"
#include "fuzz/fuzz.h"

static void add_member(zip_t *zip, const char *name, const uint8_t *bytes, size_t size)
{
    zip_int64_t index = zip_file_add(zip, name, zip_source_buffer(zip, bytes, size, 0), 0);
    if (index < 0 || zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_STORE, 0) != 0)
        abort();
}

/* Gives the archive's size. */
static size_t make_zip(const uint8_t *bytes, size_t size, uint8_t *archive, size_t room)
{
    static const char *const blocks[] = {"L-0/0", "L-1/0", "L-0/1", "L-1/1"};
    zip_source_t *buffer = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_source_keep(buffer);
    zip_t *zip = zip_open_from_source(buffer, ZIP_TRUNCATE, NULL);
    size_t header = strnlen((const char *)bytes, size), part = (size - header) / COUNT_OF(blocks);
    add_member(zip, "header", bytes, header);
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        add_member(zip, blocks[i], bytes + header + i * part, part);
    if (zip_close(zip) != 0 || zip_source_open(buffer) != 0)
        abort();
    size = (size_t)zip_source_read(buffer, archive, room);
    zip_source_close(buffer);
    zip_source_free(buffer);
    return size;
}

static void begin(void *context UNUSED, const struct capture_summary *summary UNUSED)
{
}

static void require_order(void *context, const struct pin_change *changes, size_t count)
{
    ps_t *last = context;
    for (size_t i = 0; i < count; *last = changes[i++].time)
        if (changes[i].time < *last)
            abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static uint8_t archive[1 << 16];
    FILE *file = open_bytes(archive, make_zip(bytes, size, archive, sizeof archive));
    ps_t last = 0;
    struct capture_summary summary;
    struct error error = {""};
    if (!capture_read(file, "input", &(struct capture_options){0},
                      &(struct capture_listener){begin, require_order, &last, NULL}, &summary, &error))
        require_named_cause(&error);
    fclose(file);
    return 0;
}
