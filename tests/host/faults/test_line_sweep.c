/* The corpus's programs over faulty data lines: how often the lines are named. */
#include <stdio.h>
#include <stdlib.h>

#include "host/faults/cases.h"
#include "host/faults/corpus.h"
#include "host/faults/faulty_lines.h"

enum blame { NAMED, OTHER_LINES, OTHER_FINDING, NO_FINDING, BLAMES };

/* How the messages start that name one line, and two. */
static const char *const of_one[] = {"D%d is high in", "D%d is low in"};
static const char *const of_two[] = {"D%d and D%d ", "D%d is high whenever D%d ", "D%d is low whenever D%d "};

static bool names(const char *said, int line, int other)
{
    const char *const *formats = line == other ? of_one : of_two;
    for (size_t i = 0; i < (line == other ? COUNT_OF(of_one) : COUNT_OF(of_two)); i++) {
        char words[40];
        snprintf(words, sizeof words, formats[i], line, other);
        if (strstr(said, words))
            return true;
    }
    return false;
}

static enum blame blame_of(const struct result *result, struct line_fault fault)
{
    const char *said = all_messages(result);
    if (names(said, fault.line, fault.other) || names(said, fault.other, fault.line))
        return NAMED;
    return strstr(said, "explains the traffic far better") ? OTHER_LINES
           : result->finding_count                         ? OTHER_FINDING
                                                           : NO_FINDING;
}

static struct line_fault some_fault(uint32_t *state, enum line_fault_kind kind, int lines)
{
    int line = (int)corpus_random(state, (uint32_t)lines);
    int other =
        kind <= LINE_HIGH ? line : (line + 1 + (int)corpus_random(state, (uint32_t)lines - 1)) % lines;
    return (struct line_fault){kind, PIN_D7 - line, PIN_D7 - other};
}

/* Only faults that change a byte count. */
static void sweep(int lines, enum line_fault_kind kind, int trials, int counts[BLAMES])
{
    for (uint32_t seed = 0, state = kind; trials; seed++) {
        struct program program = corpus_program(seed);
        struct line_fault fault = some_fault(&state, kind, lines);
        if (program.traffic.bus != (lines == 4 ? TRAFFIC_4_BIT : TRAFFIC_8_BIT) ||
            !spoil_lines(&program.traffic, fault)) {
            traffic_free(&program.traffic);
            continue;
        }
        counts[blame_of(check_traffic(panel_for_test(program.panel), &program.traffic, NULL), fault)]++;
        trials--;
    }
}

/* LINE_FAULTS=300 makes that many trials of each kind, and prints the table of docs/figures.md. */
Test(line_sweep, most_faults_are_named_and_few_are_put_on_other_lines)
{
    static const char *const kinds[LINE_FAULT_KINDS] = {[LINE_LOW] = "Stuck low",
                                                        [LINE_HIGH] = "Stuck high",
                                                        [LINES_SWAPPED] = "Swapped",
                                                        [LINES_BRIDGED_HIGH] = "Bridged, and high wins",
                                                        [LINES_BRIDGED_LOW] = "Bridged, and low wins",
                                                        [LINE_FOLLOWS] = "One follows another",
                                                        [LINE_PULLED_HIGH] = "One pulls another high",
                                                        [LINE_PULLED_LOW] = "One pulls another low"};
    const char *asked = getenv("LINE_FAULTS");
    int trials = asked ? atoi(asked) : 20, totals[BLAMES] = {0};
    cr_assert_gt(trials, 0, "LINE_FAULTS is a number of trials");
    for (int lines = 4; lines <= 8; lines += 4) {
        for (enum line_fault_kind kind = LINE_LOW; kind < LINE_FAULT_KINDS; kind++) {
            int counts[BLAMES] = {0};
            const char *row = text_of("| %d | %s |", lines, kinds[kind]);
            sweep(lines, kind, trials, counts);
            for (enum blame blame = 0; blame < BLAMES; blame++) {
                totals[blame] += counts[blame];
                row = text_of("%s %.0f %% |", row, 100.0 * counts[blame] / trials);
            }
            if (asked)
                fprintf(stderr, "%s\n", row);
        }
    }
    int all = 2 * (LINE_FAULT_KINDS - LINE_LOW) * trials;
    cr_expect_gt(100 * totals[NAMED], 70 * all, "only %d of %d are named", totals[NAMED], all);
    cr_expect_lt(100 * totals[OTHER_LINES], 5 * all, "%d of %d blame other lines", totals[OTHER_LINES], all);
}
