/* What lcdsim refuses, and its outputs. */
#include <criterion/criterion.h>
#include <elf.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "support/simulate.h"

#define HELLO "build/firmware/bo2002a/hello.elf"

static void expect_refusal(const char *options, const char *cause)
{
    struct outcome outcome = run("build/bin/lcdsim %s", options);
    cr_expect_eq(outcome.status, 2, "status %d from %s", outcome.status, options);
    expect_contains(outcome.err, cause);
    cr_expect_str_empty(outcome.out);
}

Test(options, a_bad_command_line_is_refused_with_its_cause)
{
    static const char *const cases[][2] = {
        {"", "--panel"},
        {"--panel bo2003", "bo2002a"},
        {"--panel i2c-fast --firmware " HELLO, "only lcdcheck"},
        {"--panel bo2002a --colour", "--colour"},
        {"--panel bo2002a hello.elf", "--firmware"},
        {"--panel bo2002a --run 600", "--run: '600' is not a time"},
        {"--panel bo2002a --run 0", "zero"},
        {"--panel bo2002a --bus 8", "--bus does not apply"},
        {"--panel bc2004b --bus 5", "4 or 8"},
        {"--panel bc2004b --pullup 10k", "--pullup does not apply"},
        {"--panel bo2002a --pullup 0", "pull-up"},
        {"--panel bo2002a --bus-cap 0", "capacitance"},
        {"--panel bc2004b --shifter-skew -11ns", "level shifter"},
        {"--panel bo2002a --fault melt@1s", "sda-stuck"},
        {"--panel bo2002a --fault nack", "needs a time"},
        {"--panel bo2002a --fault e-glitch@1s", "e-glitch does not apply"},
        {"--panel bo2002a --press 4@1s", "0 to 3"},
        {"--panel bo2002a --uart-in missing.txt@1s", "missing.txt: No such file"},
        {"--panel bo2002a --flash-mode deep", "qpi"},
        {"--panel bo2002a --firmware " HELLO " --flash " HELLO, "not both"},
        {"--panel bo2002a --flash " HELLO, "use --firmware"},
        {"--panel bo2002a --firmware missing.elf", "missing.elf: No such file"},
        {"--panel bo2002a --firmware tests", "Is a directory"},
        {"--panel bo2002a --firmware Makefile", "not an ELF"},
        {"--panel bo2002a --firmware build/bin/lcdsim", "RISC-V"},
        {"--panel bo2002a --firmware build/firmware/boot.elf", "entry point"},
        {"--panel bo2002a --firmware build/target/firmware/soc/start.o", "not a linked program"},
        {"--panel bo2002a --vcd - --uart-out -", "standard output"},
        {"--panel bo2002a --live", "terminal"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_refusal(cases[i][0], cases[i][1]);
}

Test(options, an_oversized_or_cut_off_elf_is_refused)
{
    size_t size;
    char *elf = (char *)read_file(HELLO, &size);
    expect_refusal(text_of("--panel bo2002a --firmware %s", scratch_bytes("short.elf", elf, 6000)),
                   "cut off");

    Elf32_Ehdr *header = (Elf32_Ehdr *)elf;
    Elf32_Phdr *segment = (Elf32_Phdr *)(elf + header->e_phoff);
    while (segment->p_type != PT_LOAD)
        segment++;
    segment->p_memsz = 128 * 1024 + 1;
    expect_refusal(text_of("--panel bo2002a --firmware %s", scratch_bytes("large.elf", elf, size)),
                   "too large");
}

Test(options, a_malformed_panel_file_is_refused_with_its_line)
{
    const char *panel = scratch_file("mine.panel", "format = 1\ncontroller = st9999\n");
    expect_refusal(text_of("--panel %s --firmware " HELLO, panel), "mine.panel:2");
}

Test(options, a_refused_run_leaves_earlier_outputs_alone)
{
    const char *vcd = scratch_file("old.vcd", "kept");
    expect_refusal(text_of("--panel bo2002a --firmware Makefile --vcd %s", vcd), "not an ELF");
    cr_expect_str_eq(read_file(vcd, NULL), "kept");
}

Test(options, a_full_disk_is_an_error)
{
    struct outcome outcome = run("%s --run 300ms --vcd /dev/full", lcdsim_command("bo2002a", "hello"));
    cr_expect_eq(outcome.status, 2);
    expect_contains(outcome.err, "No space left");
}

Test(options, firmware_for_another_panel_is_pointed_out)
{
    struct outcome outcome = run("build/bin/lcdsim --panel bc2004b --firmware " HELLO " --run 100ms");
    cr_expect_eq(outcome.status, 1);
    expect_contains(outcome.out, "built for bo2002a");
}

Test(options, a_fault_after_the_end_is_pointed_out)
{
    expect_contains(run_ok("%s --run 400ms --fault nack@1s", lcdsim_command("bo2002a", "hello")),
                    "never injected");
}

Test(options, the_fst_dump_opens_in_gtkwaves_converter)
{
    const char *fst = scratch_path("all.fst");
    run("%s --run 5ms --fst %s", lcdsim_command("bc2004b-4", "hello"), fst);
    const char *names = run_ok("fst2vcd %s | sed '/enddefinitions/q'", fst);
    expect_contains(names, " iBusWishbone_ADR ");
    expect_contains(names, " scl_low_o ");
    cr_expect_gt(atoi(run_ok("fst2vcd %s | grep -c '^#'", fst)), 10000);
}

Test(options, a_long_run_shows_progress_only_on_a_terminal)
{
    const char *command =
        text_of("timeout --foreground 3 %s --run 100000s", lcdsim_command("bc2004b-4", "hello"));
    const char *shown = run("script -qec '%s' /dev/null", command).out;
    expect_contains(shown, "s of 100000.0 s");
    expect_contains(shown, "interrupted");
    cr_expect_str_empty(run("%s", command).err);
}

Test(options, a_panel_file_borrows_the_demo_of_a_like_panel)
{
    expect_no_findings(report_of(0, "build/bin/lcdsim --panel docs/examples/lcd1602.panel --run 100ms"));
    const char *other = scratch_file("other.panel", "format=1\ncontroller=ST7032i\nsize=8x2\n");
    expect_refusal(text_of("--panel %s", other), "no demo is built for other:");
}
