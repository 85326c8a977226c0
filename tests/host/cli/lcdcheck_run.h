/* lcdcheck_run.h: running lcdcheck, and looking into its JSON report. */
#ifndef CLI_LCDCHECK_RUN_H
#define CLI_LCDCHECK_RUN_H
#include <criterion/criterion.h>

#include "support/simulate.h"

#define LCDCHECK "build/sanitized/lcdcheck"

static inline const char *screen_of(json_t *report)
{
    const json_t *rows = json_object_get(report, "screen");
    const char *screen = "";
    for (size_t i = 0; i < json_array_size(rows); i++) {
        screen = text_of("%s%s%s", screen, i ? "|" : "", screen_row(report, i));
    }
    return screen;
}

/* "error:busy warning:init-wait " */
static inline const char *findings_of(const json_t *report)
{
    const json_t *findings = json_object_get(report, "findings");
    const char *list = "";
    for (size_t i = 0; i < json_array_size(findings); i++)
        list = text_of("%s%s:%s ", list,
                       json_string_value(json_object_get(json_array_get(findings, i), "severity")),
                       json_string_value(json_object_get(json_array_get(findings, i), "rule")));
    return list;
}

static inline json_t *lcdcheck_report(int status, const char *arguments)
{
    return report_of(status, text_of(LCDCHECK " %s", arguments));
}

#define expect_text(actual, wanted) cr_expect_str_eq(actual, wanted, "got \"%s\", not \"%s\"", actual, wanted)
#endif
