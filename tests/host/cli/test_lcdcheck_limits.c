/* These run the plain program, since the sanitizers need terabytes of address space. */
#include "host/cli/lcdcheck_run.h"

#define CONFINED "(ulimit -v 262144; ulimit -t 10; exec build/bin/lcdcheck --panel i2c-fast -)"
#define HEADER   "echo '$timescale 1ns $end $var wire 1 ! scl $end $var wire 1 a sda $end'; "
#define BODY     HEADER "echo '$enddefinitions $end #0 1! 1a'; "

Test(lcdcheck_limits, endless_input_is_refused_in_little_time_and_memory)
{
    static const struct {
        const char *generator, *message;
    } cases[] = {
        {"cat /dev/zero", "binary data"},
        {"yes", "not a capture"},
        {"yes | tr -d '\\n'", "line 1: a word or line is too long: expected at most 131072 bytes"},
        {BODY "yes 1 | tr -d '\\n'", "line 3: a word or line is too long"},
        {"echo 'Time [s],SCL,SDA'; yes 1, | tr -d '\\n'", "line 2: a word or line is too long"},
        {"echo \"Time [s],$(seq -s, 2000)\"", "too many columns: expected at most 1024"},
        {"yes '$scope module m $end'", "line 257: scopes are nested too deeply: expected at most 256"},
        {"yes \"\\$scope module $(seq -s_ 100) \\$end\"", "path is too long: expected at most 4096 bytes"},
        {"echo \"\\$var wire 1 ! $(seq -s_ 400) \\$end\"", "a name is too long: expected at most 1024 bytes"},
        {"seq -f '$var wire 1 %.0f s $end' 9999999",
         "line 250001: too many signals: expected at most 250000"},
        {"yes \"\\$var wire 1 ! $(seq -s_ 200) \\$end\"", "expected at most 16 MiB in all"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        struct outcome outcome = run("{ %s; } | " CONFINED, cases[i].generator);
        cr_expect_eq(outcome.status, 2, "%s", cases[i].generator);
        expect_contains(outcome.err, cases[i].message);
    }
}

Test(lcdcheck_limits, a_capture_larger_than_the_memory_is_streamed)
{
    struct outcome outcome = run("{ " BODY "yes \"$(printf '%%4000s')\" | head -c 300000000; "
                                 "echo '#5000 0a #9000 0!'; } | " CONFINED);
    cr_expect_leq(outcome.status, 1, "%s", outcome.err);
    expect_contains(outcome.out, "tHD;STA");
}
