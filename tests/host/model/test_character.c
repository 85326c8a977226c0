/* The character controllers, against their datasheets' tables. */
#include "host/model/models.h"
#include "model/character/characters.h"

#define ON      "38 0C "
#define DRIVEN  "39 72 56 6C 38 0C "
#define CHECKER "=15 =0A =15 =0A =15 =0A =15 =00 "

Test(character, instructions_decode_by_the_table_in_force)
{
    static const struct {
        const char *panel, *before;
        uint8_t first, last;
        enum operation operation;
    } cases[] = {
        {"bc2004b", "", 0x01, 0x01, OP_CLEAR},
        {"bc2004b", "", 0x02, 0x03, OP_HOME},
        {"bc2004b", "", 0x04, 0x07, OP_ENTRY_MODE},
        {"bc2004b", "", 0x08, 0x0f, OP_DISPLAY},
        {"bc2004b", "39", 0x10, 0x17, OP_CURSOR_SHIFT},
        {"bc2004b", "39", 0x18, 0x1f, OP_DISPLAY_SHIFT},
        {"bc2004b", "", 0x20, 0x3f, OP_FUNCTION_SET},
        {"bc2004b", "39", 0x40, 0x7f, OP_CGRAM_ADDRESS},
        {"bc2004b", "", 0x80, 0xff, OP_DDRAM_ADDRESS},
        {"bo1602d", "39", 0x10, 0x1f, OP_BIAS},
        {"bo1602d", "39", 0x40, 0x4f, OP_ICON_ADDRESS},
        {"bo1602d", "39", 0x50, 0x5f, OP_POWER},
        {"bo1602d", "39", 0x60, 0x6f, OP_FOLLOWER},
        {"bo1602d", "39", 0x70, 0x7f, OP_CONTRAST},
        {"bo1602d", "39 38", 0x40, 0x7f, OP_CGRAM_ADDRESS},
        {"bo2002a", "39", 0x14, 0x15, OP_BIAS},
        {"bo2002a", "39", 0x16, 0x1b, OP_RESERVED},
        {"bo2002a", "3A", 0x10, 0x1f, OP_TALL_LINE_POSITION},
        {"bo2002a", "3A", 0x40, 0x7f, OP_RESERVED},
        {"bo2002a", "3B", 0x10, 0x1f, OP_RESERVED},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct model *model = model_after(cases[i].panel, cases[i].before);
        for (int byte = cases[i].first; byte <= cases[i].last; byte++)
            cr_expect_eq(model_decode(model, false, (uint8_t)byte).operation, cases[i].operation,
                         "case %zu, %02X", i, byte);
    }
}

