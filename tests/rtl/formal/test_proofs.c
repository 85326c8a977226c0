/* The steps of prove.sh, and a design with a fault, which they must reject. */
#include <criterion/criterion.h>
#include <string.h>

#include "support/command.h"

/* `edit` is Yosys commands. */
static struct outcome prove(const char *step, const char *edit)
{
    const char *design = scratch_path("controller.il");
    run_ok("yosys -q -p 'read_rtlil build/formal/controller.il; %s; write_rtlil %s'", edit, design);
    return run("tests/rtl/formal/prove.sh %s %s", design, step);
}

static void expect_proven(const char *step)
{
    struct outcome outcome = prove(step, "");
    cr_expect_eq(outcome.status, 0, "%s%s\n`make formal` keeps the trace", outcome.out, outcome.err);
    expect_contains(outcome.out, "Status: PASSED");
}

Test(proofs, the_rules_hold_after_reset)
{
    expect_proven("base");
}

Test(proofs, the_rules_go_on_holding)
{
    expect_proven("induction");
}

Test(proofs, transfers_can_finish)
{
    expect_proven("cover");
}

Test(proofs, a_port_that_ignores_its_wait_is_rejected)
{
    struct outcome outcome = prove("induction", "connect -set i2c.wait_over 1");
    cr_expect_neq(outcome.status, 0);
    expect_contains(outcome.out, "Assert failed");
}
