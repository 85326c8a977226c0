#include "host/capture/verdict.h"

#include <criterion/criterion.h>

#include "model/catalog.h"
#include "report/report.h"
#include "support/command.h"

enum { MOST_DECODED = 1000 };

static void add_words(void *context, ps_t time UNUSED, const char *words)
{
    struct judged *judged = context;
    if (strlen(judged->decoded) < MOST_DECODED)
        judged->decoded = text_of("%s%s%s", judged->decoded, *judged->decoded ? "; " : "", words);
}

static void watch(void *context UNUSED, const struct checker *checker UNUSED, ps_t time UNUSED)
{
}

static struct judged judge(const char *panel_name, const char *text, struct capture_options options,
                           bool watched)
{
    struct judged judged = {.decoded = ""};
    struct panel panel;
    cr_assert(panel_load(panel_name, &panel, &judged.error), "%s", judged.error.message);
    struct capture_check check = {.panel = &panel,
                                  .capture = options,
                                  .checker = {.oscillator = OSC_TYP,
                                              .on_decode = add_words,
                                              .on_time = watched ? watch : NULL,
                                              .context = &judged}};
    FILE *file = fmemopen((char *)text, strlen(text), "rb");
    struct checker *checker = check_capture(&check, file, "FILE", &judged.error);
    fclose(file);
    judged.summary = check.summary;
    if (!checker) {
        judged.decoded = text_of("%s", judged.error.message);
        return judged;
    }
    checker_finish(checker, check.summary.end);
    const char *path = scratch_path("report.json");
    FILE *json = open_file(path, "w");
    report_json(&(struct report){.result = checker_result(checker, check.summary.end),
                                 .program = "test",
                                 .input = "FILE"},
                json);
    fclose(json);
    checker_free(checker);
    judged.report = parse_json(read_file(path, NULL));
    return judged;
}

struct judged judge_text(const char *panel, const char *text, struct capture_options options)
{
    return judge(panel, text, options, false);
}

struct judged judge_step_by_step(const char *panel, const char *text, struct capture_options options)
{
    return judge(panel, text, options, true);
}

static json_t *row_named(struct judged judged, const char *rule)
{
    size_t i;
    json_t *row;
    cr_assert(judged.report, "%s", judged.error.message);
    json_array_foreach(json_object_get(judged.report, "timing"), i,
                       row) if (strcmp(json_string_value(json_object_get(row, "rule")), rule) ==
                                0) return row;
    cr_assert_fail("no row for %s", rule);
    return NULL;
}

const char *row_status(struct judged judged, const char *rule)
{
    return json_string_value(json_object_get(row_named(judged, rule), "status"));
}

double row_worst(struct judged judged, const char *rule)
{
    return json_number_value(json_object_get(row_named(judged, rule), "worst"));
}

const char *errors_of(struct judged judged)
{
    const char *rules = "";
    size_t i;
    json_t *finding;
    cr_assert(judged.report, "%s", judged.error.message);
    json_array_foreach(
        json_object_get(judged.report, "findings"), i,
        finding) if (strcmp(json_string_value(json_object_get(finding, "severity")), "error") == 0) rules =
        text_of("%s%s ", rules, json_string_value(json_object_get(finding, "rule")));
    return rules;
}
