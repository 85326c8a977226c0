#include "system/bindings/bindings.h"

#define ICARUS "iverilog $(pkg-config --variable=iverilog icelcd)"
#define PROBES "tests/system/bindings/probes.v"

static const char fine_answers[] =
    "at 158 ns: b\nat 160 ns: 4\nread: 4\nat 158 ns: a\nat 160 ns: 5\nread: 5\n"
    "at 98 ns: sda 1\nat 100 ns: sda 0\nacknowledge: scl 1, sda 0\n";

static const char *timescale(const char *scale, const char *microsecond)
{
    return scratch_file("timescale.v", text_of("`timescale %s\n`define MICROSECOND %s\n`define IS_FINE %d\n",
                                               scale, microsecond, !strstr(scale, "/1us")));
}

static void expect_probes(const char *simulation, const char *answers)
{
    struct outcome good = run("%s", simulation), bad = run("%s +stubborn", simulation);
    expect_status(good, 0);
    expect_contains(good.out, answers);
    expect_contains(good.out, "0xAE Display: off");
    expect_contains(good.out, "│A               │");
    expect_status(bad, 1);
    const char *error = strstr(bad.out, "icelcd probes.text: error contention at ");
    cr_expect(error && strstr(error, "the bench ends"), "%s", bad.out);
    expect_contains(bad.out, "FAIL (1 error,");
}

Test(verilog, icarus_is_right_under_any_timescale)
{
    static const char *const scales[][2] = {
        {"1ns/1ns", "1000"}, {"1us/1ns", "1"}, {"1ns/1fs", "1000"}, {"1ms/100ps", "0.001"}, {"1us/1us", "1"}};
    for (size_t i = 0; i < COUNT_OF(scales); i++) {
        run_ok(WITH_LIBRARY ICARUS " -o %s %s " PROBES, scratch_path("vvp"),
               timescale(scales[i][0], scales[i][1]));
        expect_probes(text_of("vvp %s", scratch_path("vvp")),
                      i < 4 ? fine_answers : "read: 4\nread: 5\nacknowledge: scl 1, sda 0\n");
    }
}

Test(verilog, verilator_is_right_under_an_odd_timescale)
{
    run_ok(WITH_LIBRARY "verilator --binary -Wno-WIDTH $VERILATOR_FLAGS --Mdir %s -o probes %s " PROBES
                        " $(pkg-config --variable=verilator icelcd)",
           scratch_path(""), timescale("1us/1ns", "1"));
    expect_probes(scratch_path("probes"), fine_answers);
}

Test(verilog, the_binding_adds_no_warning_to_a_strict_lint)
{
    for (int timing = 0; timing < 2; timing++)
        cr_expect_null(strstr(run("verilator --lint-only -Wall %s -v sim/library/verilog/icelcd.v "
                                  "docs/examples/verilog/{board,lcd_driver}.v",
                                  timing ? "--timing" : "")
                                  .err,
                              "icelcd.v"));
}

Test(verilog, a_bench_that_cannot_work_ends_with_status_2)
{
    static const struct {
        const char *head, *options, *words;
    } cases[] = {
        {"`timescale 1ns/1ns", "--panel nothing", "icelcd b.one: unknown panel 'nothing'"},
        {"`timescale 1ns/1ns", "--panel bo1602d", "pins of the parallel bus"},
        {"`timescale 1ns/1ns", "--panel hd44780 --junit lcd.xml", "would both write to lcd.xml"},
        {"`timescale 1ns/1ns", "--panel hd44780 --json /dev/full", "cannot write /dev/full"},
        {"", "--panel hd44780", "has no timescale"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        scratch_file("b.v", text_of("%s\nmodule b; wire [7:0] d; initial #5 $finish;\n"
                                    "icelcd_parallel #(\"%s\") one (1'b0, 1'b0, 1'b0, d), two (1'b0, 1'b0, "
                                    "1'b0, d);\nendmodule\n",
                                    cases[i].head, cases[i].options));
        struct outcome outcome = run(WITH_LIBRARY "cd %s && " ICARUS " b.v && vvp a.out", scratch_path(""));
        expect_status(outcome, 2);
        expect_contains(outcome.err, cases[i].words);
    }
}

Test(vhdl, the_status_and_the_end_are_right_however_it_stops)
{
    static const struct {
        const char *analysis, *ending, *run, *end;
    } cases[] = {
        {"--std=08", "std.env.finish", "", "7 ms"},
        {"--std=93", "assert false severity failure", "", "7 ms"},
        {"--std=08", "null", "--stop-time=8ms", "8 ms"},
        {"--std=93 --time-resolution=ps", "null", "", "51 ms"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        scratch_file(
            "b.vhd",
            text_of("library ieee; use ieee.std_logic_1164.all; entity b is end; architecture a of b is\n"
                    "signal e, late : std_logic := '0'; signal d : std_logic_vector(7 downto 4) := \"0011\"; "
                    "begin\n"
                    "lcd : entity work.icelcd_parallel generic map (\"--panel hd44780\") port map (e, '0', "
                    "'0', d);\n"
                    "d <= \"0011\"; e <= '1' after 1 ms, '0' after 1000100 ns; late <= '1' after 8 ms, '0' "
                    "after 9 ms;\n"
                    "process begin wait for 7 ms; %s; wait; end process; end;\n",
                    cases[i].ending));
        struct outcome outcome =
            run(WITH_LIBRARY "export LD_LIBRARY_PATH=$(pkg-config --variable=libdir icelcd); cd %s\n"
                             "ghdl -c %s $(pkg-config --variable=vhdl icelcd) b.vhd -r b %s",
                scratch_path(""), cases[i].analysis, cases[i].run);
        expect_status(outcome, 1);
        expect_contains(outcome.out,
                        "icelcd b.lcd: error PWEH at 1.000100 ms: E pulse width (PWEH) was 100 ns");
        expect_contains(outcome.out, text_of("Run      %s,", cases[i].end));
    }
}
