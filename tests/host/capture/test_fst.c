/* Every FST here is written by GTKWave's or a simulator's code, and must read as its VCD does. */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "host/capture/reading.h"
#include "support/command.h"

static const struct capture_options parallel = {.bus = WANT_PARALLEL_OR_I2C};

/* The pins stand behind a real, a wide vector and a twin of E, whose changes the file keeps only once. */
static const char *random_vcd(unsigned seed, int moments)
{
    const char *path = scratch_path("dump.vcd");
    FILE *file = open_file(path, "w");
    fputs(
        "$timescale 10ps $end\n$scope module tb $end\n$var real 64 ! speed $end\n$var wire 40 # count [39:0] "
        "$end\n"
        "$var wire 1 t twin $end\n$var wire 1 k clk $end\n$scope module dut $end\n$var wire 1 e lcd_e $end\n"
        "$var wire 1 s lcd_rs $end\n$upscope $end\n$var wire 1 s select $end\n$var wire 8 d lcd_d [7:0] "
        "$end\n"
        "$upscope $end\n$enddefinitions $end\n#0\n$dumpvars\nr0.5 !\nb0 #\n0t\n0k\n0e\nxs\nb0 d\n$end\n",
        file);
    for (long moment = 1, ticks = 0; moment <= moments; moment++) {
        fprintf(file, "#%ld\n%ldk\n", ticks += 1 + rand_r(&seed) % 3 * 9999, moment % 2);
        if (moment % 5 == 0)
            fprintf(file, "%ldt\n%lde\n", moment % 2, moment % 2);
        if (rand_r(&seed) % 9 == 0)
            fprintf(file, "%cs\n", "0101xz"[rand_r(&seed) % 6]);
        if (rand_r(&seed) % 2 == 0) {
            const char *digits = rand_r(&seed) % 9 ? "0101" : "01xz";
            putc('b', file);
            for (int bit = 0; bit < 8; bit++)
                putc(digits[rand_r(&seed) % 4], file);
            fputs(" d\n", file);
        }
    }
    fclose(file);
    return path;
}

Test(fst, each_packing_reads_as_the_vcd)
{
    static const char *const packings[] = {"--fourpack", "--fastpack", "--zlibpack", "--compress"};
    const char *fst = scratch_path("dump.fst");
    for (int moments = 20; moments < 100000; moments *= 4000) { /* FastLZ has another level for long chains */
        const char *vcd = random_vcd(1, moments);
        struct reading wanted = read_path(vcd, parallel);
        for (size_t i = 0; i < COUNT_OF(packings); i++) {
            run_ok("vcd2fst %s %s %s", packings[i], vcd, fst);
            struct reading reading =
                i % 2 ? read_pipe(text_of("cat %s", fst), parallel) : read_path(fst, parallel);
            expect_same_changes(reading, wanted, packings[i]);
            cr_expect_str_eq(reading.summary.channels, "e=lcd_e,rs=lcd_rs,d=lcd_d[7:0]");
        }
    }
}

Test(fst, a_simulators_dump_in_several_blocks_reads_as_its_vcd)
{
    const char *source = scratch_file(
        "tb.v", "`timescale 1ns/1ps\nmodule tb;\nreg [10:0] n = 0;\nwire e = n[0], rs = n[5];\nwire [4:7] d "
                "= n[4:1];\n"
                "initial begin $dumpfile(\"dump.out\"); #7 $dumpvars;\n"
                "repeat (5) begin repeat (99) #1.5 n = n + 1; $dumpflush; end #9 $finish; end\nendmodule\n");
    const char *folder = scratch_path(""), *dump = scratch_path("dump.out");
    run_ok("cd %s && iverilog %s && vvp a.out -vcd", folder, source);
    struct reading wanted = read_path(dump, parallel);
    cr_assert_eq(wanted.count, 1 + 5 * 99);
    run_ok("cd %s && vvp a.out -fst", folder);
    struct reading reading = read_path(dump, parallel);
    expect_same_changes(reading, wanted, "Icarus");
}

Test(fst, damage_and_cuts_are_refused_by_name)
{
    const char *fst = scratch_path("dump.fst");
    run_ok("vcd2fst %s %s", random_vcd(2, 300), fst);
    size_t size;
    const char *original = read_file(fst, &size);
    struct reading reading = read_path(scratch_bytes("cut", original, size / 2), parallel);
    expect_refusal(reading, "FILE: the FST dump is cut short");
    reading = read_path(fst, (struct capture_options){.bus = parallel.bus, .max_unpacked = 500});
    expect_refusal(reading, "more than the limit");

    char *bytes = allocate(size, 1);
    int refusals = 0;
    for (unsigned trial = 0, seed = 3; trial < 100; trial++) {
        memcpy(bytes, original, size);
        bytes[(size_t)rand_r(&seed) % size] = (char)rand_r(&seed);
        reading = read_path(scratch_bytes("damaged", bytes, size), parallel);
        cr_expect(reading.ok || strncmp(reading.error.message, "FILE: ", 6) == 0, "%s",
                  reading.error.message);
        refusals += !reading.ok;
    }
    cr_expect_gt(refusals, 20);
    free(bytes);
}
