/* Each example passes as it is, and fails with its planted bug. */
#include "system/bindings/bindings.h"

/* The report from its traffic to its verdict, which holds the screen and every finding with its time and
 * count. */
static const char *verdict_of(struct outcome outcome)
{
    const char *start = strstr(outcome.out, "Traffic "), *end = start ? strstr(start, "Verdict: ") : NULL;
    cr_assert_not_null(end, "no report in:\n%s%s", outcome.out, outcome.err);
    return text_of("%.*s", (int)(end - start + (int)strcspn(end, "\n")), start);
}

Test(examples, every_simulator_gives_one_design_the_same_report)
{
    static const char *const examples[] = {"verilog icarus", "verilog verilator", "verilog cycles", "vhdl"};
    const char *good = NULL, *bad = NULL;
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        struct outcome passing = run_example(examples[i]),
                       failing = run_example(text_of("%s PERIOD_NS=100", examples[i]));
        expect_status(passing, 0);
        expect_contains(failing.err, "Error 1");
        expect_contains(failing.out, "lcd: error PWEH at 6.400850 ms: E pulse width (PWEH) was 200 ns");
        cr_expect_str_eq(verdict_of(passing), good = good ? good : verdict_of(passing), "%s:\n%s",
                         examples[i], passing.out);
        cr_expect_str_eq(verdict_of(failing), bad = bad ? bad : verdict_of(failing), "%s:\n%s", examples[i],
                         failing.out);
    }
    expect_contains(good, "Hello, busy flag");
    expect_contains(bad, "error init-wait");
}

Test(examples, cocotb)
{
    struct outcome passing = run_example("cocotb"), failing = run_example("cocotb PERIOD_NS=100");
    expect_status(passing, 0);
    expect_contains(verdict_of(passing), "1145 strobes");
    expect_status(failing, 2);
    expect_contains(failing.out, "error PWEH at 6.40");
    expect_contains(failing.out, "FAIL=1");
}

Test(examples, c)
{
    struct outcome passing = run_example("c"), failing = run_example("c E_HIGH_NS=200");
    expect_status(passing, 0);
    expect_contains(passing.out, "Hello from C");
    expect_contains(failing.err, "Error 1");
    expect_contains(failing.out, "error PWEH");
}

Test(examples, simavr)
{
    struct outcome passing = run_example("simavr"), failing = run_example("simavr HZ=16000000");
    expect_status(passing, 0);
    expect_contains(passing.out, "Hello from AVR");
    expect_contains(failing.err, "Error 1");
    expect_contains(failing.out, "error init-wait at 5.0");
}

Test(examples, python)
{
    struct outcome passing = run(WITH_LIBRARY "python3 docs/examples/python/test_rplcd.py");
    struct outcome failing = run(WITH_LIBRARY "python3 docs/examples/python/test_rplcd.py 10");
    expect_status(passing, 0);
    expect_status(failing, 1);
    expect_contains(failing.err, "AssertionError: the panel has found a fault");
}
