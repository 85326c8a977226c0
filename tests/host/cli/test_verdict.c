/* What the verdict's principles look like through the program, which takes its input in batches. */
#include "host/cli/lcdcheck_run.h"
#include "support/traffic.h"

static const char *vcd_of(struct traffic *traffic)
{
    const char *path = traffic_write_vcd(traffic, scratch_path("verdict.vcd"));
    traffic_free(traffic);
    return path;
}

Test(verdict, a_slow_analyser_is_the_only_finding)
{
    struct traffic traffic = traffic_new(TRAFFIC_BACKPACK);
    traffic.low = NS(1700);
    traffic.high = NS(800);
    traffic_add(&traffic, INIT_4_BIT "\"Hello\"");
    traffic_sample(&traffic, US(1));
    json_t *report = lcdcheck_report(1, text_of("--panel hd44780 --sample-rate 1MHz %s", vcd_of(&traffic)));
    cr_expect(!strncmp(findings_of(report), "error:sample-rate ", 18) &&
                  !strstr(findings_of(report), " error"),
              "%s", findings_of(report));
}

Test(verdict, the_json_lists_unplaced_text_and_what_is_established)
{
    struct traffic traffic = traffic_new(TRAFFIC_4_BIT);
    traffic_add(&traffic, "\"41\" cC0 \"43\"");
    json_t *report = lcdcheck_report(0, text_of("--panel hd44780 %s", vcd_of(&traffic)));
    const char *text, *address, *shift;
    cr_assert_eq(json_unpack(report, "{s[{ss sn}!] s{ss ss}}", "unplaced", "text", &text, "address",
                             "established", "address", &address, "shift", &shift),
                 0);
    expect_text(text_of("%s %s %s", text, address, shift), "41 shown assumed");
    expect_text(screen_of(report), "|43");
}
