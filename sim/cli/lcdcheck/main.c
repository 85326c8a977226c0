/* main.c: from a capture of an LCD's bus to its screen and a verdict. */
#include "cli/common/command_line.h"
#include "cli/lcdcheck/input.h"

static void tell_time_base(void *context, const struct capture_summary *summary)
{
    struct session *common = context;
    common->untimed = summary->time_base == TIME_UNKNOWN;
}

int main(int argc, char **argv)
{
    static struct lcdcheck_options options = {.check.on_begin = tell_time_base,
                                              .common.choose_panel = lcdcheck_choose_panel};
    struct error error;
    bool opened = lcdcheck_parse(&options, argc, argv, &error) && lcdcheck_open(&options, &error);
    struct checker *checker =
        opened ? check_capture(&options.check, options.file, options.name, &error) : NULL;
    if (options.file)
        fclose(options.file);
    enum exit_status status =
        checker ? common_finish(&options.common, checker, options.check.summary.end, options.name)
                : common_refuse(&lcdcheck_program, &error);
    checker_free(checker);
    session_free(&options.common);
    return (int)status;
}
