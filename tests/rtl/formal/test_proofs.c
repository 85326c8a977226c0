/* The steps of prove.sh, and designs with a fault, which they must reject. */
#include <criterion/criterion.h>
#include <string.h>

#include "support/command.h"

static void expect_proven(const char *step)
{
    const char *design = scratch_path("controller.il");
    run_ok("cp build/formal/controller.il %s", design);
    struct outcome outcome = run("tests/rtl/formal/prove.sh %s %s", design, step);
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

static void expect_rejected(const char *design)
{
    struct outcome outcome = run("tests/rtl/formal/prove.sh %s induction", design);
    cr_expect_neq(outcome.status, 0);
    expect_contains(outcome.out, "Assert failed");
}

/* The controller, after a sed script has changed its source. */
static const char *with_fault(const char *script)
{
    const char *source = scratch_path("faulty.sv"), *design = scratch_path("faulty.il");
    run_ok("cat rtl/lcd/lcd_regs_pkg.sv $(ls rtl/lcd/*.sv | grep -v _pkg) > %s.right && sed '%s' %s.right > "
           "%s && ! cmp -s %s %s.right",
           source, script, source, source, source, source);
    run_ok("yosys -q -p 'read_verilog -sv %s; blackbox lcd_ram; prep -flatten -top lcd_controller; "
           "select lcd_controller; write_rtlil -selected %s'",
           source, design);
    return design;
}

Test(proofs, a_port_that_ignores_its_wait_is_rejected)
{
    expect_rejected(with_fault("s/ready = wait_over/ready = 1/"));
}

Test(proofs, ack_and_nack_swapped_are_rejected)
{
    expect_rejected(with_fault("s/!sending && sda_i/!sending \\&\\& !sda_i/"));
}
