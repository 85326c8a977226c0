/* ruledoc.c: docs/rules.md, from its template on standard input. A line "@NAME" there stands for a table. */
#include <stdio.h>
#include <string.h>

#include "board/board_rules.h"
#include "check/rule_list.h"
#include "check/timing/limits.h"
#include "report/expected_screen.h"

static const char *const scope_names[] = {
    [SCOPE_ANY] = "any",
    [SCOPE_I2C] = "i2c",
    [SCOPE_PARALLEL] = "parallel",
    [SCOPE_SPI] = "spi",
    [SCOPE_EXECUTION] = "execution",
    [SCOPE_INSTRUCTIONS] = "instructions",
    [SCOPE_CHARACTERS] = "characters",
    [SCOPE_DOTS] = "dots",
    [SCOPE_PROGRAM] = "program",
};

static void print_limits(const struct limit_words *limit)
{
    puts("| Row | Measures | Cure |\n|---|---|---|");
    for (; limit->measures; limit++)
        printf("| `%s` | %s | %.*s |\n", parameter_symbol(limit->parameter), limit->measures,
               (int)strlen(limit->cure) - 1, limit->cure);
}

static void print_rule(const struct rule *rule)
{
    printf("| `%s` | %s | %s | %s |\n", rule->name, rule->certain ? "Certain" : "Heuristic", rule->meaning,
           rule->cure);
}

static void print_rules(enum scope scope)
{
    puts("| Rule | Kind | Says | Cure |\n|---|---|---|---|");
    for (int i = 0; i < RULE_COUNT; i++)
        if (rules[i]->name && rules[i]->scope == scope)
            print_rule(rules[i]);
    if (scope != SCOPE_PROGRAM)
        return;
    print_rule(&expect_rule);
    for (const struct rule *const *rule = board_rules; *rule; rule++)
        print_rule(*rule);
}

static void print_topics(const struct topic *topic)
{
    puts("| Topic | Says |\n|---|---|");
    for (; topic->name; topic++)
        printf("| `%s` | %s |\n", topic->name, topic->meaning);
}

static bool print_table(const char *kind, const char *name)
{
    if (strcmp(kind, "notes") == 0) {
        print_topics(strcmp(name, "board") == 0 ? board_topics : topics);
        return true;
    }
    for (enum bus_kind bus = 0; bus <= BUS_COUNT && strcmp(kind, "limits") == 0; bus++) {
        if (strcmp(name, bus < BUS_COUNT ? bus_type_of(bus)->name : "start-up") == 0) {
            print_limits(bus < BUS_COUNT ? bus_type_of(bus)->limits : start_up_limits);
            return true;
        }
    }
    for (enum scope scope = 0; scope < COUNT_OF(scope_names) && strcmp(kind, "rules") == 0; scope++) {
        if (strcmp(name, scope_names[scope]) == 0) {
            print_rules(scope);
            return true;
        }
    }
    return false;
}

int main(void)
{
    char line[1024], kind[32], name[32];
    while (fgets(line, sizeof line, stdin)) {
        if (*line != '@') {
            fputs(line, stdout);
        } else if (sscanf(line, "@%31s %31s", kind, name) != 2 || !print_table(kind, name)) {
            fprintf(stderr, "ruledoc: there is no table %s", line);
            return EXIT_UNUSABLE;
        }
    }
    return EXIT_CLEAN;
}
