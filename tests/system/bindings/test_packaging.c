#include "system/bindings/bindings.h"

/* gcov's counters bring names, calls and a library of their own. */
#ifndef COUNTS_LINES
#define COUNTS_LINES false
#endif

Test(packaging, only_prefixed_names_show_and_nothing_can_exit, .disabled = COUNTS_LINES)
{
    const char *declared =
        run_ok("grep -oE '\\bicelcd_[a-z_]+\\(' sim/library/icelcd.h | tr -d '(' | sort -u");
    cr_expect_str_eq(run_ok("nm -D --defined-only -j build/lib/libicelcd.so | sort -u"), declared);
    cr_expect_str_eq(run_ok("nm -g --defined-only -j build/lib/libicelcd.a | sort -u"), declared);
    cr_expect_eq(
        run("nm -Du -j build/lib/libicelcd.so | grep -E '^(_?exit|abort|__assert_fail|signal|sigaction)@'")
            .status,
        1);
    expect_contains(run_ok("readelf -d build/lib/libicelcd.so"), "soname: [libicelcd.so.0]");
}

Test(packaging, the_header_is_c_and_cxx)
{
    const char *program = scratch_path("hello");
    run_ok(WITH_LIBRARY "cc -std=c99 -pedantic -Wall -Wextra -Werror -fsyntax-only $(pkg-config --cflags "
                        "icelcd) docs/examples/c/hello.c");
    run_ok(WITH_LIBRARY "g++ -std=c++11 -pedantic -x c++ docs/examples/c/hello.c $(pkg-config --cflags "
                        "--libs icelcd) -o %s && %s",
           program, program);
}

Test(packaging, the_archive_links_and_returns_a_lack_of_memory, .disabled = COUNTS_LINES)
{
    const char *program = scratch_path("scarce");
    cr_expect_str_eq(
        run_ok(WITH_LIBRARY
               "cc tests/system/bindings/program/scarce_memory.c -Wl,--wrap=calloc "
               "$(pkg-config --cflags --static --libs icelcd | sed 's/-licelcd/-l:libicelcd.a/') -o %s && %s",
               program, program),
        "all refusals were returned\n");
}

Test(packaging, pip_installs_a_package_that_stands_alone)
{
    const char *site = scratch_path("site");
    run_ok(
        "PYTHONDONTWRITEBYTECODE=1 python3 -m pip install --quiet --no-index --target %s sim/library/python",
        site);
    struct outcome outcome = run("PYTHONPATH=%s python3 tests/system/bindings/plain_calls.py", site);
    expect_status(outcome, 0);
    expect_contains(outcome.out, site);
}

Test(cocotb, answers_on_split_ports)
{
    struct outcome outcome = run(
        WITH_LIBRARY
        "export PYTHONPATH=$PYTHONPATH:$PWD/tests/system/bindings; designs=$PWD/tests/system/lcdrun/designs; "
        "cd %s\n"
        "make -s -f $(cocotb-config --makefiles)/Makefile.sim SIM=icarus VERILOG_SOURCES=$designs/backpack.v "
        "COCOTB_TOPLEVEL=with_enable COCOTB_TEST_MODULES=split_ports",
        scratch_path(""));
    expect_status(outcome, 0);
    expect_contains(outcome.out, "PASS=1");
}
