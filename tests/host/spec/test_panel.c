#include <criterion/criterion.h>
#include <string.h>

#include "model/catalog.h"
#include "spec/panel.h"
#include "support/command.h"

static struct panel panel;
static struct error error;

static void load(const char *name_or_path)
{
    cr_assert(panel_load(name_or_path, &panel, &error), "%s", error.message);
}

/* Every field that a key can set. */
static const char *summary(void)
{
    const struct panel *p = &panel;
    return text_of(
        "%s %s %s/%s+%d%% %ldmV %dx%d%s%s+%d%s%s %02X-%02X rom=%s glyphs=%d%s%s %ld<%ld<%ld 1/%d %06lX",
        p->name, panel_has_glass(p) ? p->chip->name : "none", p->timing.name, p->equivalent.name,
        p->wait_margin_percent, p->supply_mv, p->columns, p->rows, p->graphic ? " dots" : "",
        p->split_row ? " split" : "", p->column_offset, p->mirror_x ? " MX" : "", p->mirror_y ? " MY" : "",
        p->address_first, p->address_last, p->rom.name, p->glyph_slots, p->glyphs_again ? " twice" : "",
        p->icons ? " icons" : "", p->lcd_min_mv, p->lcd_mv, p->lcd_max_mv, p->bias, p->color_rgb);
}

