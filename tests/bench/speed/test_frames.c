#include <criterion/criterion.h>

#include "support/command.h"

/* Simulated time is exact, so the targets can be asserted. `make bench` takes a longer window. */
Test(speed, every_wiring_meets_its_targets)
{
    struct outcome outcome = run("build/programs/frames 8");
    cr_expect_eq(outcome.status, 0, "%s%s", outcome.out, outcome.err);
    expect_contains(outcome.out, "bc2004b-8r");
}

Test(speed, hello_fits_in_20_kb_on_the_character_panels)
{
    static const char *const wirings[] = {"bo2002a", "bo1602d", "bc2004b-4"};
    for (int i = 0; i < 3; i++) {
        int bytes = atoi(
            run_ok("riscv64-unknown-elf-size build/firmware/%s/hello.elf | awk 'NR == 2 { print $1 + $2 }'",
                   wirings[i]));
        cr_expect(bytes > 1000 && bytes <= 20 * 1024, "%s: %d bytes", wirings[i], bytes);
    }
}
