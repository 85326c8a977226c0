/* The SoC and its runtime, through tests/firmware/apps/probe. */
#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

#include "support/simulate.h"

static const char *probe_says(const char *options)
{
    return run_ok("%s --uart-out - %s", lcdsim_command("bc2004b-4", "probe"), options);
}

Test(soc, start_up_prepares_data_constructors_and_the_heap)
{
    cr_expect_str_eq(probe_says("--run 200ms"),
                     "zeroed=0 initialised=42 constructed=7 errno=0 small=1 huge=0\n");
}

Test(soc, a_reset_starts_the_firmware_afresh)
{
    const char *once = probe_says("--run 200ms");
    cr_expect_str_eq(probe_says("--fault cpu-reset@200ms --run 400ms"), text_of("%s%s", once, once));
}

Test(soc, every_byte_value_crosses_the_uart_both_ways)
{
    char bytes[256];
    for (int i = 0; i < 256; i++)
        bytes[i] = (char)(i == '!' ? 0 : i);
    const char *out = scratch_path("out");
    run_ok("%s --uart-in %s --uart-out %s", lcdsim_command("bc2004b-4", "probe"),
           scratch_bytes("in", bytes, 256), out);
    size_t size;
    const char *echo = read_file(out, &size);
    cr_assert_gt(size, 256);
    cr_expect_arr_eq(echo + size - 256, bytes, 256);
}

Test(soc, the_fifo_holds_512_bytes_and_reports_the_next_as_lost)
{
    for (int extra = 0; extra <= 1; extra++) {
        /* The probe sleeps for 2.5 s after a '!', which is longer than the alarm reaches. */
        const char *typed = scratch_file("typed", text_of("!%0*d", 512 + extra, 0));
        const char *said = strstr(probe_says(text_of("--uart-in %s@100ms --run 2.8s", typed)), "ms=");
        cr_assert_not_null(said);
        cr_expect_str_eq(said, text_of("ms=2600 overran=%d\n%0512d", extra, 0));
    }
}

Test(soc, each_button_is_seen_once_though_it_bounces)
{
    const char *said =
        probe_says("--press 0@100ms --press 3@300ms+4ms --press 3@309ms+4ms --press 3@318ms+60ms "
                   "--press 1@500ms --press 2@700ms --run 900ms");
    cr_expect_str_eq(strchr(said, '<'), "<1><8><2><4>");
}