Test(panel, modules_are_as_their_datasheets_say)
{
    static const char *const cases[][2] = {
        {"bo2002a", "ST7036i st7036i-3v/+0% 3300mV 20x2+0 3C-3F rom=st7036-0a glyphs=6 4200<4500<4800 1/5"},
        {"BO2002B", "ST7036i st7036i-3v/+0% 3300mV 20x2+0 3C-3F rom=st7036-0a glyphs=6 4200<4500<4800 1/5"},
        {"bo1602d", "ST7032i st7032i-3v/+0% 3300mV 16x2+0 3E-3E rom=st7032-0d glyphs=6 icons 4500<4800<5100"},
        {"bc2004b",
         "st7066u-5v/hd44780u-5v+0% 5000mV 20x4+0 00-00 rom=st7066u-cyrillic glyphs=8 twice 3900<"},
        {"bo9864b", "ST7548i st7548i-3v/+0% 3000mV 98x64 dots+0 MX 3C-3F rom= glyphs=0 8200<8670<9100 1/9"},
        {"hd44780", "HD44780U hd44780u-5v/hd44780u-5v+0% 5000mV 16x2+0 00-00 rom=hd44780-a00 glyphs=8 twice"},
        {"i2c-fast", "none i2c-fast/+0% 3300mV 0x0+0 00-7F"},
        {"i2c-standard", "none i2c-standard/+0% 3300mV 0x0+0 00-7F"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        load(cases[i][0]);
        expect_contains(summary(), cases[i][1]);
    }
}

Test(panel, an_unknown_name_lists_every_built_in_one_and_each_loads)
{
    struct error unknown;
    cr_assert_not(panel_load("bo1602", &panel, &unknown));
    expect_contains(unknown.message, "unknown panel 'bo1602'");
    size_t count = 0;
    for (const char *name; (name = panel_builtin_name(count)); count++) {
        expect_contains(unknown.message, name);
        load(name);
        cr_expect_str_eq(panel.name, name);
    }
    cr_expect_geq(count, 8);
}

Test(panel, files_of_format_1_still_open)
{
    static const char *const cases[][2] = {
        {"least", "least HD44780U hd44780u-5v/+0% 5000mV 16x1 split+0 00-00 rom=hd44780-a00 glyphs=8 twice "
                  "4200<4500<4800 1/5 A8C832"},
        {"characters",
         "aqm0802 ST7032i st7032i-5v/+10% 5000mV 8x2+0 3E-3E rom=st7036-0a glyphs=8 twice icons "
         "4000<4400<4600 1/4 102030"},
        {"parallel",
         "parallel ST7066U st7066u-3v/hd44780u-3v+0% 3300mV 16x1+0 00-00 rom=hd44780-a00 glyphs=8 "
         "twice 4200<4500<4800 1/5 A8C832"},
        {"dots", "dots ST7548i st7548i-3v/+0% 3300mV 96x32 dots+6 MY 3C-3D rom= glyphs=0 8370<8670<8970 1/7 "
                 "A8C832"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        load(text_of("tests/host/spec/format-1/%s.panel", cases[i][0]));
        cr_expect_str_eq(summary(), cases[i][1]);
    }
}

Test(panel, the_way_a_file_is_saved_is_no_mistake)
{
    static const char *const filters[] = {
        "sed '1s/^/\\xEF\\xBB\\xBF/'",
        "sed 's/$/\\r/'",
        "tr '\\n' '\\r'",
        "iconv -t UTF-16",
        "tr a-z A-Z",
        "sed 's/^/\\t /; s/$/  /; G'",
        "tr -d ' ' | sed 's/Vto/V-/; s/8twice/8 twice/'",
        "sed 's/ =/:/; s/^lcd-/lcd_/'",
        "sed 's/$/ # a remark/'",
        "sed 's/ /\\xC2\\xA0/g'",
        "tac",
        "head -c -1",
        "(printf ';%01000d\\n' 0; cat)",
    };
    const char *clean = "tests/host/spec/format-1/characters.panel", *path = scratch_path("saved.panel");
    load(clean);
    const char *expected = summary();
    for (size_t i = 0; i < COUNT_OF(filters); i++) {
        run_ok("cat %s | %s > %s", clean, filters[i], path);
        load(path);
        cr_expect_str_eq(summary(), expected, "after %s", filters[i]);
    }
}

#define PARALLEL "format = 1\ncontroller = hd44780\nsize = 16x2\n"
#define I2C      "format = 1\ncontroller = st7036i\nsize = 20x2\n"
#define DOTS     "format = 1\ncontroller = st7548i\nsize = 98x64\n"

Test(panel, a_mistake_gets_the_file_the_line_and_the_choices)
{
    static const struct {
        const char *text, *place, *advice;
    } cases[] = {
        {"", "x.panel: 'format' is missing", "format = 1"},
        {"format = one", "x.panel:1:", "format = 1"},
        {"future = 1\n???\nformat = 2", "x.panel:3: format 2 needs a newer icelcd", "reads format 1"},
        {"format = 1\nsize = 16x2", "x.panel: 'controller' is missing", "ST7066U, ST7032i"},
        {"format = 1\n\n; so\ncontroller = ks0066", "x.panel:4:", "HD44780U, ST7066U, ST7032i, ST7036i"},
        {"format = 1\ncontroller = hd44780", "x.panel: 'size' is missing", "16x2"},
        {"format = 1\ncontroller = hd44780\nsize = 41x4",
         "x.panel:3:", "8x1 to 40x1, 8x2 to 40x2, 8x4 to 20x4"},
        {"format = 1\ncontroller = i2c-fast\nsize = 16x2", "x.panel:3:", "supply, address"},
        {PARALLEL "colums = 16", "x.panel:4: unknown key 'colums'", "size, split-row"},
        {PARALLEL "SIZE = 20x4", "x.panel:4:", "already given on line 3"},
        {PARALLEL "rom\nbias = 1/5", "x.panel:4:", "expected 'key = value'"},
        {PARALLEL "rom", "x.panel:4:", "expected 'key = value'"},
        {PARALLEL "[glass]", "x.panel:4:", "[panel]"},
        {PARALLEL "name = \033[2J", "x.panel:4:", "control character 0x1B"},
        {PARALLEL "name = a\"b", "x.panel:4:", "letters, digits"},
        {PARALLEL "rom = a01", "x.panel:4:", "hd44780-a00, hd44780-a02"},
        {PARALLEL "supply = 12 V", "x.panel:4:", "2.7 V to 4.5 V, 4.5 V to 5.5 V"},
        {PARALLEL "supply = 3,3 V", "x.panel:4:", "such as 3.3V"},
        {PARALLEL "address = 0x27", "x.panel:4: 'address' does not apply", "equivalent"},
        {PARALLEL "equivalent = st7032i", "x.panel:4:", "HD44780U, ST7066U"},
        {PARALLEL "wait-margin = -5%", "x.panel:4:", "from 0% to"},
        {PARALLEL "split-row = yes", "x.panel:4:", "only one row"},
        {PARALLEL "user-glyphs = 6", "x.panel:4:", "choices are 8, 8 twice"},
        {PARALLEL "color = green", "x.panel:4:", "#A8C832"},
        {I2C "address = 0x7C", "x.panel:4:", "it is 0x3E"},
        {I2C "address = 3C", "x.panel:4:", "such as 0x3C"},
        {I2C "address = 0124", "x.panel:4:", "it is 0x3E"},
        {I2C "address = 2", "x.panel:4:", "0x08 to 0x77"},
        {I2C "address = 0x3F to 0x3C", "x.panel:4:", "backwards"},
        {I2C "icons = some", "x.panel:4:", "yes nor no"},
        {I2C "bias = 1/9", "x.panel:4:", "1/4 to 1/5"},
        {I2C "lcd-voltage = 9 V", "x.panel:4:", "2.7 V to 7 V"},
        {I2C "lcd-range = 5 V to 6 V", "x.panel:4:", "4.5 V"},
        {DOTS "column-offset = 5", "x.panel:4:", "0 to 4"},
        {DOTS "lcd-voltage = 11.9 V", "x.panel:4:", "10.56 V"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        cr_assert_not(panel_parse("x.panel", cases[i].text, &panel, &error), "%s", cases[i].text);
        expect_contains(error.message, cases[i].place);
        expect_contains(error.message, cases[i].advice);
    }
    cr_assert_not(panel_parse("x.panel", text_of(PARALLEL "description = %0600d", 0), &panel, &error));
    expect_contains(error.message, "x.panel:4: the line is longer");
}

Test(panel, a_missing_file_is_named)
{
    cr_assert_not(panel_load("no/such.panel", &panel, &error));
    expect_contains(error.message, "no/such.panel");
}

Test(panel, sizes)
{
    static const struct {
        const char *panel, *size, *result; /* NULL if it is refused */
    } cases[] = {
        {"hd44780", "8x1", " 8x1+"},   {"hd44780", "16x1", " 16x1 split"}, {"hd44780", "40X2", " 40x2+"},
        {"hd44780", "16x4", " 16x4+"}, {"hd44780", "20x4", " 20x4+"},      {"bo1602d", "16x1", " 16x1+"},
        {"hd44780", "7x1", NULL},      {"hd44780", "41x2", NULL},          {"hd44780", "40x4", " 40x4+"},
        {"st7036", "16x3", " 16x3+"},  {"st7036", "17x3", NULL},           {"hd44780", "16x3", NULL},
        {"hd44780", "16x2x", NULL},    {"hd44780", "1602", NULL},          {"bo1602d", "20x2", NULL},
        {"bo9864b", "98x60", NULL},    {"i2c-fast", "16x2", NULL},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        load(cases[i].panel);
        const char *before = summary();
        cr_expect_eq(panel_set_size(&panel, cases[i].size, &error), cases[i].result != NULL, "%s",
                     cases[i].size);
        expect_contains(summary(), cases[i].result ? cases[i].result : before);
    }
}

Test(panel, a_chip_that_stands_for_any_module_takes_all_its_columns)
{
    static const char *const cases[][3] = {{"sh1106", "132x64", "132x64 dots+0"},
                                           {"sh1106", "130x64", "130x64 dots+1"},
                                           {"st7567", "132x64", "132x64 dots+0"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        load(cases[i][0]);
        cr_expect(panel_set_size(&panel, cases[i][1], &error), "%s", error.message);
        expect_contains(summary(), cases[i][2]);
        cr_expect_not(panel_set_size(&panel, "133x64", &error));
        expect_contains(error.message, "8 to 132 columns");
    }
    load("jlx12864");
    cr_expect_not(panel_set_size(&panel, "132x64", &error));
    expect_contains(error.message, "starts at column 4");
}

Test(panel, only_a_character_panel_takes_another_rom)
{
    load("hd44780");
    cr_assert(panel_set_rom(&panel, "HD44780-A02", &error));
    cr_expect_eq(panel.rom.unicode[0x5C], '\\');
    load("bo9864b");
    cr_expect_not(panel_set_rom(&panel, "hd44780-a02", &error));
}
