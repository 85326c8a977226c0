/* lcdsim --live, as a user meets it, in a tmux of the test's own. */
#include <criterion/criterion.h>
#include <unistd.h>

#include "base/error.h"
#include "support/command.h"

enum { POLL_US = 100000, MOST_POLLS = 600 };

static const char *tmux(const char *arguments)
{
    return run_ok("LC_ALL=C.UTF-8 tmux -S %s -f /dev/null %s", scratch_path("tmux"), arguments);
}

static void stop_tmux(void)
{
    run("tmux -S %s kill-server", scratch_path("tmux"));
}

TestSuite(live, .fini = stop_tmux);

/* Afterwards the shell says how lcdsim ended, and whether the terminal's modes are as they were. */
static void start(const char *environment, const char *panel, const char *options, int columns, int lines)
{
    const char *script = text_of(
        "trap : INT; unset NO_COLOR; export TERM=tmux-256color LC_ALL=C.UTF-8; modes=$(stty -g); echo "
        "before\n"
        "%s build/bin/lcdsim --panel %s --firmware build/firmware/%s%s/live.elf --live --run 200s --json %s "
        "%s\n"
        "status=$?; [ $modes = $(stty -g) ] && echo restored; echo \"status $status\"; sleep 100\n",
        environment, panel, panel, strcmp(panel, "bc2004b") == 0 ? "-4" : "", scratch_path("report.json"),
        options);
    tmux(text_of("new-session -d -x %d -y %d 'bash %s'", columns, lines, scratch_file("session.sh", script)));
}

static const char *wait_for(const char *text)
{
    const char *screen = "";
    for (int poll = 0; poll < MOST_POLLS; poll++, usleep(POLL_US))
        if (strstr(screen = tmux("capture-pane -p"), text))
            return screen;
    cr_assert_fail("\"%s\" never showed in:\n%s", text, screen);
    return screen;
}

static void press(const char *keys)
{
    tmux(text_of("send-keys %s", keys));
}

static void expect_clean_end(int status)
{
    const char *screen = wait_for("status ");
    expect_contains(screen, text_of("restored\nstatus %d", status));
    expect_contains(screen, "Verdict: ");
    cr_expect_str_eq(tmux("display -p '#{alternate_on} #{cursor_flag}'"), "0 1\n");
    cr_expect(json_object_get(parse_json(read_file(scratch_path("report.json"), NULL)), "verdict"));
}

static void expect_fit(const char *panel, const char *top_of_h)
{
    start("NO_COLOR=1", panel, "", 80, 24);
    wait_for("ready \\x1b[2J\\xff");
    wait_for(top_of_h);
    static const char *const parts[] = {"┌", "┘", "Findings: none", "LEDs", "q quit", "r cpu-reset", " s\n"};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        wait_for(parts[i]);
    const char *screen = tmux("capture-pane -p -e");
    cr_expect(!strstr(screen, "cut off") && !strstr(screen, "[38;") && !strstr(screen, "[36m"), "%s", screen);
}

Test(live, bo2002a_fits_80x24)
{
    expect_fit("bo2002a", "│ ⣇⣀⡇");
}

Test(live, bo2002b_fits_80x24)
{
    expect_fit("bo2002b", "│ ⣇⣀⡇");
}

Test(live, bo1602d_fits_80x24_with_its_icons)
{
    expect_fit("bo1602d", "│ ⠫⣹⡩⠃");
}

Test(live, bc2004b_fits_80x24)
{
    expect_fit("bc2004b", "│ ⣇⣀⡇");
}

Test(live, bo9864b_fits_80x24)
{
    expect_fit("bo9864b", "│ ⢸⣀⣸");
}

Test(live, keys_reach_the_board_and_q_ends_with_the_reports)
{
    start("", "bo1602d", "", 80, 24);
    wait_for("ready");
    expect_contains(tmux("capture-pane -p -e"), "[48;5;");
    press("1");
    wait_for("buttons 2");
    wait_for("LEDs ○● ○○○○○");
    press("t q u i t");
    wait_for("H:quit");
    press("Escape");
    wait_for("q quit");
    press("q");
    expect_clean_end(0);
    expect_contains(read_file(scratch_path("report.json"), NULL), "\"H:quit ");
}

Test(live, pause_stops_the_clock_and_ctrl_c_still_ends_cleanly)
{
    start("", "bc2004b", "", 80, 24);
    wait_for("ready");
    press("Space");
    wait_for("resume");
    const char *paused = wait_for("PAUSED");
    usleep(3 * POLL_US);
    cr_expect_str_eq(tmux("capture-pane -p"), paused);
    press("C-c");
    expect_clean_end(0);
}

Test(live, a_fault_key_reaches_the_board)
{
    start("", "bc2004b", "", 80, 24);
    wait_for("ready");
    press("r");
    wait_for("cpu-reset at");
    wait_for("\n                       ready"); /* a second time, under the first */
}

Test(live, findings_show_during_the_run_and_set_the_status)
{
    start("", "bo1602d", "--pullup 10k --bus-cap 100pF", 80, 24);
    wait_for("error tr (");
    press("q");
    expect_clean_end(1);
}

Test(live, the_drawing_follows_the_size_of_the_terminal)
{
    start("NO_COLOR=1", "bo2002a", "", 130, 40);
    wait_for("│ █   █");
    wait_for("█████"); /* the blinking cursor */
    tmux("resize-window -x 3 -y 2");
    usleep(3 * POLL_US);
    tmux("resize-window -x 40 -y 14");
    wait_for("│ H:");
    tmux("resize-window -x 80 -y 24");
    wait_for("│ ⣇⣀⡇");
}

Test(live, it_says_when_it_is_behind_the_clock)
{
    start("", "bo2002a", "--no-skip", 80, 24);
    wait_for("BEHIND: 0.");
}

Test(live, the_c_locale_gets_ascii)
{
    start("LC_ALL=C NO_COLOR=1", "bo2002a", "", 80, 24);
    wait_for("ready");
    for (const char *next = wait_for("| H:"); *next; next++)
        cr_assert_lt((unsigned char)*next, 0x80);
}

Test(live, a_dumb_terminal_is_refused)
{
    start("TERM=dumb", "bo2002a", "", 120, 24);
    expect_contains(wait_for("status 2"), "--live needs a terminal that can move its cursor");
}

Test(live, no_terminal_is_refused_and_no_file_is_touched)
{
    const char *old = scratch_file("old", "old");
    struct outcome outcome = run(
        "build/bin/lcdsim --panel bo2002a --firmware build/firmware/bo2002a/live.elf --live --vcd %s", old);
    cr_expect_eq(outcome.status, 2);
    expect_contains(outcome.err, "--live needs a terminal");
    cr_expect_str_eq(read_file(old, NULL), "old");
}
