/* main.c: from a capture of an LCD's bus to its screen and a verdict. */
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "cli/common/command_line.h"
#include "cli/lcdcheck/options.h"

static void tell_time_base(void *context, const struct capture_summary *summary)
{
    struct session *common = context;
    common->untimed = summary->time_base == TIME_UNKNOWN;
}

static FILE *open_capture(const char *path, struct error *error)
{
    if (strcmp(path, "-") != 0) {
        FILE *file = fopen(path, "rb");
        if (!file)
            fail(error, "%s: cannot open it: %s", path, strerror(errno));
        return file;
    }
    if (!isatty(STDIN_FILENO))
        return stdin;
    fail(error, "standard input is a terminal: expected a capture in a pipe or a file");
    return NULL;
}

int main(int argc, char **argv)
{
    static struct lcdcheck_options options = {.check.on_begin = tell_time_base};
    struct error error;
    FILE *file = lcdcheck_parse(&options, argc, argv, &error) ? open_capture(options.path, &error) : NULL;
    const char *name = file == stdin ? "standard input" : options.path;
    struct checker *checker = file ? check_capture(&options.check, file, name, &error) : NULL;
    if (file)
        fclose(file);
    enum exit_status status = checker
                                  ? common_finish(&options.common, checker, options.check.summary.end, name)
                                  : common_refuse(&lcdcheck_program, &error);
    checker_free(checker);
    session_free(&options.common);
    return (int)status;
}
