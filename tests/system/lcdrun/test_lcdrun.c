#include <criterion/criterion.h>
#include <string.h>

#include "base/error.h"
#include "support/simulate.h"

#define LCDRUN   "build/bin/lcdrun "
#define DESIGNS  " tests/system/lcdrun/designs/"
#define VERILOG  " docs/examples/verilog/lcd_driver.v" DESIGNS "wrappers.sv"
#define VHDL     DESIGNS "wrappers.vhd docs/examples/vhdl/lcd_driver.vhd"
#define TEXT     LCDRUN "--panel hd44780 "
#define ICARUS   TEXT "--simulator icarus "
#define EXAMPLE  "--top lcd_driver --param CLOCK_MHZ=1 "
#define GREETING "│Hello, busy flag│"

static struct outcome run_expecting(int status, const char *command)
{
    struct outcome outcome = run("%s", command);
    cr_expect_eq(outcome.status, status, "%s: status %d:\n%s\n%s", command, outcome.status, outcome.err,
                 outcome.out);
    return outcome;
}

Test(lcdrun, verilator_is_chosen_and_the_inputs_are_listed)
{
    struct outcome outcome = run_expecting(0, TEXT "--top split_data --clock clk=1MHz --set spare=A" VERILOG);
    expect_contains(outcome.out, GREETING);
    expect_contains(outcome.out, "under Verilator");
    expect_contains(outcome.out, "when the screen had not changed for 50 ms");
    static const char *const lines[] = {
        "rst_n                a reset, active at 0 (assumed)\n",
        "start_n              tied to 1 (assumed)\n",
        "data_in[7:0]         tied to 0 (assumed)\n",
        "lcd_db_i[7:0]        reads d\n",
        "lcd_db_oe            drives d while it is 1\n",
        "spare[7:0]           tied to A\n",
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        expect_contains(outcome.err, lines[i]);
}

Test(lcdrun, icarus_takes_what_verilator_does_not)
{
    struct outcome outcome =
        run_expecting(0, TEXT "--top with_switch --clock clk=1MHz --run 30ms" VERILOG DESIGNS "switch.v");
    expect_contains(outcome.err, "Icarus Verilog, since Verilator says: ");
    expect_contains(outcome.out, GREETING);
    expect_contains(outcome.out, "Run      30 ms");
}

Test(lcdrun, delays_that_verilator_miscounts_go_to_icarus)
{
    /* Each pulses E at 20 ms. Too early would break the power-on wait, and too late would give no strobe. */
    static const char *const cases[][3] = {
        {"`timescale 1us / 1us", "20000"},
        {"`timescale 1ns / 1ps", "20000000", "Verilator 5.006"}, /* later ones give a constant 64 bits */
        {"", "(span)"},
        {"`timescale 1ns / 1fs", "4000000 #4000000 #4000000 #4000000 #4000000"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *path =
            scratch_file("waits.v", text_of("%s\nmodule m(output reg e = 0, output rs, output [0:7] db);\n"
                                            "integer span = 20000000; assign rs = 0, db = 8'h3c;\n"
                                            "initial begin #%s e = 1; #500 e = 0; end endmodule\n",
                                            cases[i][0], cases[i][1]));
        struct outcome outcome = run_expecting(0, text_of(TEXT "--top m --run 25ms --verbose %s", path));
        if (!cases[i][2] || strstr(run_ok("verilator --version"), cases[i][2]))
            expect_contains(outcome.err,
                            "Icarus Verilog, since Verilator would miscount the design's # delays");
        expect_contains(outcome.err, "db[0:7]              the panel's d0 d1 d2 d3 d4 d5 d6 d7\n");
        expect_contains(outcome.out, "1 strobe");
    }
}

Test(lcdrun, tasks_that_wait_go_to_icarus)
{
    const char *path = scratch_file(
        "tasks.v",
        "module m(input clk, output reg e = 0, output rs, output [7:0] db); assign rs = 0, db = 56;\n"
        "task after(input integer n); repeat (n) @(posedge clk); endtask\n"
        "initial begin after(200); e = 1; after(1); e = 0; end endmodule\n");
    expect_contains(run_expecting(0, text_of(TEXT "--top m --clock clk=10kHz --run 25ms %s", path)).err,
                    "Icarus Verilog, since Verilator can take minutes");
}

Test(lcdrun, a_timing_bug_fails_alike_in_verilog_and_vhdl)
{
    json_t *verilog = report_of(1, ICARUS EXAMPLE "--clock clk=5MHz --run 20ms" VERILOG);
    json_t *vhdl = report_of(1, TEXT EXAMPLE "--clock clk=5MHz --run 20ms" VHDL);
    expect_contains(finding_message(verilog, "PWEH"), "was 200 ns");
    cr_expect(json_equal(json_object_get(verilog, "findings"), json_object_get(vhdl, "findings")));
}

Test(lcdrun, i2c_is_acknowledged_on_every_shape_of_port)
{
    static const char *const tops[] = {"with_inouts --clock clk=400kHz", "with_enable --clock clk=400kHz",
                                       "with_pairs --clock i_clk=400kHz",
                                       "with_odd_names --clock clk=400kHz --map scl=a,sda=c --map sda_in=b"};
    for (size_t i = 0; i < COUNT_OF(tops); i++)
        cr_expect_str_eq(
            screen_row(report_of(0, text_of(ICARUS "--power-on -1s --top %s" DESIGNS "backpack.v", tops[i])),
                       0),
            "Hi");
    finding_message(
        report_of(1, ICARUS "--power-on -1s --top push_pull --clock clk=400kHz" DESIGNS "backpack.v"),
        "contention");
    expect_contains(
        run_expecting(1, ICARUS "--address 0x3f --top with_inouts --clock clk=400kHz" DESIGNS "backpack.v")
            .out,
        "no pin had moved for 300.");
    expect_contains(run_expecting(0, LCDRUN "--panel bo1602d --top probes_i2c --run 60ms" VHDL).err,
                    "ACK is '0'");
}

Test(lcdrun, spi_and_a_second_e_are_found_in_both_languages)
{
    static const char *const designs[] = {" --simulator icarus" VERILOG, VHDL};
    for (size_t i = 0; i < COUNT_OF(designs); i++) {
        json_t *dots = json_object_get(
            report_of(
                0, text_of(LCDRUN "--panel ssd1306 --top oled --clock clk=100kHz --run 200ms%s", designs[i])),
            "dots");
        cr_expect_eq(strspn(json_string_value(json_array_get(dots, 63)), "#"), 128);
        json_t *halves = parse_json(
            run(TEXT "--size 40x4 --top lower_half --clock clk=1MHz --run 30ms --json -%s", designs[i]).out);
        cr_expect_str_eq(screen_row(halves, 2), "Hello, busy flag");
    }
}

Test(lcdrun, vhdl_ports_may_be_of_many_types)
{
    struct outcome outcome =
        run_expecting(0, TEXT "--top SPLIT_DATA --clock CLK=1MHz --set code=0x41 --set pace=fast --run 30ms "
                              "--param 'words=a\"); --'" VHDL);
    expect_contains(outcome.out, GREETING);
    expect_contains(outcome.err, "WORDS is a\"); --");
    expect_contains(outcome.err, "go                   tied to '1' (assumed)");
    expect_contains(run_expecting(0, TEXT "--top single_lines --clock clk=1MHz --run 30ms" VHDL).out,
                    GREETING);
}

Test(lcdrun, names_stay_text_and_nothing_is_left_behind)
{
    const char *folder = scratch_path("a $(touch b) 'folder'"), *temporary = scratch_path("tmp");
    setenv("FOLDER", folder, true);
    run_ok("mkdir \"$FOLDER\" %s && cat" VERILOG
           " > \"$FOLDER\"/'-$HOME `x\".v' && cp constraints/panels/hd44780.panel \"$FOLDER\"/'my "
           "\"own\\\\.panel'",
           temporary);
    const char *before = run_ok("ls -A \"$FOLDER\"");
    struct outcome outcome =
        run_expecting(0, text_of("top=$PWD; cd \"$FOLDER\" && TMPDIR=%s $top/" LCDRUN
                                 "--simulator icarus --panel ./*.panel --top odd_ports "
                                 "--clock 'c\");$finish;//=1MHz' --reset reg=1 --map d=wires --run 30ms "
                                 "--param 'WORDS=\"); $stop; `x' -- *.v",
                                 temporary));
    expect_contains(outcome.out, GREETING);
    expect_contains(outcome.err, "WORDS is \"); $stop; `x");
    cr_expect_str_eq(run_ok("ls -A \"$FOLDER\""), before);
    cr_expect_str_empty(run_ok("ls -A %s", temporary));
}

Test(lcdrun, a_source_may_be_as_windows_saves_it)
{
    static const char *const designs[][2] = {{"verilog/lcd_driver.v", ICARUS}, {"vhdl/lcd_driver.vhd", TEXT}};
    for (size_t i = 0; i < COUNT_OF(designs); i++) {
        const char *path = scratch_path(i ? "LCD.VHD" : "LCD.V");
        run_ok("{ printf '\\xef\\xbb\\xbf'; sed 's/$/\\r/' docs/examples/%s; } > %s", designs[i][0], path);
        expect_contains(run_ok("%s" EXAMPLE "--clock clk=1MHz --run 25ms %s", designs[i][1], path), GREETING);
    }
}

Test(lcdrun, a_kept_bench_runs_as_its_comment_says)
{
    static const char *const designs[][2] = {{"verilog/lcd_driver.v", "kept.v"},
                                             {"vhdl/lcd_driver.vhd", "kept.vhd"}};
    for (size_t i = 0; i < COUNT_OF(designs); i++) {
        const char *bench = scratch_path(designs[i][1]);
        run_ok("%s" EXAMPLE "--clock clk=1MHz --run 30ms --keep-bench %s docs/examples/%s", i ? TEXT : ICARUS,
               bench, designs[i][0]);
        const char *out =
            run_ok("export PKG_CONFIG_PATH=$PWD/build/lib/pkgconfig; design=$PWD/docs/examples/%s; cd %s\n"
                   "eval \"$(sed -n \"s|^[-/][-/]   ||; T; s|THIS_FILE|%s|; s|DESIGN|$design|; p\" %s)\"",
                   designs[i][0], scratch_path(""), bench, bench);
        expect_contains(out, GREETING);
    }
}

Test(lcdrun, a_run_that_cannot_end_is_stopped_and_still_reported)
{
    static const char *const cases[][2] = {{"spins", "time is stuck at 17.000000 ms"},
                                           {"gives_up", "my own words"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct outcome outcome = run_expecting(
            2, text_of(ICARUS "--top %s --clock clk=1MHz --stall 300ms --json -" VERILOG, cases[i][0]));
        expect_contains(outcome.err, cases[i][1]);
        expect_contains(finding_message(parse_json(outcome.out), "interrupted"), "did not reach its end");
    }
    scratch_file(
        "loop.vhd",
        "entity t is end; architecture a of t is begin process begin loop end loop; wait; end process; end;");
    expect_contains(run_expecting(2, text_of(TEXT "--top t --stall 100ms %s", scratch_path("loop.vhd"))).err,
                    "never ends its first time step");
}

Test(lcdrun, what_it_cannot_use_is_status_2_with_the_cause)
{
    const char *broken = scratch_file("broken.v", "module m(input clk); wire w = ; endmodule\n");
    const char *broken_vhdl = scratch_file(
        "broken.vhd", "entity m is port (clk : in nothing); end; architecture a of m is begin end;\n");
    const char *const cases[][2] = {
        {text_of(TEXT "--top m %s", broken), "syntax error"},
        {text_of(TEXT "--top m %s", broken_vhdl), "no declaration for \"nothing\""},
        {TEXT "--top absent" VERILOG, "'absent' was not found"},
        {TEXT "--top absent" VHDL, "absent"},
        {"PATH=/nowhere " TEXT EXAMPLE VERILOG, "Icarus Verilog is not installed"},
        {"PATH=/nowhere " TEXT EXAMPLE VHDL, "there is no 'ghdl' on the PATH"},
        {ICARUS "--top with_odd_names --clock clk=1MHz" DESIGNS "backpack.v",
         "The ports are: input clk, output a, input b, output c."},
        {ICARUS EXAMPLE VERILOG, "--clock clk=50MHz"},
        {ICARUS EXAMPLE "--clock clock=1MHz" VERILOG, "there is no port 'clock'"},
        {ICARUS EXAMPLE "--clock clk=1" VERILOG, "--clock: "},
        {ICARUS EXAMPLE "--clock clk=1MHz --set clk=1" VERILOG, "named twice"},
        {ICARUS EXAMPLE "--clock clk=1MHz --set rst=2" VERILOG, "does not fit the 1 bit of rst"},
        {ICARUS EXAMPLE "--clock clk=1MHz --reset done=1" VERILOG, "is an output"},
        {ICARUS EXAMPLE "--clock clk=1MHz --param SPEED=1" VERILOG, "no parameter 'SPEED'"},
        {TEXT EXAMPLE "--simulator ghdl" VERILOG, "verilator, icarus"},
        {TEXT EXAMPLE VERILOG VHDL, "mix Verilog and VHDL"},
        {TEXT EXAMPLE "missing.v", "missing.v: cannot open it"},
        {TEXT VERILOG, "--top is needed"},
        {text_of(TEXT "--top m --keep-bench %s %s", broken, broken), "would overwrite the input"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_contains(run_expecting(2, cases[i][0]).err, cases[i][1]);
}
