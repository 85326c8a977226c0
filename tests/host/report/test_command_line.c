/* The shared options, through lcdcheck. */
#include <criterion/criterion.h>
#include <limits.h>
#include <stdlib.h>

#include "base/error.h"
#include "support/command.h"

/* A standard-mode write of the address 0x3c alone, which is acknowledged. */
static const char *capture(void)
{
    const char *vcd =
        "$timescale 1us $end $var wire 1 c scl $end $var wire 1 d sda $end $enddefinitions $end\n"
        "#0 1c 1d\n#100 0d\n";
    for (int bit = 0, time = 110; bit < 10; bit++, time += 20)
        vcd = text_of("%s#%d 0c\n#%d %cd\n#%d 1c\n", vcd, time, time + 1, "0111100000"[bit], time + 10);
    return text_of("%s#320 1d\n#400\n", vcd);
}

/* Runs in a folder with bus.vcd and old.json, where `check` is lcdcheck. */
static struct outcome in_folder(const char *command)
{
    char program[PATH_MAX];
    cr_assert(realpath("build/bin/lcdcheck", program));
    scratch_file("bus.vcd", capture());
    scratch_file("old.json", "old");
    return run(
        "cd %s; export LC_ALL=C.UTF-8 LCDCHECK=%s; check() { $LCDCHECK --panel i2c-standard \"$@\"; }; %s",
        scratch_path(""), program, command);
}

Test(command_line, a_refused_command_names_the_cause_and_touches_no_file)
{
    static const struct {
        const char *before, *options, *message;
    } cases[] = {
        {"", "--frobnicate", "unknown option '--frobnicate'"},
        {"", "-z", "unknown option '-z'"},
        {"", "--strict=1", "--strict takes no value"},
        {"", "--html --strict", "--html needs a value"},
        {"", "--html", "--html needs a value"},
        {"", "--html ''", "--html needs a file name"},
        {"", "--osc medium", "'medium' is not slow, typ or fast"},
        {"", "--osc $'\\e[2J'", "'\\x1b[2J'"},
        {"", "--address 0x7c", "without its R/W bit it is 0x3E"},
        {"", "--address 3c", "not a 7-bit I2C address"},
        {"", "--png new.png", "--png needs a panel with a screen"},
        {"", "--expect old.json", "--expect needs a panel with a screen"},
        {"", "--panel bo2002a --expect missing.txt", "missing.txt"},
        {"", "--panel bo2002a --expect old.json", "would overwrite the input old.json"},
        {"", "--html bus.vcd", "would overwrite the input bus.vcd"},
        {"ln -f bus.vcd hard;", "--html hard", "would overwrite the input bus.vcd"},
        {"", "--html ./old.json", "--json and --html would both write"},
        {"", "--html ./new.xml", "--junit and --html would both write"},
        {"ln -sf new.xml dangling;", "--html dangling", "--junit and --html would both write"},
        {"", "--panel bo2002a --html - --png -", "cannot both write to standard output"},
        {"", "--panel bo2002a --html - --png /dev/stdout", "cannot both write to standard output"},
        {"", "--html nowhere/page.html", "cannot write nowhere/page.html: No such file"},
        {"", "--html .", "cannot write .: Is a directory"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct outcome outcome = in_folder(text_of("%s check bus.vcd --json old.json --junit new.xml %s",
                                                   cases[i].before, cases[i].options));
        cr_expect_eq(outcome.status, 2, "%s", cases[i].options);
        expect_contains(outcome.err, cases[i].message);
        cr_expect_str_empty(outcome.out);
        cr_expect_str_eq(read_file(scratch_path("old.json"), NULL), "old");
        cr_expect_str_eq(read_file(scratch_path("bus.vcd"), NULL), capture());
        run_ok("test ! -e %s", scratch_path("new.xml"));
    }
}

Test(command_line, a_dash_keeps_standard_output_for_that_report)
{
    struct outcome outcome = in_folder("check --decode --json - bus.vcd");
    cr_expect_eq(outcome.status, 0, "%s", outcome.err);
    cr_expect_str_eq(json_string_value(json_object_get(parse_json(outcome.out), "verdict")), "pass");
    expect_contains(outcome.err, " ms  ");
    expect_contains(outcome.err, "Verdict: PASS");
}

Test(command_line, a_write_error_is_status_2_and_spares_the_other_reports)
{
    static const char *const commands[] = {
        "check --json /dev/full --junit kept.xml bus.vcd",
        "check --html - --junit kept.xml bus.vcd > /dev/full",
        "check --junit kept.xml bus.vcd > /dev/full",
        "check --panel bo2002a --png /dev/full --junit kept.xml bus.vcd",
    };
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        struct outcome outcome = in_folder(text_of("rm -f kept.xml; %s", commands[i]));
        cr_expect_eq(outcome.status, 2, "%s", commands[i]);
        expect_contains(outcome.err, "No space left on device");
        run_ok("xmllint --noout %s", scratch_path("kept.xml"));
    }
}

Test(command_line, an_unexpected_screen_is_an_error)
{
    struct outcome outcome =
        in_folder("echo Hi > screen.txt; check --panel bo2002a --expect screen.txt bus.vcd");
    cr_expect_eq(outcome.status, 1);
    expect_contains(outcome.out, "error expect");
    expect_contains(outcome.out, "row 1, column 1 shows ' ', not 'H'");
}

Test(command_line, a_terminal_gets_colour_and_its_own_width)
{
    const char *on_terminal =
        "TERM=xterm script -qec 'stty cols 80; $LCDCHECK --panel i2c-standard bus.vcd' /dev/null";
    expect_contains(in_folder(text_of("unset NO_COLOR; %s", on_terminal)).out, "\033[32mPASS");
    const char *plain = in_folder(text_of("NO_COLOR=1 %s", on_terminal)).out;
    expect_contains(plain, "Verdict: PASS");
    cr_expect_null(strchr(plain, '\033'));
    cr_expect_leq(atoi(run_ok("tr -d '\\r' < %s | wc -L", scratch_file("plain", plain))), 80);
}

Test(command_line, help_and_version)
{
    expect_contains(run_ok("build/bin/lcdcheck --help"), "--expect FILE");
    cr_expect_str_eq(run_ok("build/bin/lcdcheck --version"), "lcdcheck (icelcd) " ICELCD_VERSION "\n");
    expect_contains(run("build/bin/lcdsim").err, "--panel is needed: one of ");
}
