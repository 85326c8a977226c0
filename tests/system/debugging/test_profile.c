#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/simulate.h"

enum column { OWN = 1, WITH_CALLEES = 3 };

static long clocks_of(const char *function, enum column column)
{
    return atol(run_ok("awk '$5 == \"%s\" { print $%d }' %s", function, column, scratch_path("profile")));
}

static const char *profile(const char *options)
{
    return run_ok("%s --run 1s --uart-out - --profile %s %s", lcdsim_command("bo1602d", "known_clocks"),
                  scratch_path("profile"), options);
}

Test(profile, it_agrees_with_the_socs_own_counter_and_adds_up_to_the_run)
{
    long alone, interrupted;
    cr_assert_eq(sscanf(profile(""), "%ld %ld", &alone, &interrupted), 2);
    cr_assert_gt(interrupted, alone + 10000);
    cr_expect_lt(labs(clocks_of("spin_without", WITH_CALLEES) - alone), 100);
    cr_expect_lt(labs(clocks_of("spin_with_interrupts", WITH_CALLEES) - alone), 1000,
                 "interrupts were charged to it");
    cr_expect_lt(labs(clocks_of("recurse", WITH_CALLEES) - 2 * alone), 1000, "recursion counted twice");
    cr_expect_gt(clocks_of("spin", OWN), 2 * alone * 99 / 100);
    cr_expect_gt(clocks_of("on_interrupt", WITH_CALLEES), interrupted - alone - 1000);

    cr_expect_str_eq(run_ok("awk '!/^#/ { sum += $1 } END { print sum }' %s", scratch_path("profile")),
                     "12000000\n");
    expect_contains(read_file(scratch_path("profile"), NULL),
                    text_of("12000000 clocks, %.2f %% asleep", (double)clocks_of("(asleep)", OWN) / 120000));
    cr_expect_gt(clocks_of("(asleep)", OWN), 1000000);
}

Test(profile, it_moves_no_edge)
{
    profile(text_of("--vcd %s", scratch_path("profiled")));
    run_ok("%s --run 1s --vcd %s", lcdsim_command("bo1602d", "known_clocks"), scratch_path("plain"));
    run_ok("cd %s && cmp profiled plain", scratch_path(""));
}

Test(menu, the_example_test_passes_and_fails_without_a_press)
{
    expect_contains(run_ok("docs/examples/menu/test/run.sh"), "Input    docs/examples/menu\n");
    const char *lazy = run_ok(
        "sed 's/--press 2@700ms//; s|^here=.*|here=docs/examples/menu/test|' docs/examples/menu/test/run.sh");
    struct outcome outcome = run("sh %s", scratch_file("run.sh", lazy));
    cr_expect_neq(outcome.status, 0);
    expect_contains(outcome.out, "error expect (once, at 900");
}
