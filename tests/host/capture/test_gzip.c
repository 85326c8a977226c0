#include <criterion/criterion.h>

#include "host/capture/reading.h"
#include "support/command.h"

static const struct capture_options plain = {0};

static const char *long_csv(void)
{
    const char *path = scratch_path("long.csv");
    run_ok("(echo 'Time [us],SCL,SDA'; seq 0 19999 | awk '{ print $1 \",\" $1 %% 2 \",\" int($1 / 7) %% 2 "
           "}') > %s",
           path);
    return path;
}

Test(gzip, is_read_from_a_file_from_a_pipe_and_in_members)
{
    const char *path = long_csv(), *packed = scratch_path("packed");
    struct reading wanted = read_path(path, plain);
    cr_assert_eq(wanted.count, 20000);
    run_ok("gzip -c %s > %s", path, packed);
    struct reading reading = read_path(packed, plain);
    expect_same_changes(reading, wanted, "a file");
    reading = read_pipe(
        text_of("head -c 5000 %s | gzip; tail -c +5001 %s | gzip; head -c 99 /dev/zero", path, path), plain);
    expect_same_changes(reading, wanted, "two members, and padding");
    reading = read_pipe(text_of("iconv -t UTF-16 %s | gzip", path), plain);
    expect_same_changes(reading, wanted, "UTF-16");
}

Test(gzip, what_is_cut_is_read_as_far_as_it_goes)
{
    struct reading reading = read_pipe(text_of("gzip -c %s | head -c 20000", long_csv()), plain);
    cr_assert(reading.ok, "%s", reading.error.message);
    cr_expect(reading.count > 5000 && reading.count < 20000 && reading.summary.cut_line >= reading.count);
    reading = read_text("\x1f\x8b\x08\x08", plain);
    expect_refusal(reading, "FILE: the gzip data is cut short");
}

Test(gzip, refuses_damage_nesting_and_sizes_past_the_limit)
{
    const char *path = long_csv();
    struct reading reading = read_pipe(text_of("gzip -c %s | head -c -8; printf 12345678", path), plain);
    expect_refusal(reading, "FILE: the gzip data is damaged");
    reading = read_pipe(text_of("gzip -c %s | gzip", path), plain);
    expect_refusal(reading, "gzip data inside gzip data");
    reading = read_pipe(text_of("gzip -c %s", path), (struct capture_options){.max_unpacked = 100000});
    expect_refusal(reading, "it unpacks to more than the limit");
}
