/* rtl/lcd, copied out of the tree and used through FuseSoC. */
#include <criterion/criterion.h>
#include <string.h>

#include "support/command.h"

static struct outcome fusesoc(const char *arguments)
{
    const char *folder = scratch_path("project");
    return run("export PYTHONPATH=$PWD/build/packages/fusesoc HOME=%s PYTHONDONTWRITEBYTECODE=1\n"
               "unset XDG_CACHE_HOME XDG_CONFIG_HOME XDG_DATA_HOME\n"
               "mkdir $HOME && cp -r rtl/lcd tests/rtl/user $HOME && cd $HOME &&\n"
               "python3 $PYTHONPATH/bin/fusesoc --cores-root . %s",
               folder, arguments);
}

Test(fusesoc, the_core_lints_by_itself)
{
    struct outcome outcome = fusesoc("run --target lint icelcd:ip:lcd_controller");
    cr_expect_eq(outcome.status, 0, "%s%s", outcome.out, outcome.err);
    expect_contains(outcome.out, "verilator");
}

/* Icarus has four-valued logic, so this also shows that the reset leaves no output unknown. */
Test(fusesoc, another_core_depends_on_it_and_simulates_it)
{
    struct outcome outcome = fusesoc("run --target sim example:test:user");
    cr_expect_eq(outcome.status, 0, "%s%s", outcome.out, outcome.err);
    expect_contains(outcome.out, "strobe: rs 1, data 41\n");
    expect_contains(outcome.out, "events 067\n");
    cr_expect_null(strstr(outcome.out, "unknown output"), "%s", outcome.out);
}
