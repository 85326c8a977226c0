/* sigrok's I2C decoder as an outside witness. */
#include <criterion/criterion.h>
#include <string.h>

#include "base/error.h"
#include "support/simulate.h"

Test(sigrok, decodes_our_dump_to_the_same_bytes)
{
    static const char *const panels[] = {"bo2002a", "bo1602d", "bo9864b"};
    for (size_t i = 0; i < COUNT_OF(panels); i++) {
        const char *vcd = scratch_path("pins.vcd");
        const char *ours =
            run_ok("%s --run 600ms --decode --vcd %s | "
                   "sed -nE 's/^ *[0-9.]+ ms  ((Address )?0x(..)|(START|STOP)).*/\\3\\4/p' | tr '\\n' ' '",
                   lcdsim_command(panels[i], "hello"), vcd);
        const char *theirs = run_ok("sigrok-cli -I vcd:downsample=50000 -i %s -P i2c:scl=scl:sda=sda "
                                    "-A i2c=start:stop:address-write:data-write | "
                                    "awk '$2 != \"Write\" { printf \"%%s \", toupper($NF) }'",
                                    vcd);
        cr_expect_gt(strlen(theirs), 200);
        cr_expect_str_eq(ours, theirs);
        if (i < 2)
            expect_contains(theirs, "40 48 65 6C 6C 6F 2C 20 69 43 45 34 30 21 "); /* data: "Hello, iCE40!" */
    }
}
