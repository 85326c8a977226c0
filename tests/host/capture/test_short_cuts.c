/* The fast loops of the VCD reader and of the I2C bus must give what the general ones give. */
#include <criterion/criterion.h>

#include "host/capture/reading.h"
#include "host/capture/verdict.h"
#include "support/command.h"

struct dump {
    FILE *file;
    const char *suffix; /* of each identifier; a long one keeps the reader to its general loop */
    unsigned seed;
    long time;
    bool steady; /* but for one step in a while, which may set a record */
};

static unsigned draw(struct dump *dump, unsigned below)
{
    dump->seed = dump->seed * 1103515245 + 12345;
    return (dump->seed >> 16) % below;
}

static void set(struct dump *dump, char line, int level)
{
    if (dump->steady)
        dump->time += draw(dump, 300) ? 60 : draw(dump, 8) ? 1 + draw(dump, 70) : 200;
    else
        dump->time += draw(dump, 40) ? 1 + draw(dump, 5) : 0;
    fprintf(dump->file, "#%ld\n%c%c%s\n", dump->time, draw(dump, 3000) ? '0' + level : 'x', line,
            dump->suffix);
    if (!draw(dump, 9))
        fprintf(dump->file, "b1x0%u v%s\n", draw(dump, 2), dump->suffix);
}

/* Writes to 0x3E with ragged timing, in which a line is now and then unknown. */
static const char *ragged_writes(unsigned seed, const char *suffix, bool steady)
{
    const char *path = scratch_path("ragged.vcd");
    struct dump dump = {fopen(path, "w"), suffix, seed, 99999000, steady};
    fprintf(
        dump.file,
        "$timescale %s $end $var wire 1 c%s scl $end $var wire 1 d%s sda $end $var wire 4 v%s count $end\n"
        "$enddefinitions $end\n#0 1c%s 1d%s\n",
        steady ? "10ns" : "1us", suffix, suffix, suffix, suffix, suffix);
    for (int transfer = 0; transfer < 150; transfer++) {
        set(&dump, 'd', 0);
        for (int byte = 0; byte < 3; byte++) {
            unsigned value = byte == 0 ? 0x7c : byte == 1 ? 0x40 : 'A' + draw(&dump, 26);
            for (int bit = 8; bit >= (byte == 2 ? -1 : 0); bit--) {
                set(&dump, 'c', 0);
                set(&dump, 'd', bit > 0 && value >> (bit - 1) & 1);
                set(&dump, 'c', 1);
            }
        }
        set(&dump, 'd', 1);
    }
    fclose(dump.file);
    return read_file(path, NULL);
}

Test(short_cuts, the_vcd_reader_gives_the_same_changes)
{
    for (unsigned seed = 1; seed <= 4; seed++) {
        struct reading wanted = read_text(ragged_writes(seed, "long", false), (struct capture_options){0});
        struct reading reading =
            read_text(ragged_writes(seed, seed % 2 ? "" : "2", false), (struct capture_options){0});
        cr_assert_gt(wanted.count, 9000);
        expect_same_changes(reading, wanted, "ragged");
    }
}

/* A port of 40 bits, with leading zeros left out and now and then an x; times of 1 to 11 digits. */
static const char *port_writes(const char *timescale, const char *suffix)
{
    const char *path = scratch_path("port.vcd");
    struct dump dump = {.file = fopen(path, "w"), .suffix = suffix, .seed = 5};
    fprintf(dump.file,
            "$timescale %s $end $var wire 1 e%s e $end $var wire 1 s%s rs $end $var wire 40 p%s port $end\n"
            "$enddefinitions $end\n#0 0e%s 0s%s b0 p%s\n",
            timescale, suffix, suffix, suffix, suffix, suffix, suffix);
    for (int step = 0; step < 1500; step++) {
        dump.time += 1 + dump.time / 64;
        fprintf(dump.file, "#%ld\n#%ld\nb", dump.time - 1, dump.time);
        for (unsigned bits = 1 + draw(&dump, 40); bits; bits--)
            putc(draw(&dump, 400) ? '0' + (int)draw(&dump, 2) : 'x', dump.file);
        fprintf(dump.file, " p%s\n%de%s %us%s\n", suffix, step % 2, suffix, draw(&dump, 2), suffix);
    }
    fclose(dump.file);
    return read_file(path, NULL);
}

Test(short_cuts, the_vcd_reader_gives_the_same_data_bus)
{
    static const char *const maps[] = {"d=port[7:0]",
                                       "d=port[3:0]",
                                       "d=port[31:24]",
                                       "d=port[35:28]",
                                       "d=port[11:4],e=port[12],rs=port[13]",
                                       "d=port[31:24],e=port[32]",
                                       "d4=port[3],d5=port[2],d6=port[1],d7=port[0]"};
    for (size_t i = 0; i < 2 * COUNT_OF(maps); i++) {
        const char *timescale = i % 2 ? "10fs" : "1ns";
        struct capture_options options = {.bus = WANT_PARALLEL_OR_I2C, .map = maps[i / 2]};
        struct reading wanted = read_text(port_writes(timescale, "long"), options);
        struct reading reading = read_text(port_writes(timescale, ""), options);
        cr_assert_gt(wanted.count, 500, "%s", maps[i / 2]);
        expect_same_changes(reading, wanted, maps[i / 2]);
    }
}

Test(short_cuts, the_checker_gives_the_same_report)
{
    static const char *const panels[] = {"i2c-standard", "bo1602d", "hd44780"};
    for (unsigned seed = 0; seed < 6 * COUNT_OF(panels); seed++) {
        bool steady = seed % 6 >= 2;
        const char *text = ragged_writes(seed, "", steady);
        struct capture_options options = {.sample_hz = seed % 2 ? steady ? 10000000 : 100000 : 0};
        struct judged fast = judge_text(panels[seed / 6], text, options);
        struct judged slow = judge_step_by_step(panels[seed / 6], text, options);
        cr_assert(fast.report, "%s", fast.error.message);
        cr_expect(json_equal(fast.report, slow.report), "%s, seed %u", panels[seed / 6], seed);
    }
}
