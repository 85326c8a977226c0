/* What well-behaved drivers send must raise no finding. */
#include <criterion/criterion.h>

#include "support/traffic_check.h"

Test(clean, the_makers_flows)
{
    expect_screen(check_script("hd44780", TRAFFIC_4_BIT, INIT_4_BIT "\"Hello\" cC0 \"x\""), "Hello|x");
    expect_findings(check_script("hd44780", TRAFFIC_4_BIT, INIT_4_BIT "\"Hello\""), "");
    expect_findings(check_script("bc2004b", TRAFFIC_8_BIT, INIT_8_BIT "\"Hello\""), "");
    expect_screen(check_script("bo1602d", TRAFFIC_I2C, INIT_ST703X "\"Hello\" cC0 \"x\""), "Hello|x");
    expect_findings(check_script("bo2002a", TRAFFIC_I2C, INIT_ST703X "\"Hello\""), "");
    expect_findings(check_script("bo9864b", TRAFFIC_I2C, INIT_ST7548 "\"Hello\""), "");
}
