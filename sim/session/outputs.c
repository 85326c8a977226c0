#include "session/outputs.h"

#include <stdlib.h>
#include <string.h>

#include "report/safe_text.h"
#include "session/output_file.h"

FILE *session_terminal(const struct session *session)
{
    return session->stdout_owner ? stderr : stdout;
}

static void print_decoded(void *context, ps_t time, const char *words)
{
    const struct session *session = context;
    FILE *stream = session_terminal(session);
    if (!session->untimed)
        fprintf(stream, "%15s  ", format_moment(time).text);
    put_printable(stream, words);
    fputc('\n', stream);
}

void session_run_until(struct session *session, const struct checker *checker, ps_t time)
{
    if (!session->started)
        return;
    expectations_judge_before(&session->expectations, checker, time);
    if (session->filming)
        film_run_until(&session->film, checker, time);
}

static void before_change(void *context, const struct checker *checker, ps_t time)
{
    struct session *session = context;
    if (!session->started) {
        session->started = true;
        session->filming &= !session->untimed;
        expectations_start(&session->expectations, time);
        if (session->filming)
            film_start(&session->film, checker, time);
    }
    session_run_until(session, checker, time);
    film_note_change(&session->film, time);
}

static void after_update(void *context, ps_t time)
{
    struct session *session = context;
    film_note_update(&session->film, time);
}

struct run_options session_run_options(struct session *session)
{
    bool watches = session->filming || session_needs_times(session);
    return (struct run_options){
        .oscillator = session->oscillator,
        .address = session->address,
        .on_decode = session->decode ? print_decoded : NULL,
        .on_time = watches ? before_change : NULL,
        .on_update = watches ? after_update : NULL,
        .context = session,
    };
}

static bool adopt_result(struct session *session, const struct result *checked, struct error *error)
{
    const struct expectations *expectations = &session->expectations;
    size_t count = 0, most = checked->finding_count + expectations->count;
    struct finding *findings = reallocarray(session->findings, most + 1, sizeof *findings);
    if (!findings)
        return fail(error, "out of memory");
    session->findings = findings;

    /* An unexpected screen comes after its possible causes, and before what leaves no mark on the glass. */
    size_t place = 0;
    while (place < checked->finding_count && checked->findings[place].bearing != BEARING_MARGIN)
        findings[count++] = checked->findings[place++];
    for (size_t i = 0; i < expectations->count; i++)
        if (expectations->list[i].finding.count)
            findings[count++] = expectations->list[i].finding;
    while (place < checked->finding_count)
        findings[count++] = checked->findings[place++];
    for (size_t i = 0; i < count; i++)
        findings[i].waived = waivers_cover_finding(&session->waivers, &findings[i]);
    for (size_t i = 0; i < checked->row_count; i++) {
        session->rows[i] = checked->rows[i];
        session->rows[i].waived =
            checked->rows[i].status > ROW_PASS && waivers_cover_row(&session->waivers, &checked->rows[i]);
    }
    session->result = *checked;
    session->result.rows = session->rows;
    session->result.findings = findings;
    session->result.finding_count = count;
    return true;
}

bool session_gather(struct session *session, struct checker *checker, ps_t now, struct error *error)
{
    return adopt_result(session, checker_result(checker, now), error);
}

bool session_end(struct session *session, struct checker *checker, ps_t end, struct error *error)
{
    checker_finish(checker, end);
    session_run_until(session, checker, end);
    const struct result *checked = checker_result(checker, end);
    expectations_end(&session->expectations, &checked->glass, end);
    if (session->filming)
        film_end(&session->film, &checked->glass, end);
    return adopt_result(session, checked, error);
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

static void add_failure(struct error *all, const struct error *one)
{
    fail(all, "%s%s%s", all->message, *all->message ? "\n" : "", one->message);
}

struct report session_report(const struct session *session, const char *input)
{
    return (struct report){
        .result = &session->result,
        .program = session->program->name,
        .input = input,
        .strict = session->strict,
        .brief = !session->verbose,
        .strip = &session->film.strip,
        .stack = session->stack,
    };
}

/* The text is last, since its reader may have left. */
enum exit_status session_write(struct session *session, const char *input, FILE *text, struct error *error)
{
    const struct report report = session_report(session, input);
    const struct {
        const char *path;
        bool (*write)(const struct report *, FILE *);
    } outputs[] = {
        {session->json_path, report_json},
        {session->junit_path, report_junit},
        {session->html_path, report_html},
        {session->png_path, report_png},
    };

    struct error failure;
    *error->message = '\0';
    if (!film_close(&session->film, &failure))
        add_failure(error, &failure);
    for (size_t i = 0; i < COUNT_OF(outputs); i++)
        if (outputs[i].path && !write_report(&report, outputs[i].write, outputs[i].path, &failure))
            add_failure(error, &failure);
    if (text) {
        if (session->decode)
            fputc('\n', text);
        report_text(&report, text);
        if (text == stdout && !output_close(stdout, "-", &failure))
            add_failure(error, &failure);
    }
    return *error->message                               ? EXIT_UNUSABLE
           : result_passes(report.result, report.strict) ? EXIT_CLEAN
                                                         : EXIT_FINDINGS;
}
