#include "support/simulate.h"

#include <criterion/criterion.h>
#include <string.h>

const char *lcdsim_command(const char *wiring, const char *app)
{
    int length = (int)strcspn(wiring, "-");
    const char *size = strchr(wiring + length, 'x') ? text_of(" --size %s", wiring + length + 1) : "";
    return text_of("build/bin/lcdsim --panel %.*s%s --firmware build/firmware/%s/%s.elf", length, wiring,
                   size, wiring, app);
}

json_t *report_of(int status, const char *command)
{
    struct outcome outcome = run("%s --json -", command);
    cr_assert_eq(outcome.status, status, "status %d from: %s\n%s", outcome.status, command, outcome.err);
    return parse_json(outcome.out);
}

const char *screen_row(json_t *report, size_t row)
{
    const char *text = json_string_value(json_array_get(json_object_get(report, "screen"), row));
    cr_assert_not_null(text, "the screen has no row %zu", row);
    int length = (int)strlen(text);
    while (length > 0 && text[length - 1] == ' ')
        length--;
    return text_of("%.*s", length, text);
}

static json_t *entry_with(json_t *report, const char *list, const char *key, const char *value)
{
    json_t *entries = json_object_get(report, list);
    for (size_t i = 0; i < json_array_size(entries); i++)
        if (strcmp(json_string_value(json_object_get(json_array_get(entries, i), key)), value) == 0)
            return json_array_get(entries, i);
    cr_assert_fail("no %s in %s: %s", value, list, json_dumps(entries, 0));
    return NULL;
}

json_t *timing_row(json_t *report, const char *rule)
{
    return entry_with(report, "timing", "rule", rule);
}

const char *finding_message(json_t *report, const char *rule)
{
    return json_string_value(json_object_get(entry_with(report, "findings", "rule", rule), "message"));
}

const char *note_message(json_t *report, const char *topic)
{
    return json_string_value(json_object_get(entry_with(report, "notes", "topic", topic), "message"));
}

void expect_no_findings(json_t *report)
{
    json_t *findings = json_object_get(report, "findings");
    cr_assert(json_is_array(findings));
    if (json_array_size(findings) > 0)
        cr_expect_fail("findings: %s", json_dumps(findings, 0));
}
