/* Other people's drivers for the graphic chips and the expanders. No run names the panel: the traffic must.
 */
#include "host/cli/lcdcheck_run.h"

#define RECORD(package)                                                                                      \
    "PYTHONPATH=build/packages/" package " python3 -B tests/host/cli/drivers/record_" package ".py"

static const char *panel_field(json_t *report, const char *key)
{
    const char *text = json_string_value(json_object_get(json_object_get(report, "panel"), key));
    return text ? text : "";
}

static void expect_picture(json_t *report, const char *path)
{
    const json_t *rows = json_object_get(report, "dots");
    const char *dots = "";
    for (size_t i = 0; i < json_array_size(rows); i++)
        dots = text_of("%s%s\n", dots, json_string_value(json_array_get(rows, i)));
    cr_expect_str_eq(dots, read_file(path, NULL), "%s shows\n%s", panel_field(report, "name"), dots);
}

Test(panel_witnesses, the_dots_are_the_image_that_luma_was_given)
{
    static const struct {
        const char *chip, *bus, *size, *options;
    } cases[] = {
        {"ssd1306", "i2c", "128x64", ""},
        {"ssd1306", "spi", "128x32", ""},
        {"ssd1306", "spi", "64x48", ""},
        {"sh1106", "i2c", "128x64", ""},
        {"sh1106", "spi", "128x64", ""},
        {"st7567", "i2c", "128x64", ""},
        {"st7567", "spi", "128x64", "--panel st7567"},
        {"st7567", "spi", "128x64", "--panel st7565"},
        {"pcd8544", "spi", "84x48", ""},
    };
    const char *vcd = scratch_path("luma.vcd"), *picture = scratch_path("picture.txt");
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        run_ok(RECORD("luma") " %s %s %s %zu %s > %s", cases[i].chip, cases[i].bus, cases[i].size, i, picture,
               vcd);
        json_t *report = lcdcheck_report(0, text_of("--strict %s %s", cases[i].options, vcd));
        cr_expect(*cases[i].options || strcmp(panel_field(report, "name"), cases[i].chip) == 0, "%s",
                  panel_field(report, "name"));
        expect_text(panel_field(report, "bus"), cases[i].bus);
        expect_picture(report, picture);
    }
}

Test(panel_witnesses, and_those_that_adafruits_libraries_were)
{
    static const char *const cases[][2] = {
        {"ssd1306-i2c", "128x32"}, {"ssd1306-spi", "128x64"}, {"st7565", "128x64"}, {"pcd8544", "84x48"}};
    const char *vcd = scratch_path("adafruit.vcd"), *picture = scratch_path("picture.txt");
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        run_ok(RECORD("adafruit") " %s %s %s > %s", cases[i][0], cases[i][1], picture, vcd);
        json_t *report = lcdcheck_report(0, text_of("--strict %s", vcd));
        cr_expect(strstr(cases[i][0], panel_field(report, "name")), "%s", panel_field(report, "name"));
        expect_picture(report, picture);
    }
}

Test(panel_witnesses, text_comes_through_each_expander)
{
    static const struct {
        const char *command, *expander, *text;
    } cases[] = {
        {RECORD("rplcd") " backpack 16x2 A00", "pcf8574", "RPLCD on a|PCF8574"},
        {RECORD("rplcd") " mcp23008 20x4 A00", "mcp23008", "RPLCD|on an|MCP23008|with four rows"},
        {RECORD("rplcd") " mcp23017-A 16x2 A00", "mcp23017", "Port|A"},
        {RECORD("rplcd") " mcp23017-B 16x2 A00", "mcp23017", "Port|B"},
        {RECORD("adafruit") " backpack 16x2", "mcp23008", "Adafruit's|backpack 292"},
        {RECORD("adafruit") " shield 16x2", "mcp23017", "Adafruit's|RGB shield"},
    };
    const char *vcd = scratch_path("text.vcd");
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        run_ok("%s \"%s\" > %s", cases[i].command, cases[i].text, vcd);
        json_t *report = lcdcheck_report(0, text_of("--ignore init-wait %s", vcd));
        /* Adafruit's library waits 1 ms in its wake-up, where the datasheet wants 4.1. */
        expect_text(findings_of(report),
                    strstr(cases[i].command, "adafruit") && !strstr(cases[i].command, "shield")
                        ? "error:init-wait "
                        : "");
        expect_text(screen_of(report), cases[i].text);
        expect_text(panel_field(report, "expander"), cases[i].expander);
        cr_expect(json_is_true(json_object_get(report, "backlight")), "%s", cases[i].command);
    }
}
