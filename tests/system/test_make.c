/* The make targets that users call. */
#include <criterion/criterion.h>
#include <string.h>

#include "support/simulate.h"

static json_t *make_sim(const char *variables)
{
    return parse_json(run_ok("make sim %s ARGS='--json -'", variables));
}

Test(make, sim_follows_an_outside_app_its_headers_the_panel_and_the_bus)
{
    run_ok("mkdir '%s'", scratch_path("my app"));
    scratch_file("my app/main.c", "#include \"board/board_lcd.h\"\n#include \"word.h\"\n"
                                  "int main(void) { lcd_set_cells(board_lcd(), 0, 0, WORD, 3); }\n");
    const char *app = text_of("APP='%s'", scratch_path("my app"));

    scratch_file("my app/word.h", "#define WORD \"one\"\n");
    cr_expect_str_eq(screen_row(make_sim(app), 0), "one");
    scratch_file("my app/word.h", "#define WORD \"two\"\n");
    json_t *four = make_sim(app), *eight = make_sim(text_of("%s BUS=8", app));
    cr_expect_str_eq(screen_row(four, 0), "two");
    cr_expect_str_eq(screen_row(eight, 0), "two");
    cr_expect_gt(json_integer_value(json_object_get(json_object_get(four, "bus"), "strobes")),
                 json_integer_value(json_object_get(json_object_get(eight, "bus"), "strobes")));
    cr_expect_str_eq(screen_row(make_sim(text_of("%s PANEL=bo1602d", app)), 0), "two");
}

Test(make, a_wrong_choice_lists_the_right_ones)
{
    expect_contains(run("make sim APP=helo").err, "hello");
    expect_contains(run("make sim PANEL=bo2003").err, "bo2002a");
    expect_contains(run("make sim BUS=5").err, "4 or 8");
}

Test(make, help_lists_every_target_of_the_interface)
{
    static const char *const targets[] = {"setup", "sim",   "test", "timing", "bitstream", "image",
                                          "flash", "bench", "lint", "help",   "install"};
    const char *help = run_ok("make help");
    for (size_t i = 0; i < sizeof targets / sizeof *targets; i++)
        expect_contains(help, text_of("make %s ", targets[i]));
}

/* The stand-in for iceprog keeps its arguments and the file, and ends with the status that it is told to. */
static struct outcome make_flash(const char *panel, int status)
{
    const char *iceprog = scratch_file(
        "iceprog",
        text_of("#!/bin/bash\necho \"$@\" > $0.arguments\ncp \"${@: -1}\" $0.written\nexit %d\n", status));
    return run("chmod +x %s; make flash ICEPROG=%s PANEL=%s APP=hello IMAGE=%s", iceprog, iceprog, panel,
               scratch_path("flash.bin"));
}

Test(make, flash_writes_bytes_that_boot_with_small_erases_and_a_verify)
{
    struct outcome outcome = make_flash("bo2002a", 0);
    cr_assert_eq(outcome.status, 0, "%s", outcome.err);
    cr_expect_str_eq(read_file(scratch_path("iceprog.arguments"), NULL),
                     text_of("-i 4 %s\n", scratch_path("flash.bin")));
    const char *written = scratch_path("iceprog.written");
    run_ok("cmp -n 104090 build/icebreaker.bin %s", written);
    json_t *report =
        report_of(0, text_of("build/bin/lcdsim --panel bo2002a --flash %s --run 900ms", written));
    cr_expect_str_eq(screen_row(report, 0), "Hello, iCE40!");
    cr_expect_str_eq(screen_row(report, 1), "BO2002A");
}

Test(make, flash_says_what_to_do_when_it_fails)
{
    struct outcome no_board = make_flash("bo2002b", 2), bad_verify = make_flash("bo2002b", 3);
    cr_expect(no_board.status != 0 && bad_verify.status != 0);
    expect_contains(no_board.err, "Plug it in");
    expect_contains(no_board.err, "udev");
    expect_contains(bad_verify.err, "read back");
}

Test(make, sim_shows_what_an_app_prints_and_that_it_left_the_panel_alone)
{
    run_ok("mkdir '%s'", scratch_path("plain"));
    scratch_file("plain/main.c", "#include <stdio.h>\nint main(void) { printf(\"one %d\\ntwo\\n\", 1); }\n");
    const char *report = run("make sim APP='%s' PANEL=bo1602d", scratch_path("plain")).out;
    expect_contains(report, "The UART sent \"one 1\" and more");
    expect_contains(report, "board_lcd()");
}
