#include "cli/common/common_outputs.h"

#include "cli/common/output_file.h"
#include "report/report.h"
#include "report/safe_text.h"

static FILE *terminal_stream(const struct common_options *common)
{
    return common->stdout_owner ? stderr : stdout;
}

static void print_decoded(void *context, ps_t time, const char *words)
{
    const struct common_options *common = context;
    FILE *stream = terminal_stream(common);
    if (!common->untimed)
        fprintf(stream, "%15s  ", format_moment(time).text);
    put_printable(stream, words);
    fputc('\n', stream);
}

struct run_options common_run_options(struct common_options *common)
{
    return (struct run_options){
        .oscillator = common->oscillator,
        .address = common->address,
        .on_decode = common->decode ? print_decoded : NULL,
        .context = common,
    };
}

static void compare_screen(const struct common_options *common, struct checker *checker, ps_t end)
{
    const struct glass *glass = &checker_result(checker, end)->glass;
    struct error difference;
    if (!expected_screen_matches(&common->expected, glass, &difference))
        checker_report(checker, &expect_rule, SEVERITY_ERROR, end, "The screen differs from %.200s: %s.%s",
                       common->expect_path, difference.message,
                       glass->visible ? "" : " Nothing shows at all.");
}

static bool write_report(const struct report *report, bool (*write)(const struct report *, FILE *),
                         const char *path, struct error *error)
{
    FILE *stream = output_open(path, error);
    if (!stream)
        return false;
    bool written = write(report, stream) || output_failed(path, error);
    return output_close(stream, path, error) && written;
}

enum exit_status common_finish(struct common_options *common, struct checker *checker, ps_t end,
                               const char *input)
{
    checker_finish(checker, end);
    if (common->expect_path)
        compare_screen(common, checker, end);
    struct report report = {
        .result = checker_result(checker, end),
        .program = common->program->name,
        .input = input,
        .strict = common->strict,
    };
    const struct {
        const char *path;
        bool (*write)(const struct report *, FILE *);
    } outputs[] = {
        {common->json_path, report_json},
        {common->junit_path, report_junit},
        {common->html_path, report_html},
        {common->png_path, report_png},
    };

    /* One output that fails does not cost the others. The text is last, since its reader may have left. */
    enum exit_status status = result_passes(report.result, report.strict) ? EXIT_CLEAN : EXIT_FINDINGS;
    struct error error;
    for (size_t i = 0; i < COUNT_OF(outputs); i++)
        if (outputs[i].path && !write_report(&report, outputs[i].write, outputs[i].path, &error))
            status = common_refuse(common->program, &error);

    if (common->decode)
        fputc('\n', terminal_stream(common));
    report_text(&report, terminal_stream(common));
    if (!common->stdout_owner && !output_close(stdout, "-", &error))
        status = common_refuse(common->program, &error);
    return status;
}
