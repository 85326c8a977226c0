/* From a flash image to the glass, through the real boot ROM. */
#include <criterion/criterion.h>
#include <stdint.h>
#include <string.h>

#include "base/error.h"
#include "support/simulate.h"

enum { HEADER = 0x20000, PAYLOAD = HEADER + 64 };

static char *hello_image(const char *wiring, size_t *size)
{
    const char *path = scratch_path("flash.bin");
    run_ok("build/tools/mkimage build/icebreaker.bin build/firmware/%s/hello.elf %s", wiring, path);
    return (char *)read_file(path, size);
}

static const char *boot(const char *panel, const char *image, size_t size)
{
    return text_of("build/bin/lcdsim --panel %s --flash %s --run 900ms", panel,
                   scratch_bytes("boot.bin", image, size));
}

Test(boot, hello_shows_within_900_ms_however_the_flash_starts)
{
    static const char *const modes[] = {"asleep", "awake", "continuous", "qpi"};
    size_t size;
    const char *image = hello_image("bo1602d", &size);
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        json_t *report = report_of(0, text_of("%s --flash-mode %s", boot("bo1602d", image, size), modes[i]));
        cr_expect_str_eq(screen_row(report, 0), "Hello, iCE40!", "%s", modes[i]);
        expect_no_findings(report);
    }
}

Test(boot, the_image_says_how_it_is_wired)
{
    size_t size;
    const char *image = hello_image("bc2004b-8r", &size);
    json_t *report = report_of(0, boot("bc2004b", image, size));
    cr_expect_str_eq(screen_row(report, 1), "BC2004B");
    expect_no_findings(report);
}

Test(boot, the_crc_is_the_one_that_gzip_computes)
{
    size_t size;
    const char *image = hello_image("bo1602d", &size);
    uint32_t length;
    memcpy(&length, image + HEADER + 12, 4);
    const char *covered = scratch_bytes("covered", image + HEADER + 12, 52 + length);
    run_ok("gzip -c %s | tail -c 8 | cmp -n 4 - %s", covered, scratch_bytes("crc", image + HEADER + 8, 4));
    cr_expect_eq(size % 4096, 0);
}

static void expect_refused(const char *image, size_t size, const char *why, unsigned led)
{
    const char *uart = scratch_path("uart");
    json_t *report = report_of(1, text_of("build/bin/lcdsim --panel bo1602d --flash %s --uart-out %s",
                                          scratch_bytes("boot.bin", image, size), uart));
    expect_contains(finding_message(report, "boot"), why);
    expect_contains(finding_message(report, "boot"), text_of("the red LED and LED%u are lit", led));
    expect_contains(read_file(uart, NULL), why);
    cr_expect_eq(json_integer_value(json_object_get(json_object_get(report, "bus"), "starts")), 0);
}

Test(boot, a_blank_or_cut_off_image_is_never_run)
{
    size_t size;
    const char *image = hello_image("bo1602d", &size);
    expect_refused(image, 0, "blank", 1);
    expect_refused(image, HEADER, "blank", 1);
    expect_refused(image, PAYLOAD + 1000, "cut off", 4);
}

Test(boot, a_damaged_or_oversized_image_is_never_run)
{
    static const struct {
        size_t at;
        char flip;
        const char *why;
        unsigned led;
    } cases[] = {
        {HEADER, 1, "no firmware", 1},     {HEADER + 4, 3, "format version 0x00000002", 2},
        {HEADER + 8, 1, "damaged", 4},     {HEADER + 12, 8, "damaged", 4},
        {HEADER + 14, 2, "too large", 3},  {HEADER + 40, 1, "damaged", 4},
        {PAYLOAD + 999, 16, "damaged", 4},
    };
    size_t size;
    char *image = hello_image("bo1602d", &size);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        image[cases[i].at] ^= cases[i].flip;
        expect_refused(image, size, cases[i].why, cases[i].led);
        image[cases[i].at] ^= cases[i].flip;
    }
}

static size_t count_of(const char *text, const char *words)
{
    size_t count = 0;
    for (; (text = strstr(text, words)); text++)
        count++;
    return count;
}

/* In the header, in the firmware, and for longer than several tries. */
Test(boot, a_read_that_noise_spoils_is_tried_again)
{
    static const struct {
        const char *when, *why;
        size_t least_tries;
    } cases[] = {{"140ms+10ms", "no firmware", 1}, {"200ms", "damaged", 1}, {"0+300ms", "no firmware", 3}};
    size_t size;
    const char *image = hello_image("bc2004b-4", &size), *uart = scratch_path("uart");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        json_t *report = report_of(0, text_of("%s --fault flash-noise@%s --uart-out %s",
                                              boot("bc2004b", image, size), cases[i].when, uart));
        cr_expect_str_eq(screen_row(report, 0), "Hello, iCE40!", "%s", cases[i].when);
        cr_expect_geq(count_of(read_file(uart, NULL), cases[i].why), cases[i].least_tries);
        expect_no_findings(report);
    }
}

Test(boot, a_terminal_that_opens_late_still_learns_why)
{
    const char *uart = scratch_path("uart"), *blank = scratch_bytes("blank.bin", "", 0);
    size_t counts[2];
    for (int i = 0; i < 2; i++) {
        report_of(1, text_of("build/bin/lcdsim --panel bo1602d --flash %s --run %ds --uart-out %s", blank,
                             3 + 3 * i, uart));
        counts[i] = count_of(read_file(uart, NULL), "no firmware");
    }
    cr_expect_geq(counts[1], counts[0] + 2);
}

/* Frozen: every later release must boot these bytes. The program writes "v1" to a panel on the parallel port,
 * and "!" to the UART, straight through the registers. */
Test(boot, an_image_of_format_1_still_runs)
{
    static const uint32_t stored[] = {
        0x44434c49, 0x00000001, 0xfddc8e6d, 0x00000060, 0x30326362, 0x2d623430, 0x00000038, 0x00000000,
        0x00000000, 0x00000000, 0x00000000, 0x00000000, 0x00000000, 0x00000000, 0x00000000, 0x00000000,
        0x10020737, 0x200007b7, 0x60270713, 0x02e7a423, 0x003e8737, 0x13870693, 0x02d7a023, 0x02d7a023,
        0x10c70693, 0x02d7a023, 0x075306b7, 0x10168693, 0x02d7a023, 0x10670693, 0x02d7a023, 0x57670693,
        0x02d7a023, 0x53170713, 0x02e7a023, 0x300007b7, 0x02100713, 0x02e7a023, 0x0047a703, 0xffdff06f};
    static char image[HEADER + sizeof stored];
    memcpy(image + HEADER, stored, sizeof stored);
    const char *uart = scratch_path("uart");
    json_t *report = report_of(0, text_of("%s --uart-out %s", boot("bc2004b", image, sizeof image), uart));
    cr_expect_str_eq(screen_row(report, 0), "v1");
    cr_expect_str_eq(read_file(uart, NULL), "!");
}
