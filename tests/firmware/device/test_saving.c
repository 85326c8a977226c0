/* storage.h on the simulated board, with --storage and power cuts. */
#include <stdio.h>
#include <stdlib.h>

#include "firmware/device/shell.h"

Test(saving, the_file_keeps_the_record_between_runs)
{
    const char *options = text_of("--storage %s --run 300ms", scratch_path("data"));
    expect_no_findings(shell("bc2004b-4", options, "pa;l;sone;stwo;l;", "|1|1|two|", 0));
    shell("bo1602d", options, "pa;l;s;", "two|1|", 0);
    shell("bc2004b-4", options, "pa;l;", "|", 0);
}

Test(saving, another_file_is_refused_and_left_alone)
{
    const char *path = scratch_file("notes", "my notes"), *lcdsim = lcdsim_command("bo1602d", "device_shell");
    struct outcome outcome = run("%s --storage %s", lcdsim, path);
    cr_expect_eq(outcome.status, 2);
    expect_contains(outcome.err, "exactly 65536 bytes");
    cr_expect_str_eq(read_file(path, NULL), "my notes");
    expect_contains(run("%1$s --storage %2$s --json %2$s", lcdsim, scratch_path("new")).err, "its own file");
}

Test(saving, a_reset_of_the_cpu_in_mid_erase_is_waited_out)
{
    const char *later = scratch_file("later", "pa;sb;l;");
    shell("bc2004b-4", text_of("--fault cpu-reset@50ms --uart-in %s@55ms --run 300ms", later), "sa;", "1|b|",
          0);
}

Test(saving, a_power_cut_in_mid_transfer_is_no_fault_of_the_bus)
{
    static const char *const wirings[] = {"bo9864b", "bc2004b-4"};
    for (size_t i = 0; i < 2; i++) {
        const char *faults = "";
        for (int cut = 1; cut <= 6; cut++)
            faults = text_of("%s --fault power-cut@%dus+%s", faults, cut * (i ? 59211 : 58007),
                             cut % 2 ? "1us" : "3ms");
        json_t *report = report_of(
            0, text_of("%s --device ds3231 %s --run 700ms", lcdsim_command(wirings[i], "clock"), faults));
        expect_no_findings(report);
        expect_last_row(report, "Set the time");
    }
}

/* `make cuts` makes 1,000. */
Test(saving, seeded_cuts_leave_the_old_record_or_the_new)
{
    int cuts = getenv("CUTS") ? atoi(getenv("CUTS")) : 10, loads = 0, newer = 0;
    long last = 0;
    unsigned short seed[3] = {1, 2, 3};
    for (int made = 0; made < cuts;) {
        const char *faults = "", *out = scratch_path("out");
        long us = 0;
        for (int i = 0; i < 10; i++, made++, us += 1000)
            faults = text_of("%s --fault power-cut@%ldus+1ms", faults, us += 45000 + nrand48(seed) % 200000);
        json_t *report = report_of(1, text_of("%s --storage %s --uart-out %s %s --run %ldus",
                                              lcdsim_command("bc2004b-4", "saver"), scratch_path("data"), out,
                                              faults, us + 50000));
        cr_assert_eq(json_array_size(json_object_get(report, "findings")), 1);
        finding_message(report, "no-traffic");

        size_t size;
        const char *said = read_file(out, &size);
        cr_assert_null(memmem(said, size, "L?.", 3));
        for (const char *at = said; at != said + size; at++) {
            char *end;
            long number = strtol(at + 1, &end, 10);
            if ((*at != 'L' && *at != 'S') || end == at + 1 || *end != '.')
                continue;
            cr_assert(number == last + 1 || (*at == 'L' && number == last), "%c%ld follows %ld", *at, number,
                      last);
            loads += *at == 'L';
            newer += *at == 'L' && number != last;
            last = number;
        }
    }
    if (getenv("CUTS"))
        printf("%d cuts in %ld saves; of %d loads, %d found the record that was being saved\n", cuts, last,
               loads, newer);
    cr_expect(loads >= cuts * 3 / 4 && last > cuts, "%d loads, %ld saves", loads, last);
}
