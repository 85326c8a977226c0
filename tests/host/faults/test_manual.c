/* The manual explains everything that the programs can say, and the rules keep to their kind. */
#include <criterion/criterion.h>

#include "check/rule_list.h"
#include "support/command.h"

static void expect_row_for(const char *manual, const char *name)
{
    cr_expect(strstr(manual, text_of("\n| `%s` |", name)), "docs/rules.md has no row for `%s`", name);
}

Test(manual, every_limit_and_rule_has_a_row)
{
    const char *manual = read_file("docs/rules.md", NULL);
    for (enum parameter parameter = 0; parameter < PARAM_COUNT; parameter++)
        expect_row_for(manual, parameter_symbol(parameter));
    for (size_t i = 0; i < RULE_COUNT; i++) {
        if (!rules[i]->name)
            continue;
        cr_expect(rules[i]->meaning && rules[i]->cure, "%s", rules[i]->name);
        expect_row_for(manual, rules[i]->name);
    }
}

Test(manual, so_has_each_note_and_each_rule_of_a_program)
{
    const char *manual = read_file("docs/rules.md", NULL);
    const char *names =
        run_ok("grep -rhPzo '((checker_note|NOTE)\\(\\s*[^,;]+,|PROGRAM_RULE\\()\\s*\"\\K[^\"]+' sim | tr "
               "'\\0' ' '");
    expect_contains(names, "trap ");
    expect_contains(names, "clean ");
    for (size_t length; (length = strcspn(names, " ")); names += length + 1)
        expect_row_for(manual, text_of("%.*s", (int)length, names));
}

Test(manual, a_heuristic_is_never_an_error)
{
    static struct findings findings;
    const struct rule guess = {.name = "guess"}, fact = {.name = "fact", .certain = true};
    cr_expect_eq(rule_count(&guess, &findings, SEVERITY_ERROR, 0)->severity, SEVERITY_WARNING);
    cr_expect_eq(rule_count(&fact, &findings, SEVERITY_ERROR, 0)->severity, SEVERITY_ERROR);
}
