#include "capture/formats/input.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "base/minmax.h"

enum { HELD_BYTES = 8 << 20 };

struct input {
    FILE *file;
    off_t start; /* negative for a pipe */

    FILE *replay; /* gives what was kept, and then goes on with the pipe */
    char *held;   /* the first HELD_BYTES of that */
    FILE *kept;
    int64_t kept_size, most_kept, position;
    int lost; /* the errno that ended the keeping, or 0 */
};

struct input *input_new(FILE *file, int64_t most_kept)
{
    struct input *input = allocate(1, sizeof *input);
    *input = (struct input){.file = file, .start = ftello(file), .most_kept = most_kept};
    return input;
}

void input_free(struct input *input)
{
    if (input->replay)
        fclose(input->replay);
    if (input->kept)
        fclose(input->kept);
    free(input->held);
    free(input);
}

static void keep(struct input *input, const char *bytes, size_t size)
{
    if (input->kept_size < HELD_BYTES) {
        input->held = input->held ? input->held : reallocate(NULL, HELD_BYTES, 1);
        memcpy(input->held + input->kept_size, bytes, size);
        input->kept_size += (int64_t)size;
        return;
    }
    errno = EFBIG;
    if ((int64_t)size <= input->most_kept - input->kept_size && (input->kept || (input->kept = tmpfile())) &&
        fseeko(input->kept, 0, SEEK_END) == 0 && fwrite(bytes, 1, size, input->kept) == size)
        input->kept_size += (int64_t)size;
    else
        input->lost = errno;
}

static ssize_t replay(void *context, char *bytes, size_t room)
{
    struct input *input = context;
    size_t size;
    if (input->position < HELD_BYTES)
        room = (size_t)smaller((int64_t)room, HELD_BYTES - input->position);
    if (input->position < input->kept_size) {
        size = (size_t)smaller((int64_t)room, input->kept_size - input->position);
        if (input->position < HELD_BYTES)
            memcpy(bytes, input->held + input->position, size);
        else if (fseeko(input->kept, input->position - HELD_BYTES, SEEK_SET) != 0 ||
                 !(size = fread(bytes, 1, size, input->kept)))
            return -1;
    } else {
        size = fread(bytes, 1, room, input->file);
        if (ferror(input->file))
            return -1;
        if (!input->lost)
            keep(input, bytes, size);
    }
    input->position += (int64_t)size;
    return (ssize_t)size;
}

FILE *input_from_start(struct input *input)
{
    if (input->start >= 0)
        return fseeko(input->file, input->start, SEEK_SET) == 0 ? input->file : NULL;
    if (input->lost) {
        errno = input->lost;
        return NULL;
    }
    if (input->replay)
        fclose(input->replay);
    input->position = 0;
    return input->replay = fopencookie(input, "rb", (cookie_io_functions_t){.read = replay});
}

void input_stop_keeping(struct input *input)
{
    input->lost = ESPIPE;
}

FILE *store_stream(const void *head, size_t head_size, FILE *rest, int64_t most)
{
    char block[1 << 16];
    FILE *copy = tmpfile();
    bool ok = copy && fwrite(head, 1, head_size, copy) == head_size;
    int64_t room = most - (int64_t)head_size;
    for (size_t size; ok && (size = fread(block, 1, sizeof block, rest));) {
        errno = EFBIG;
        ok = (room -= (int64_t)size) >= 0 && fwrite(block, 1, size, copy) == size;
    }
    if (ok && !ferror(rest) && fflush(copy) == 0 && fseeko(copy, 0, SEEK_SET) == 0)
        return copy;
    if (copy)
        fclose(copy);
    return NULL;
}