Test(character, the_address_counter_wraps)
{
    static const struct {
        const char *panel, *bytes;
        uint8_t address;
    } cases[] = {
        {"hd44780", "38 A7 =41", 0x40},    {"hd44780", "38 E7 =41", 0x00}, {"hd44780", "38 04 80 =41", 0x67},
        {"hd44780", "38 04 C0 =41", 0x27}, {"hd44780", "30 A7 =41", 0x28}, {"hd44780", "30 CF =41", 0x00},
        {"hd44780", "30 80 10", 0x4f},     {"hd44780", "38 A7 14", 0x40},  {"hd44780", "38 85 18", 0x05},
        {"hd44780", "7F =00", 0x00},       {"hd44780", "04 40 =00", 0x3f}, {"hd44780", "38 85 ?", 0x06},
        {"hd44780", "04 01 =41", 0x01},    {"hd44780", "48 02", 0x00},     {"bo1602d", "39 4F =00", 0x00},
        {"bo1602d", "34 A7 =41", 0x00},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        cr_expect_eq(model_after(cases[i].panel, cases[i].bytes)->characters.address, cases[i].address, "%s",
                     cases[i].bytes);
}

Test(character, the_glass_shows_a_window_on_ddram)
{
    static const struct {
        const char *panel, *bytes, *screen;
    } cases[] = {
        {"bc2004b", ON "80 =31 C0 =32 94 =33 D4 =34", "1|2|3|4"},
        {"bc2004b", ON "94 =33 D4 =34 18", "                   3|                   4||"},
        {"hd44780 8x1", "30 0C 87 =41 =42", "       A"},
        {"hd44780 8x1", "30 0C CF =41 1C", "A"},
        {"hd44780 40x2", ON "A7 =41 =42 1C", "A| B"},
        {"hd44780", ON "A7 =41 E7 =42 1C", "A|B"},
        {"hd44780", ON "=41 18 18 02", "A|"},
        {"hd44780", ON "18 07 01 81 =41", "A|"}, /* Clear undoes the shift, and leaves S alone */
        {"hd44780", ON "05 =41", " A|"},
        {"hd44780", ON "=41 07 40 =00 80 ?", "A|"}, /* only writes to DDRAM shift */
        {"hd44780", ON "=41 08", "|"},
        {"hd44780", "38 =41", "|"},
        {"hd44780", ON "=07 =0F =5C =7E", "\ue007\ue007¥→|"},
        {"bo1602d", DRIVEN "=05 =07", "\ue005→|"},
        {"bo1602d", ON "=41", "|"},
        {"bo1602d", DRIVEN "=41 C0 =42 34", "A|"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *screen = screen_text(glass_at(model_after(cases[i].panel, cases[i].bytes), 0));
        cr_expect_str_eq(screen, cases[i].screen, "%s shows \"%s\"", cases[i].bytes, screen);
    }
}

Test(character, each_cell_and_its_address_agree_at_every_shift)
{
    static const char *const panels[] = {"hd44780 8x1", "hd44780 16x1", "hd44780 16x4", "hd44780 20x4",
                                         "hd44780 40x2"};
    for (size_t i = 0; i < 2 * COUNT_OF(panels); i++) {
        struct model model = *model_after(panels[i / 2], i % 2 ? "38" : "30");
        for (; model.characters.shift < 2 * LINE_LENGTH; model.characters.shift++) {
            int cells = 0, shown = 0, row, column;
            for (int address = 0; address < DDRAM_ADDRESSES; address++)
                if (character_cell_of(&model, (uint8_t)address, &row, &column))
                    shown += character_address_at(&model, row, column) == address ? 1 : 1000;
            for (int cell = 0; cell < model.panel->rows * model.panel->columns; cell++)
                cells += character_address_at(&model, cell / model.panel->columns,
                                              cell % model.panel->columns) >= 0;
            cr_assert_eq(shown, cells, "%s, shifted by %d", panels[i / 2], model.characters.shift);
        }
    }
}

Test(character, dots_cursor_and_blink)
{
    static const char pattern[] = "#.#.# .#.#. #.#.# .#.#. #.#.# .#.#. #.#.#";
    const struct model *model = model_after("hd44780", ON "48 " CHECKER "C1 =01 C1 0F");
    cr_expect_str_eq(dots_in(glass_at(model, 0), 5, 8, 5, 8), text_of("%s #####", pattern));
    cr_expect_str_eq(dots_in(glass_at(model, MS(400)), 5, 8, 5, 2), "##### #####");
    cr_expect_str_eq(dots_in(glass_at(model, MS(800)), 5, 8, 5, 7), pattern);
    cr_expect(glass_at(model, 0)->cursor_row == 1 && glass_at(model, 0)->cursor_column == 1);
    cr_expect_eq(glass_at(model_after("hd44780", ON "0E 90"), 0)->cursor_column, -1);

    model = model_after("bo1602d", DRIVEN "40 " CHECKER "80 =00 34");
    cr_expect_str_eq(dots_in(glass_at(model, 0), 0, 6, 5, 4), ".#.#. .#.#. #.#.# #.#.#");
}

Test(character, a_read_gives_what_was_prefetched)
{
    static const struct {
        const char *bytes;
        uint8_t byte;
    } cases[] = {
        {"=41 =42 80", 0x41},    {"=41 =42 80 ?", 0x42},
        {"=41 =42 10", 0x42},    {"=41 =42 80 =43", 0x41}, /* stale */
        {"40 =1F =11 41", 0x11}, {"=41 =42 04 81 ?", 0x41},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        cr_expect_eq(model_after("bc2004b", cases[i].bytes)->characters.prefetched, cases[i].byte, "%s",
                     cases[i].bytes);
}

Test(character, the_lcd_voltage_follows_the_formula)
{
    static const struct {
        const char *panel, *bytes;
        int mv;
        bool visible;
    } cases[] = {
        {"bo1602d", "39 0C 75 56 6C", 4818, true}, {"bo1602d", "39 0C 78 5E 6A", 3762, true},
        {"bo2002a", "39 0C 70 56 6C", 4488, true}, {"bo2002a", "39 0C 78 5E 6D", 6100, true},
        {"bo2002a", "39 0C 7F 57 6F", 6100, true}, /* 0.5 V under twice the supply */
        {"bo2002b", "39 0C 7F 57 6F", 5800, true}, {"bo2002a", "39 0C 70 52 6C", 2800, false},
        {"bo2002a", "39 0C 70 56 64", 0, false},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct glass *glass = glass_at(model_after(cases[i].panel, cases[i].bytes), 0);
        cr_expect(glass->drive_mv == cases[i].mv && glass->visible == cases[i].visible, "%s", cases[i].bytes);
    }
}

Test(character, icons_show_only_while_they_are_on)
{
    cr_expect_eq(glass_at(model_after("bo1602d", DRIVEN "39 43 =F1 5E"), 0)->icons[3], 0x11);
    cr_expect_eq(glass_at(model_after("bo1602d", DRIVEN "39 43 =F1 56"), 0)->icons[3], 0);
}

Test(character, execution_times_scale_with_the_oscillator)
{
    static const struct {
        const char *panel, *bytes;
        enum operation operation;
        enum oscillator oscillator;
        double us;
    } cases[] = {
        {"bc2004b", "", OP_WRITE, OSC_TYP, 37},         {"bc2004b", "", OP_WRITE, OSC_SLOW, 52.6},
        {"bc2004b", "", OP_HOME, OSC_SLOW, 2160},       {"bo1602d", "", OP_WRITE, OSC_TYP, 18.5},
        {"bo1602d", "", OP_CLEAR, OSC_TYP, 760},        {"bo2002a", "39 14", OP_CLEAR, OSC_SLOW, 1170},
        {"bo1602d", "39 10", OP_WRITE, OSC_SLOW, 42.9}, {"bo1602d", "39 17", OP_CLEAR, OSC_SLOW, 620},
        {"bo9864b", "", OP_WRITE, OSC_SLOW, 0},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        ps_t time = model_duration(model_after(cases[i].panel, cases[i].bytes), cases[i].operation,
                                   cases[i].oscillator);
        cr_expect_float_eq((double)time / US(1), cases[i].us, cases[i].us * 0.005, "case %zu", i);
    }
}

Test(character, undefined_ram_holds_the_same_junk_after_every_reset)
{
    const char *junk = dots_in(glass_at(model_after("hd44780", ON "=00"), 0), 0, 0, 5, 8);
    cr_expect(strchr(junk, '#') && strchr(junk, '.'));
    model_after("hd44780", "40 " CHECKER);
    cr_expect_str_eq(dots_in(glass_at(model_after("hd44780", ON "=00"), 0), 0, 0, 5, 8), junk);
}
