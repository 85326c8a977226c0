/* lcdsim --gdb, with the real gdb. */
#include <criterion/criterion.h>
#include <string.h>

#include "base/error.h"
#include "system/debugging/server.h"

TestSuite(gdb, .fini = server_kill);

static void expect_in_order(const char *text, const char *const *parts)
{
    for (const char *rest = text; *parts; rest += strlen(*parts++)) {
        rest = strstr(rest, *parts);
        cr_assert_not_null(rest, "\"%s\" is not in its place in:\n%s", *parts, text);
    }
}

#define EXPECT_SESSION(commands, ...)                                                                        \
    expect_in_order(run_ok("%s", gdb_command(commands)), (const char *const[]){__VA_ARGS__, NULL})

Test(gdb, breakpoints_steps_watchpoints_and_the_glass_move_no_edge)
{
    const char *options = "--run 1s --press 2@500ms --press 3@700ms --vcd";
    server_start("bo1602d", "menu", text_of("%s %s", options, scratch_path("debugged")));
    EXPECT_SESSION(
        "print $pc\n stepi\n break draw\n continue\n backtrace\n next\n next\n step\n finish\n delete\n"
        "watch items[0].value\n continue\n monitor glass\n delete\n"
        "rwatch items[1].value\n continue\n delete\n"
        "awatch items[0].value\n continue\n delete\n"
        "hbreak on_interrupt\n continue\n print/x $mcause\n delete\n"
        "stepi 3000\n continue\n",
        "0x10000000 <_start>", "Breakpoint 1, draw (", "in main () at docs/examples/menu/menu.c",
        "lcd_move (", "Value returned is", "Old value = 2\nNew value = 3", "> Volume  2", "  Speed   1",
        "Value = 1", "Value = 3", "on_interrupt", "= 0x8000000b", "exited normally");
    cr_expect_str_eq(screen_row(server_report(0), 1), "> Speed   1");
    run_ok("%s %s %s", lcdsim_command("bo1602d", "menu"), options, scratch_path("plain"));
    run_ok("cd %s && cmp debugged plain", scratch_path(""));
}

Test(gdb, time_stands_still_while_it_is_stopped)
{
    server_start("bo1602d", "menu", "");
    const char *said =
        run_ok("%s | grep power-on | uniq -c",
               gdb_command("break draw\n continue\n monitor time\n shell sleep 0.2\n monitor time\n"));
    cr_expect_eq(strspn(said, " "), strcspn(said, "2"), "%s", said);
    cr_expect_lt(json_integer_value(json_object_get(server_report(1), "end_ns")), 50000000);
}

Test(gdb, it_changes_memory_and_registers_calls_functions_and_presses_buttons)
{
    server_start("bo1602d", "menu", "--run 1s");
    EXPECT_SESSION("break *draw\n continue\n set var items[1].value = 7\n print lcd_rows(lcd) + 100\n"
                   "print/x $s11 = 0x1234\n maintenance flush register-cache\n print/x $s11 + 1\n"
                   "monitor press 3\n continue\n print $a1\n set $a1 = 0\n monitor nonsense\n detach\n",
                   "= 102", "= 0x1235", "Button 3", "= 1\n", "monitor glass", "etached");
    json_t *report = server_report(0);
    cr_expect_str_eq(screen_row(report, 0), "> Volume  2");
    cr_expect_str_eq(screen_row(report, 1), "  Speed   7");
    expect_contains(note_message(report, "gdb"), "changed");
}

Test(gdb, a_patch_to_the_next_instruction_takes_effect)
{
    server_start("bo1602d", "menu", "--run 1s");
    EXPECT_SESSION("tbreak *draw\n continue\n set *(int *)$pc = 0x02a00f93\n stepi\n print $t6\n", "= 42");
    expect_contains(finding_message(server_report(1), "interrupted"), "not checked");
}

/* The interrupt is sent as the terminal would send it, once the run is under way. */
static const char *interrupted_gdb(const char *then)
{
    return gdb_command(text_of("shell (sleep 1; kill -INT $PPID) &\n continue\n%s", then));
}

Test(gdb, control_c_stops_a_busy_cpu_and_a_sleeping_one)
{
    server_start("bo2002a", "crash", text_of("--uart-in %s@1ms", scratch_file("how", "w")));
    expect_in_order(run_ok("%s", interrupted_gdb("backtrace\n set var forever = 0\n continue\n")),
                    (const char *const[]){"SIGINT", "wait_for_nothing", "in main", "exited", NULL});
    expect_contains(finding_message(server_report(1), "exit"), "returned 3");

    server_start("bo1602d", "menu", "");
    expect_in_order(run_ok("%s", interrupted_gdb("tbreak buttons_pressed\n continue\n")),
                    (const char *const[]){"SIGINT", "Temporary breakpoint 1, buttons_pressed", NULL});
    server_report(0);
}

Test(gdb, it_stops_at_a_crash_and_the_run_fails_however_it_ends)
{
    static const struct {
        const char *how, *signal, *where, *then;
    } cases[] = {
        {"n", "SIGSEGV", "set_field", "continue"}, {"c", "SIGSEGV", "misbehave", "kill"},
        {"h", "SIGSEGV", "fill_stack", "detach"},  {"i", "SIGILL", "misbehave", "continue"},
        {"m", "SIGBUS", "misbehave", "kill"},      {"a", "SIGABRT", "misbehave", "continue"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        server_start("bo2002a", "crash", text_of("--uart-in %s@1ms", scratch_file("how", cases[i].how)));
        EXPECT_SESSION(text_of("continue\n backtrace\n %s\n", cases[i].then), cases[i].signal, cases[i].where,
                       "in main", *cases[i].then == 'c' ? "exited with code 01" : "Inferior 1");
        finding_message(server_report(1), "trap");
    }
}

Test(gdb, make_debug_starts_both)
{
    const char *said = run_ok("make debug APP=docs/examples/menu PANEL=bo2002a ARGS='--run 1s' "
                              "GDB_ARGS=\"-nx -batch -ex 'tbreak draw' -ex continue -ex continue\"");
    expect_in_order(said, (const char *const[]){"Temporary breakpoint 1, draw", "Verdict: PASS", NULL});
    expect_contains(run("make debug APP=docs/examples/menu PANEL=bo2002a ARGS=--no-skip").err,
                    "cannot go with --no-skip");
}
