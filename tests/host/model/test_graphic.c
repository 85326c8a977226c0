/* The ST7548i, against the BO9864B's datasheet. */
#include "host/model/models.h"
#include "model/lcd_voltage.h"

#define READY "31 12 08 C0 30 05 0C "

Test(graphic, the_address_wraps_in_both_modes)
{
    static const struct {
        const char *bytes;
        int page, column;
    } cases[] = {
        {"30 42 85 =00", 2, 6}, {"30 42 E5 =00", 3, 0}, {"30 47 E5 =00", 8, 0}, {"30 48 E5 =00", 0, 0},
        {"32 42 85 =00", 3, 5}, {"32 48 85 =00", 0, 6}, {"32 48 E5 =00", 0, 0},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct pages *chip = &model_after("bo9864b", cases[i].bytes)->pages;
        cr_expect(chip->page == cases[i].page && chip->column == cases[i].column, "%s", cases[i].bytes);
    }
}

Test(graphic, modes_bit_order_and_mirroring)
{
    static const struct {
        const char *bytes;
        int left, top;
        const char *dots;
    } cases[] = {
        {READY "40 80 =C0 =80", 0, 0, "## #."},
        {READY "31 0C 30 41 85 =03 =01", 5, 8, "## #."},
        {READY "40 80 =C0 =80 0D", 0, 0, ".. .#"},
        {READY "40 80 =C0 =80 09", 0, 0, "## ##"},
        {READY "40 80 =C0 =80 08", 0, 0, ".. .."},
        {READY "40 80 =C0 =80 34", 0, 0, ".. .."},
        {READY "34 40 80 =C0 =80 30", 0, 0, "## #."}, /* RAM can be written while powered down */
        {READY "20 40 E4 =C0 =80", 0, 0, "## .#"},
        {READY "38 40 80 =60 =40", 0, 62, "#. ##"}, /* MY: line r is on row 64 - r */
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *dots =
            dots_in(glass_at(model_after("bo9864b", cases[i].bytes), 0), cases[i].left, cases[i].top, 2, 2);
        cr_expect_str_eq(dots, cases[i].dots, "%s shows %s", cases[i].bytes, dots);
    }
}

Test(graphic, v0_follows_the_formula)
{
    static const struct {
        const char *bytes;
        int mv;
    } cases[] = {{"31 C0 30 05", 8670}, {"31 FF 30 05", 10560}, {"31 81 30 04", 2970},
                 {"31 80 30 04", 0},    {"31 80 30 05", 6750},  {"31 C0 30 05 34", 0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        cr_expect_eq(model_lcd_mv(model_after("bo9864b", cases[i].bytes)), cases[i].mv, "%s", cases[i].bytes);
}

Test(graphic, instructions_are_put_into_words)
{
    static const struct {
        const char *before;
        uint8_t byte;
        const char *words;
    } cases[] = {
        {"", 0x2e, "0x2E Function Set: power-down, MX=0, MY=1, vertical addressing, basic instructions"},
        {"31", 0x12, "0x12 Bias Set: bias 1/9"},
        {"31", 0x0b, "0x0B Display Configuration: D7 on top"},
        {"30", 0x10, "0x10 Reserved: not defined with H=0"},
        {"30", 0x0d, "0x0D Display Control: inverse"},
        {"30", 0x00, "0x00 No Operation"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct model *model = model_after("bo9864b", cases[i].before);
        struct description words = model_describe(model, model_decode(model, false, cases[i].byte));
        cr_expect_str_eq(words.text, cases[i].words);
    }
}
