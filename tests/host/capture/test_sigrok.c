#include <criterion/criterion.h>
#include <stdlib.h>

#include "host/capture/reading.h"
#include "support/command.h"

#define DEVICE  "[device 1]\ncapturefile=logic-1\nprobe1=SCL\nprobe2=SDA\n"
#define AT_1MHZ DEVICE "samplerate=1 MHz\nunitsize=1\n"

static const struct capture_options plain = {0};

Test(sigrok, reads_both_versions)
{
    static const struct {
        const char *name;
        struct member members[6];
    } cases[] = {
        {"version 1",
         {{"version", "1", 0},
          {"logic-1", "\3\3\1\0", 4},
          {"metadata",
           "[global]\nsigrok version = 0.2.0\n[device 1]\ncapturefile = logic-1\nunitsize = 1\n"
           "total probes = 32\nsamplerate = 1 MHz\nprobe1 = SCL\nprobe2 = SDA\n trigger2 = 0\nprobe20 = "
           "SDA\n",
           0}}},
        {"version 2, out of order, beside analog data",
         {{"version", "2", 0},
          {"logic-1-2", "\1\0", 2},
          {"analog-1-3-1", "abcd", 0},
          {"logic-1-1", "\3\3", 2},
          {"metadata", AT_1MHZ "analog3=A0\n", 0}}},
        {"three bytes a sample, split between chunks",
         {{"logic-1-1", "\0\1\x80\7\1\x80\0\1\0\0\0", 11},
          {"logic-1-2", "\0", 1},
          {"metadata",
           "[device "
           "1]\r\ncapturefile=logic-1\r\nunitsize=3\r\nsamplerate=1000000\r\nprobe9=scl\r\nprobe24=sda\r\n",
           0}}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct reading reading = read_path(write_zip(cases[i].members), plain);
        expect_changes(reading, "0:11 2000:01 3000:00", cases[i].name);
        cr_expect_eq(reading.summary.sample_period, US(1));
        cr_expect_eq(reading.summary.end, US(4));
    }
}

Test(sigrok, joins_chunks_in_numeric_order)
{
    struct member members[14] = {{"metadata", AT_1MHZ, 0}};
    for (int i = 1; i <= 12; i++)
        members[i] = (struct member){text_of("logic-1-%d", i), i == 10 ? "\1" : "\3", 1};
    struct reading reading = read_path(write_zip(members), plain);
    expect_changes(reading, "0:11 9000:01 10000:11", "twelve chunks");
}

Test(sigrok, without_a_rate_is_untimed_until_one_is_given)
{
    const char *path =
        write_zip((struct member[]){{"metadata", DEVICE "unitsize=1\n", 0}, {"logic-1", "\3\1", 0}, {0}});
    cr_expect_eq(read_path(path, plain).summary.time_base, TIME_UNKNOWN);
    struct reading reading = read_path(path, (struct capture_options){.sample_hz = 200000});
    expect_changes(reading, "0:11 5000:01", "with a rate");
}

Test(sigrok, refuses_with_the_cause)
{
    static const struct {
        struct member members[4];
        const char *message;
    } cases[] = {
        {{{"waveform.csv", "x", 0}}, "a Vivado ILA save file (.ila); unzip it"},
        {{{"meta.json", "{}", 0}}, "a Saleae save file"},
        {{{"xl/workbook.xml", "<workbook/>", 0}}, "an Excel workbook"},
        {{{"a.csv", "x", 0}}, "some other zip archive"},
        {{{"version", "3", 0}, {"metadata", AT_1MHZ, 0}}, "version 1 or 2, found '3'"},
        {{{"metadata", AT_1MHZ, 0}}, "expected samples in 'logic-1'"},
        {{{"metadata", AT_1MHZ, 0}, {"logic-1-1", "a", 0}, {"logic-1-3", "a", 0}},
         "expected samples in 'logic-1-2'"},
        {{{"metadata", AT_1MHZ, 0}, {"logic-1", "", 0}}, "it ends after its header"},
        {{{"metadata", DEVICE "unitsize=0\n", 0}},
         "metadata, line 5: expected a unitsize from 1 to 64, found '0'"},
        {{{"metadata", DEVICE "samplerate=fast\n", 0}}, "line 5: expected a samplerate such as 4 MHz"},
        {{{"metadata", DEVICE "probe99999=a\n", 0}}, "expected probe1 to probe512"},
        {{{"metadata", DEVICE "nonsense\n", 0}}, "metadata, line 5: expected [section] or key=value"},
        {{{"metadata", "[device 1]\nanalog1=A0\n", 0}}, "only analog channels"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct reading reading = read_path(write_zip(cases[i].members), plain);
        expect_refusal(reading, cases[i].message);
    }
}

Test(sigrok, the_limit_bounds_the_changes_too)
{
    const char *path =
        write_zip((struct member[]){{"metadata", AT_1MHZ, 0}, {"logic-1", "\3\2\3\2", 0}, {0}});
    cr_expect(read_path(path, (struct capture_options){.max_unpacked = 160}).ok);
    struct reading reading = read_path(path, (struct capture_options){.max_unpacked = 120});
    expect_refusal(reading, "more than the limit of 3 times");
}

/* The archive with one byte of the last member's entry in the directory changed. */
static struct reading read_altered(const char *path, size_t offset, char value)
{
    size_t size, entry;
    const char *original = read_file(path, &size);
    char *bytes = memcpy(allocate(size, 1), original, size);
    for (entry = size - 4; memcmp(bytes + entry, "PK\1\2", 4) != 0; entry--)
        ;
    bytes[entry + offset] = value;
    struct reading reading = read_path(scratch_bytes("altered", bytes, size), plain);
    free(bytes);
    return reading;
}

Test(sigrok, refuses_damage_and_sizes_past_the_limit)
{
    enum { CRC = 16, SIZE = 24 };
    static const char zeros[0x30000];
    const char *path =
        write_zip((struct member[]){{"metadata", AT_1MHZ, 0}, {"logic-1", zeros, sizeof zeros}, {0}});
    cr_assert(read_path(path, (struct capture_options){.max_unpacked = sizeof zeros}).ok);

    struct reading reading = read_path(path, (struct capture_options){.max_unpacked = sizeof zeros - 1});
    expect_refusal(reading, "raise --max-unpacked");
    reading = read_altered(path, SIZE + 3, 0x7f);
    expect_refusal(reading, "more than the limit of 2000 MB");
    reading = read_altered(path, SIZE + 2, 1);
    expect_refusal(reading, "it is larger than it says");
    reading = read_altered(path, CRC, 0x55);
    expect_refusal(reading, "cannot unpack 'logic-1' (CRC error)");
    reading = read_path(scratch_bytes("cut", read_file(path, NULL), 100), plain);
    expect_refusal(reading, "damaged or cut short");
}
