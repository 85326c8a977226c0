#include <criterion/criterion.h>

#include "host/capture/reading.h"
#include "support/command.h"

#define HEADER(samples)                                                                                      \
    "[version]\nversion = 2\n[header]\ndriver = DSLogic\ntotal samples = " samples "\ntotal probes = 3\n"    \
    "samplerate = 2 MHz\nprobe0 = idle\nprobe3 = SCL\nprobe12 = SDA\n"

static const struct capture_options plain = {0};

Test(dsview, bits_are_samples_from_the_lowest_and_blocks_join)
{
    const char *path = write_zip((struct member[]){{"header", HEADER("22"), 0},
                                                   {"L-3/0", "\x0f", 0},
                                                   {"L-3/1", "\xfe\x7f", 0},
                                                   {"L-12/0", "\x03\x80\x41", 0},
                                                   {0}});
    struct reading reading = read_path(path, plain);
    expect_changes(reading, "0:11 1000:01 2000:00 4500:01 7500:11 8500:01", "a file");
    cr_expect(reading.summary.sample_period == NS(500) && reading.summary.end == US(11));
    struct reading piped = read_pipe(text_of("gzip -c %s", path), plain);
    expect_same_changes(piped, reading, "packed again, in a pipe");
}

Test(dsview, a_long_recording_keeps_its_place)
{
    static uint8_t clock[40000], data[sizeof clock];
    clock[16383] = 0x80; /* across the end of a run of words */
    clock[16384] = 0x01;
    data[39999] = 0x80;
    struct reading reading = read_path(write_zip((struct member[]){{"header", HEADER("320000"), 0},
                                                                   {"L-3/0", clock, 20000},
                                                                   {"L-3/1", clock + 20000, 20000},
                                                                   {"L-12/0", data, sizeof data},
                                                                   {0}}),
                                       plain);
    expect_changes(reading, "0:00 65535500:01 65536500:00 159999500:10", "320,000 samples");
}

Test(dsview, refuses_with_the_cause)
{
    static const struct {
        struct member members[4];
        const char *message;
    } cases[] = {
        {{{"header", HEADER("9"), 0}, {"L-3/0", "x", 0}, {"L-12/0", "xx", 0}},
         "samples in 'L-3/1', which the archive lacks"},
        {{{"header", HEADER("8"), 0}, {"O-0/0", "x", 0}}, "export an oscilloscope's"},
        {{{"header", HEADER("-1"), 0}}, "header, line 5: expected a number of samples, found '-1'"},
        {{{"header", HEADER("9000000000"), 0}, {"L-3/0", "x", 0}, {"L-12/0", "x", 0}},
         "more than the limit of 2000 MB"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct reading reading = read_path(write_zip(cases[i].members), plain);
        expect_refusal(reading, cases[i].message);
    }
}
