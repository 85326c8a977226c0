#include "host/faults/cases.h"

static bool findings_match(const char *found, const char *expected)
{
    const char *ellipsis = strstr(expected, "...");
    return ellipsis ? strncmp(found, expected, (size_t)(ellipsis - expected)) == 0
                    : strcmp(found, expected) == 0;
}

void expect_cases(const struct script_case *cases, size_t count)
{
    for (const struct script_case *test = cases; test < cases + count; test++) {
        const struct result *result = check_script(test->panel, test->bus, test->script);
        const char *said = all_messages(result), *screen = screen_text(&result->glass);
        cr_expect(findings_match(finding_names(result), test->findings), "%s\nexpected \"%s\", but:\n%s",
                  test->script, test->findings, said);
        cr_expect(!test->words || strstr(said, test->words), "%s\n\"%s\" is not in:\n%s", test->script,
                  test->words, said);
        cr_expect(!test->screen || strcmp(screen, test->screen) == 0, "%s\nshows \"%s\"", test->script,
                  screen);
    }
}
