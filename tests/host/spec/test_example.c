/* The manual's sixth module, and its table of keys. */
#include <criterion/criterion.h>
#include <string.h>

#include "spec/panel_keys.h"
#include "support/command.h"

#define EXAMPLE "docs/examples/lcd1602.panel"

static void expect_hello(const char *json)
{
    const char *verdict, *first, *second;
    cr_assert_eq(
        json_unpack(parse_json(json), "{s:s s:[ss!]}", "verdict", &verdict, "screen", &first, &second), 0);
    cr_expect_str_eq(verdict, "pass");
    cr_expect_str_eq(first, "Hello, iCE40!   ");
    cr_expect_str_eq(second, "LCD1602         ");
}

Test(example, one_file_serves_the_firmware_lcdsim_and_lcdcheck)
{
    const char *capture = scratch_path("hello.vcd");
    expect_hello(
        run_ok("make -s sim PANEL=" EXAMPLE " APP=hello ARGS='--strict --json - --vcd %s'", capture));
    expect_hello(run_ok("build/bin/lcdcheck --panel " EXAMPLE " --strict --json - %s", capture));
}

Test(example, the_manual_shows_that_file_and_every_key)
{
    const char *page = read_file("docs/panels.md", NULL);
    cr_expect(strstr(page, read_file(EXAMPLE, NULL)));
    for (size_t i = 0; i < PANEL_KEY_COUNT; i++)
        cr_expect(strstr(page, text_of("`%s`", panel_keys[i].name)), "%s is missing", panel_keys[i].name);
}
