#include "host/capture/reading.h"

#include <criterion/criterion.h>
#include <zip.h>

#include "support/command.h"

static void begin(void *context, const struct capture_summary *summary)
{
    const struct reading *reading = context;
    cr_assert(summary == &reading->summary && reading->count == 0);
}

static void record_one(struct reading *reading, const struct pin_change *change)
{
    cr_assert(reading->count == 0 || change->time >= reading->last.time);
    reading->last = *change;
    reading->digest = (reading->digest * 31 + (uint64_t)change->time) * 31 + change->levels +
                      ((uint64_t)change->unknown << 32);
    if (reading->count++ >= sizeof reading->changes / 40)
        return;
    char *end = reading->changes + strlen(reading->changes);
    end += sprintf(end, "%s%.15g:", reading->count > 1 ? " " : "", (double)change->time / 1000);
    for (int pin = PIN_COUNT - 1; pin >= 0; pin--)
        if (reading->summary.wired & PIN_BIT(pin))
            *end++ = change->unknown & PIN_BIT(pin) ? 'x' : change->levels & PIN_BIT(pin) ? '1' : '0';
}

static void record(void *context, const struct pin_change *changes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        record_one(context, &changes[i]);
}

static struct reading read_stream(FILE *file, struct capture_options options)
{
    struct reading reading = {0};
    struct capture_listener listener = {begin, record, &reading, NULL};
    reading.ok = capture_read(file, "FILE", &options, &listener, &reading.summary, &reading.error);
    return reading;
}

struct reading read_path(const char *path, struct capture_options options)
{
    FILE *file = fopen(path, "rb");
    cr_assert(file, "cannot open %s", path);
    struct reading reading = read_stream(file, options);
    fclose(file);
    return reading;
}

struct reading read_pipe(const char *command, struct capture_options options)
{
    FILE *pipe = popen(command, "r");
    cr_assert(pipe, "cannot run %s", command);
    struct reading reading = read_stream(pipe, options);
    pclose(pipe);
    return reading;
}

struct reading read_text(const char *text, struct capture_options options)
{
    return read_path(scratch_file("capture", text), options);
}

const char *write_zip(const struct member *members)
{
    const char *path = scratch_path("session");
    zip_t *zip = zip_open(path, ZIP_CREATE | ZIP_TRUNCATE, NULL);
    cr_assert(zip);
    for (; members->name; members++) {
        size_t size = members->size ? members->size : strlen(members->bytes);
        zip_int64_t index =
            zip_file_add(zip, members->name, zip_source_buffer(zip, members->bytes, size, 0), 0);
        cr_assert(index >= 0 && zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_DEFLATE, 1) == 0);
    }
    cr_assert(zip_close(zip) == 0);
    return path;
}
