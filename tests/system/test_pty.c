#include <criterion/criterion.h>
#include <string.h>
#include <time.h>

#include "support/simulate.h"

/* Starts the echoing probe on a pseudo-terminal at $link, runs a script, and stops it with SIGINT. */
static const char *with_pty(const char *script)
{
    return run_ok("link=%s; %s --pty $link --json $link.json > /dev/null & sim=$!; trap 'kill $sim' EXIT\n"
                  "for i in $(seq 300); do [ -L $link ] && break; sleep 0.1; done\n"
                  "%s\n"
                  "kill -INT $sim; wait $sim; trap - EXIT",
                  scratch_path("tty"), lcdsim_command("bc2004b-4", "probe"), script);
}

Test(pty, a_client_may_come_go_and_come_back)
{
    const char *heard = with_pty("for word in first second; do\n"
                                 "    exec 3<> $link; printf '%s\\r\\003\\n' $word >&3\n"
                                 "    timeout 60 grep -a -m 1 $word <&3; exec 3>&-; sleep 0.2\n"
                                 "done");
    expect_contains(heard, "first\r\003\nsecond\r\003\n");
    run_ok("test ! -L %s && test -s %s", scratch_path("tty"), scratch_path("tty.json"));
}

Test(pty, an_existing_file_is_never_overwritten)
{
    const char *link = scratch_file("tty", "mine");
    struct outcome outcome = run("%s --pty %s", lcdsim_command("bc2004b-4", "probe"), link);
    cr_expect_eq(outcome.status, 2);
    expect_contains(outcome.err, "already exists");
    cr_expect_str_eq(read_file(link, NULL), "mine");
}

static double wall_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

Test(pty, the_run_ends_and_does_not_outpace_the_wall_clock)
{
    double start = wall_seconds();
    report_of(0, text_of("timeout -s KILL 60 %s --pty %s --run 2s", lcdsim_command("bc2004b-4", "hello"),
                         scratch_path("tty")));
    cr_expect_geq(wall_seconds() - start, 2);
}
