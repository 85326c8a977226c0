#include "support/command.h"

#include <criterion/criterion.h>
#include <ftw.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#include "base/error.h"

static char scratch_folder[] = "/tmp/icelcd-test-XXXXXX";

/* Holding on to every allocation keeps it out of the leak report. */
static void *keep(void *memory)
{
    static void **kept;
    static size_t count;
    kept = reallocate(kept, count + 1, sizeof *kept);
    return kept[count++] = memory;
}

static const char *format_text(const char *format, va_list arguments)
{
    char *text = NULL;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    cr_assert_not_null(stream);
    vfprintf(stream, format, arguments);
    fclose(stream);
    return keep(text);
}

#define FORMAT_ARGUMENTS(text, format)                                                                       \
    va_list arguments;                                                                                       \
    va_start(arguments, format);                                                                             \
    const char *text = format_text(format, arguments);                                                       \
    va_end(arguments)

const char *text_of(const char *format, ...)
{
    FORMAT_ARGUMENTS(text, format);
    return text;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *position)
{
    (void)status, (void)type, (void)position;
    return remove(path);
}

static void remove_scratch_folder(void)
{
    nftw(scratch_folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

const char *scratch_path(const char *name)
{
    static bool created;
    if (!created) {
        cr_assert(mkdtemp(scratch_folder));
        atexit(remove_scratch_folder);
        created = true;
    }
    return text_of("%s/%s", scratch_folder, name);
}

const char *scratch_bytes(const char *name, const void *bytes, size_t size)
{
    const char *path = scratch_path(name);
    FILE *file = fopen(path, "wb");
    cr_assert_not_null(file, "cannot create %s", path);
    cr_assert_eq(fwrite(bytes, 1, size, file), size);
    cr_assert_eq(fclose(file), 0);
    return path;
}

const char *scratch_file(const char *name, const char *text)
{
    return scratch_bytes(name, text, strlen(text));
}

FILE *open_file(const char *path, const char *mode)
{
    FILE *file = fopen(path, mode);
    cr_assert_not_null(file, "cannot open %s", path);
    return file;
}

const char *read_file(const char *path, size_t *size)
{
    FILE *file = open_file(path, "rb");
    fseek(file, 0, SEEK_END);
    size_t length = (size_t)ftell(file);
    rewind(file);
    char *bytes = keep(allocate(length + 1, 1));
    cr_assert_eq(fread(bytes, 1, length, file), length);
    fclose(file);
    if (size)
        *size = length;
    return bytes;
}

json_t *parse_json(const char *text)
{
    json_error_t error;
    json_t *json = json_loads(text, JSON_ALLOW_NUL, &error);
    cr_assert_not_null(json, "not JSON (%s): %.300s", error.text, text);
    return keep(json);
}

struct outcome run(const char *format, ...)
{
    FORMAT_ARGUMENTS(command, format);
    const char *script = scratch_file(".command", command), *out = scratch_path(".out"),
               *err = scratch_path(".err");
    int status = system(text_of("timeout -k 5 500 bash %s </dev/null >%s 2>%s", script, out, err));
    return (struct outcome){
        .status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
        .out = read_file(out, NULL),
        .err = read_file(err, NULL),
    };
}

const char *run_ok(const char *format, ...)
{
    FORMAT_ARGUMENTS(command, format);
    struct outcome outcome = run("%s", command);
    cr_assert_eq(outcome.status, 0, "status %d from: %s\n%.3000s\n%.3000s", outcome.status, command,
                 outcome.out, outcome.err);
    return outcome.out;
}
