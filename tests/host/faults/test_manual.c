/* The manual explains everything that the programs can say. */
#include <criterion/criterion.h>

#include "check/rules.h"
#include "spec/timing_table.h"
#include "support/command.h"

static void expect_row_for(const char *manual, const char *name)
{
    cr_expect(strstr(manual, text_of("\n| `%s`", name)) || strstr(manual, text_of("`, `%s` |", name)),
              "docs/rules.md has no row for `%s`", name);
}

Test(manual, every_rule_and_note_has_a_row)
{
    const char *manual = read_file("docs/rules.md", NULL);
    for (enum parameter parameter = 0; parameter < PARAM_COUNT; parameter++)
        expect_row_for(manual, parameter_symbol(parameter));
    for (size_t i = 0; i < RULE_COUNT; i++)
        expect_row_for(manual, rule_names[i]);
    for (size_t i = 0; i < TOPIC_COUNT; i++)
        expect_row_for(manual, topic_names[i]);
}

Test(manual, so_has_each_that_a_program_adds)
{
    const char *manual = read_file("docs/rules.md", NULL);
    const char *names =
        run_ok("grep -rhPzo 'checker_(report|note)\\(\\s*[^,;]+,\\s*\"\\K[^\"]+' sim | tr '\\0' ' '");
    expect_contains(names, "trap ");
    for (size_t length; (length = strcspn(names, " ")); names += length + 1)
        expect_row_for(manual, text_of("%.*s", (int)length, names));
}
