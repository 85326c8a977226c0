/* `make setup` on pretended systems: a PATH of the basic tools alone, with stand-ins for apt and sudo that
 * install nothing and keep what they were asked. */
#include <criterion/criterion.h>
#include <string.h>

#include "support/command.h"

static void stand_in(const char *name, const char *script)
{
    run_ok("chmod +x %s", scratch_file(text_of("bin/%s", name), text_of("#!/bin/bash\n%s\n", script)));
}

static void bare_system(void)
{
    run_ok(
        "mkdir %s; for tool in awk bash dirname env grep make sed sort; do ln -s $(type -P $tool) %s; done",
        scratch_path("bin"), scratch_path("bin"));
}

/* `offers` is a shell case list, from a package's name to its version. */
static void system_with_apt(const char *offers)
{
    bare_system();
    stand_in("id", "echo 1000");
    stand_in("sudo", text_of("echo \"$@\" >> %s", scratch_path("asked")));
    stand_in("apt-get", "exit 1");
    stand_in("dpkg-query", "exit 1");
    stand_in("apt-cache", text_of("case $2 in %s *) v=1:99.0-1;; esac; echo \"  Candidate: $v\"", offers));
}

static struct outcome make(const char *goals)
{
    return run("PATH=%s make BUILD=%s %s", scratch_path("bin"), scratch_path("build"), goals);
}

static const char *asked_of_root(void)
{
    return read_file(scratch_path("asked"), NULL);
}

Test(setup, simulating_brings_no_tool_of_the_fpga_or_the_tests)
{
    system_with_apt("");
    make("setup sim");
    expect_contains(asked_of_root(), " verilator");
    expect_contains(asked_of_root(), " libpng-dev");
    static const char *const unneeded[] = {"yosys",   "nextpnr",   "clang",   "gtkwave",
                                           "lcdproc", "criterion", "iverilog"};
    for (size_t i = 0; i < sizeof unneeded / sizeof *unneeded; i++)
        cr_expect_null(strstr(asked_of_root(), unneeded[i]), "%s", unneeded[i]);
}

Test(setup, flashing_adds_the_fpga_tools)
{
    system_with_apt("");
    make("setup flash");
    expect_contains(asked_of_root(), " yosys");
    cr_expect_null(strstr(asked_of_root(), "criterion"));
}

Test(setup, a_package_with_a_daemon_is_never_installed)
{
    system_with_apt("");
    make("setup");
    expect_contains(asked_of_root(), " libcriterion-dev");
    expect_contains(asked_of_root(), "ICELCD_SETUP=1");
    cr_expect_null(strstr(asked_of_root(), "lcdproc"));
}

Test(setup, a_tool_that_is_there_is_left_alone)
{
    system_with_apt("verilator) v=4.038-1;;");
    stand_in("verilator", "echo Verilator 5.020 2024-01-01 rev v5.020");
    make("setup sim");
    expect_contains(asked_of_root(), " g++");
    cr_expect_null(strstr(asked_of_root(), "verilator"));
}

Test(setup, an_old_or_absent_package_is_named_before_anything_is_installed)
{
    system_with_apt("verilator) v=4.038-1;; libinih-dev) v='(none)';;");
    struct outcome outcome = make("setup sim");
    cr_expect_neq(outcome.status, 0);
    expect_contains(outcome.err, "verilator 4.038-1, and 5.006 or later is needed");
    expect_contains(outcome.err, "has no libinih-dev");
    cr_expect_null(strstr(asked_of_root(), "install"));
}

Test(setup, without_apt_it_names_what_is_missing_and_stops)
{
    bare_system();
    stand_in("g++", "");
    stand_in("verilator", "echo Verilator 4.228 2022-10-01");
    struct outcome outcome = make("setup sim");
    cr_expect_neq(outcome.status, 0);
    expect_contains(outcome.err, "no apt");
    expect_contains(outcome.err, "verilator>=5.006");
    expect_contains(outcome.err, "png.h");
    cr_expect_null(strstr(outcome.err, "g++"));
    cr_expect_null(strstr(outcome.err, "yosys"));
    cr_expect_neq(run("test -e %s", scratch_path("build")).status, 0, "the build went on");
}

/* A line without the second column would never count as installed. */
Test(setup, every_listed_package_shows_on_this_system)
{
    run_ok("PACKAGES=build/packages constraints/packages/system.sh check "
           "$(sed -n 's/^\\[\\(.*\\)]$/\\1/p' constraints/packages/debian.txt)");
}

/* A macro that is defined twice stands for a newer compiler's warning. */
Test(setup, a_warning_stops_the_build_only_in_ci)
{
    const char *build = text_of("make BUILD=%s CPPFLAGS='-DTWICE=1 -DTWICE=2' %s -B", scratch_path("build"),
                                scratch_path("build/host/sim/base/utf8.o"));
    struct outcome user = run("env -u WERROR %s", build);
    cr_expect_eq(user.status, 0, "%s", user.err);
    expect_contains(user.err, "TWICE");
    cr_expect_neq(run("%s WERROR=1", build).status, 0);
    run_ok("grep -qx 'export WERROR=1' .ci/run");
}
