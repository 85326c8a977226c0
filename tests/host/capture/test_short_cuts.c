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
};

static unsigned draw(struct dump *dump, unsigned below)
{
    dump->seed = dump->seed * 1103515245 + 12345;
    return (dump->seed >> 16) % below;
}

static void set(struct dump *dump, char line, int level)
{
    dump->time += draw(dump, 40) ? 1 + draw(dump, 5) : 0;
    fprintf(dump->file, "#%ld\n%c%c%s\n", dump->time, draw(dump, 3000) ? '0' + level : 'x', line,
            dump->suffix);
    if (!draw(dump, 9))
        fprintf(dump->file, "b1x0%u v%s\n", draw(dump, 2), dump->suffix);
}

/* Writes to 0x3E with ragged timing, in which a line is now and then unknown. */
static const char *ragged_writes(unsigned seed, const char *suffix)
{
    const char *path = scratch_path("ragged.vcd");
    struct dump dump = {fopen(path, "w"), suffix, seed, 99999000};
    fprintf(
        dump.file,
        "$timescale 1us $end $var wire 1 c%s scl $end $var wire 1 d%s sda $end $var wire 4 v%s count $end\n"
        "$enddefinitions $end\n#0 1c%s 1d%s\n",
        suffix, suffix, suffix, suffix, suffix);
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
        struct reading wanted = read_text(ragged_writes(seed, "long"), (struct capture_options){0});
        struct reading reading =
            read_text(ragged_writes(seed, seed % 2 ? "" : "2"), (struct capture_options){0});
        cr_assert_gt(wanted.count, 9000);
        expect_same_changes(reading, wanted, "ragged");
    }
}

Test(short_cuts, the_checker_gives_the_same_report)
{
    static const char *const panels[] = {"i2c-standard", "bo1602d", "hd44780"};
    for (unsigned seed = 0; seed < 2 * COUNT_OF(panels); seed++) {
        const char *text = ragged_writes(seed, "");
        struct capture_options options = {.sample_hz = seed % 2 ? 100000 : 0};
        struct judged fast = judge_text(panels[seed / 2], text, options);
        struct judged slow = judge_step_by_step(panels[seed / 2], text, options);
        cr_assert(fast.report, "%s", fast.error.message);
        cr_expect(json_equal(fast.report, slow.report), "%s, seed %u", panels[seed / 2], seed);
    }
}
