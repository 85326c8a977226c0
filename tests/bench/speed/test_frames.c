#include <criterion/criterion.h>

#include "support/command.h"

/* Simulated time is exact, so the targets can be asserted. `make bench` takes in upkeep too. */
Test(speed, every_wiring_meets_its_targets)
{
    struct outcome outcome = run("build/programs/frames 8");
    cr_expect_eq(outcome.status, 0, "%s%s", outcome.out, outcome.err);
    expect_contains(outcome.out, "bc2004b-8r");
}

Test(speed, a_panel_links_no_other_panels_driver)
{
    static const char *const cases[][2] = {
        {"bo1602d", "lcd_i2c_port\nlcd_st7032i\n"},
        {"bc2004b-pcf8574", "lcd_pcf8574_port\nlcd_write_only_hd44780\n"},
        {"hd44780-mcp23017", "lcd_mcp23017_port\nlcd_write_only_hd44780\n"},
        {"aip31068", "lcd_aip31068\nlcd_i2c_port\n"},
        {"ssd1306", "lcd_i2c_stream_port\nlcd_send_page_chip_job\nlcd_ssd1306\n"},
        {"st7567-i2c", "lcd_i2c_port\nlcd_regulator_voltage\nlcd_send_page_chip_job\nlcd_st7567\n"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        cr_expect_str_eq(
            run_ok("riscv64-unknown-elf-nm -j build/firmware/%s/hello.elf | grep -v lcd_rom_ | "
                   "grep -E '^lcd_([a-z0-9_]*_port|[a-z_]*[0-9]{4,}[a-z]?|regulator.*|.*page_chip.*)$' | "
                   "grep -v lcd_open_port | LC_ALL=C sort",
                   cases[i][0]),
            cases[i][1], "%s", cases[i][0]);
}

Test(speed, hello_fits_in_20_kb_on_the_character_panels)
{
    static const char *const wirings[] = {"bo2002a", "bo1602d", "bc2004b-4"};
    for (int i = 0; i < 3; i++) {
        int bytes = atoi(
            run_ok("riscv64-unknown-elf-size build/firmware/%s/hello.elf | awk 'NR == 2 { print $1 + $2 }'",
                   wirings[i]));
        cr_expect(bytes > 1000 && bytes <= 20 * 1024, "%s: %d bytes", wirings[i], bytes);
    }
}
